import type { TSchema } from "@sinclair/typebox";
import { Errors } from "@sinclair/typebox/errors";

/** The first way in which a value departs from a schema. It quotes nothing of the value. */
export function faultIn(shape: TSchema, value: unknown): string | undefined {
  const fault = Errors(shape, value).First();
  if (!fault) return undefined;
  const place = fault.path.slice(1).replaceAll("/", ".") || "the whole";
  return fault.value === undefined ? `${place} is missing` : `${place} is wrong (${fault.message.toLowerCase()})`;
}
