import { fileURLToPath } from "node:url";
import type { Program } from "@clawkit/runtime";
import { AJV_OPTIONS } from "@clawkit/runtime/validators";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import type { Plugin } from "rolldown";

const MODULE = fileURLToPath(import.meta.resolve("@clawkit/runtime/validators"));

/**
 * Swaps the runtime's validators for ones compiled now. Ajv's compiler would double start-up time,
 * and it evaluates generated code, which ClawHub's scan flags.
 */
export function compiledValidators({ commands, fileSchemas = {} }: Program): Plugin {
  const schemas = [...commands.map(({ input }) => input), ...Object.values(fileSchemas)];
  const ajv = new Ajv({ ...AJV_OPTIONS, code: { source: true, esm: true, lines: true } });
  const names = schemas.map((_, index) => `check${index}`);
  for (const [index, schema] of schemas.entries()) ajv.addSchema(schema, names[index]);
  const code = `${standalone.default(ajv, Object.fromEntries(names.map((name) => [name, name])))}
const compiled = new Map([${schemas.map((schema, index) => `[${JSON.stringify(JSON.stringify(schema))}, ${names[index]}]`)}]);
export function validatorFor(schema) {
  const validator = compiled.get(JSON.stringify(schema));
  if (!validator) throw new Error("This schema was not compiled. List it in the skill's fileSchemas.");
  return validator;
}`;
  return { name: "compiled-validators", load: (id) => (id === MODULE ? { code, moduleType: "js" } : null) };
}
