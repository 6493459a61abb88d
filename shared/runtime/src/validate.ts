import type { Static, TSchema } from "@sinclair/typebox";
import type { ErrorObject } from "ajv";
import { usageError } from "./errors.ts";
import { didYouMean } from "./nearest.ts";
import { validatorFor } from "./validators.ts";

export interface Wording {
  code: string;
  hint: string;
  /** Names a place in the value, given as `waivers.0.rule`; the empty string is the whole. */
  name(place: string): string;
}

/**
 * Checks a value against a schema and fills in its defaults, or throws a usage error.
 * The schema must be a command's input or listed in `fileSchemas`, so that the build compiles it.
 */
export async function validate<Schema extends TSchema>(
  schema: Schema,
  value: unknown,
  wording: Wording,
): Promise<Static<Schema>> {
  const check = await validatorFor(schema);
  if (check(value)) return value;
  const [fault] = check.errors ?? [];
  throw usageError(wording.code, fault ? describe(fault, schema, wording.name) : "Invalid value.", wording.hint);
}

function describe(
  { keyword, instancePath, schemaPath, params, message }: ErrorObject,
  root: TSchema,
  name: Wording["name"],
) {
  const place = instancePath.split("/").slice(1);
  const at = (...more: string[]) => name([...place, ...more].join("."));
  const schema = schemaPath
    .split("/")
    .slice(1, -1)
    .reduce((parent, key) => parent?.[key], root);
  switch (keyword) {
    case "required":
      return `${at(params.missingProperty)} is required.`;
    case "additionalProperties":
      return `${at(params.additionalProperty)} is not known.${didYouMean(params.additionalProperty, Object.keys(schema?.properties ?? {}))}`;
    case "enum":
      return `${at()} must be one of: ${params.allowedValues.join(", ")}.`;
    case "const":
      return `${at()} must be ${JSON.stringify(params.allowedValue)}.`;
    case "pattern":
      return schema?.examples ? `${at()} must look like ${schema.examples[0]}.` : `${at()} ${message}.`;
    default:
      return `${at()} ${message}.`;
  }
}
