import { type SchemaOptions, type TUnsafe, Unsafe } from "@sinclair/typebox";

/** One of some strings, as a plain JSON Schema `enum`: models and error messages handle that better than `anyOf`. */
export function Choice<const Values extends readonly string[]>(
  values: Values,
  options?: SchemaOptions,
): TUnsafe<Values[number]> {
  return Unsafe({ type: "string", enum: values, ...options });
}
