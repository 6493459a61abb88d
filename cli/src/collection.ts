import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { didYouMean, type Manifest, usageError } from "@clawkit/runtime";

export interface BuiltSkill extends Manifest {
  folder: string;
}

/** The manifest in a folder, if the folder is one of our skills. */
export function manifestIn(folder: string): Manifest | undefined {
  try {
    const manifest = JSON.parse(readFileSync(join(folder, "manifest.json"), "utf8"));
    return manifest.clawkit ? manifest : undefined;
  } catch {
    return undefined;
  }
}

/** The skills that were built into a folder. Nothing lists them by name, so a new one needs no edit here. */
export function builtSkills(root: string): BuiltSkill[] {
  return readdirSync(root)
    .sort()
    .flatMap((name) => {
      const manifest = manifestIn(join(root, name));
      return manifest ? [{ ...manifest, folder: join(root, name) }] : [];
    });
}

/** The named skills, or all if none is named. */
export function pick(skills: readonly BuiltSkill[], names: readonly string[] = []): readonly BuiltSkill[] {
  if (names.length === 0) return skills;
  const known = skills.map(({ name }) => name);
  return [...new Set(names)].map((name) => {
    const skill = skills.find((candidate) => candidate.name === name || candidate.shortcut === name);
    if (skill) return skill;
    throw usageError(
      "unknown_skill",
      `There is no skill "${name}".${didYouMean(name, known)}`,
      `The skills are: ${known.join(", ")}.`,
    );
  });
}
