import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Skill } from "@clawkit/runtime";
import { ROOT } from "./setup/process.mjs";

export { ROOT };
export const DIST = join(ROOT, "dist");

export interface SourceSkill {
  folder: string;
  version: string;
  definition: Skill;
}

/** Every folder under skills/, so that adding a skill needs no other edit. */
export function sourceSkills(): Promise<SourceSkill[]> {
  const names = readdirSync(join(ROOT, "skills")).filter((name) =>
    existsSync(join(ROOT, "skills", name, "package.json")),
  );
  return Promise.all(
    names.sort().map(async (name) => {
      const folder = join(ROOT, "skills", name);
      const definition: Skill = (await import(pathToFileURL(join(folder, "src/skill.ts")).href)).default;
      if (definition.name !== name)
        throw new Error(`skills/${name} calls itself "${definition.name}". Make the two match.`);
      return { folder, definition, version: versionOf(folder) };
    }),
  );
}

export function versionOf(folder: string): string {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).version;
}
