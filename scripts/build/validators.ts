import { fileURLToPath } from "node:url";
import type { Program } from "@clawkit/runtime";
import { AJV_OPTIONS } from "@clawkit/runtime/validators";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import type { Plugin } from "rolldown";

const MODULE = fileURLToPath(import.meta.resolve("@clawkit/runtime/validators"));
/** One for all schemas, since compiling the meta-schema takes longer than any of them. */
const checker = new Ajv(AJV_OPTIONS);

/**
 * Swaps the runtime's validators for ones compiled now, a module each. Ajv's compiler would double start-up time,
 * and it evaluates generated code, which ClawHub's scan flags.
 */
export function compiledValidators({ commands, fileSchemas = {} }: Program): Plugin {
  const schemas = new Map(
    [
      ...commands.map(({ name, input }) => [name, input] as const),
      ...Object.entries(fileSchemas).map(([name, schema]) => [`${name}-file`, schema] as const),
    ].map(
      // Beside the real module, so that Ajv's helpers resolve from there.
      ([name, schema]) => [MODULE.replace(/validators\.ts$/, `validate-${name.replace(/\W/g, "-")}.js`), schema],
    ),
  );
  const entries = [...schemas].map(
    ([id, schema]) => `[${JSON.stringify(JSON.stringify(schema))}, () => import(${JSON.stringify(id)})]`,
  );
  const index = `const compiled = new Map([${entries}]);
export async function validatorFor(schema) {
  const load = compiled.get(JSON.stringify(schema));
  if (!load) throw new Error("This schema was not compiled. List it in the skill's fileSchemas.");
  return (await load()).default;
}`;

  return {
    name: "compiled-validators",
    resolveId: (id) => (schemas.has(id) ? id : null),
    load(id) {
      if (id === MODULE) return { code: index, moduleType: "js" };
      const schema = schemas.get(id);
      if (!schema) return null;
      if (checker.validateSchema(schema) !== true) throw new Error(`${id}: ${checker.errorsText()}`);
      const ajv = new Ajv({
        ...AJV_OPTIONS,
        validateSchema: false,
        meta: false,
        code: { source: true, esm: true, lines: true },
      });
      return standalone.default(ajv, ajv.compile(schema));
    },
  };
}
