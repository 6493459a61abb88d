import type { TSchema } from "@sinclair/typebox";
import { Ajv, type ValidateFunction } from "ajv";

export const AJV_OPTIONS = { useDefaults: true, strict: true, strictRequired: false, allowUnionTypes: true } as const;

const ajv = new Ajv(AJV_OPTIONS);

/** Serves tests, which run the source. The build swaps this module for validators that it compiled in advance. */
export async function validatorFor(schema: TSchema): Promise<ValidateFunction> {
  return ajv.compile(schema);
}
