// Files that are written from the source. `npm run generate` rewrites them; otherwise a stale one fails here.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { sourceSkills } from "../scripts/workspace.ts";
import { ROOT } from "./support/paths.ts";
import { ruleReference } from "./support/rule-reference.ts";
import { vetReference } from "./support/vet-reference.ts";

const schemas = (await sourceSkills()).flatMap(({ definition: { name, commands, fileSchemas = {} } }) => [
  ...commands.map((command) => [`${name}.${command.name.replace(" ", "-")}.input.json`, command.input]),
  ...Object.entries(fileSchemas).map(([file, schema]) => [`${name}.${file}.json`, schema]),
]);

it.each(schemas)("schemas/%s is current", async (file, schema) => {
  const text = JSON.stringify({ $schema: "http://json-schema.org/draft-07/schema#", ...schema }, null, 2);
  await expect(`${text}\n`).toMatchFileSnapshot(join(ROOT, "schemas", file));
});

it("schemas/ holds nothing else", () => {
  expect(readdirSync(join(ROOT, "schemas")).filter((file) => !schemas.some(([name]) => name === file))).toEqual([]);
});

it.each([
  ["rules.md", ruleReference],
  ["vet-rules.md", vetReference],
])("docs/%s is current", async (file, write) => {
  await expect(write()).toMatchFileSnapshot(join(ROOT, "docs", file));
});
