import { cpSync, lstatSync, mkdirSync, mkdtempSync, realpathSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { CommandError } from "@clawkit/runtime";
import { type BuiltSkill, manifestIn } from "./collection.ts";
import { refuseDowngrade } from "./versions.ts";

/**
 * Copies a skill into an agent's skills folder, replacing an earlier version in one step.
 * Someone else's folder of that name is replaced only by force, and is then kept beside it.
 */
export function copySkill(skill: BuiltSkill, root: string, force: boolean): { path: string; backup?: string } {
  const path = join(root, skill.name);
  const existing = lstatSync(path, { throwIfNoEntry: false });
  const foreign = existing && manifestIn(path)?.name !== skill.name;
  if (foreign && !force) {
    throw new CommandError({
      code: "already_exists",
      message: `${path} exists, and is not clawkit's ${skill.name}.`,
      hint: "Move it away, or pass --force to replace it and keep a backup.",
    });
  }
  if (!force) refuseDowngrade(skill, path);
  mkdirSync(root, { recursive: true });
  if (realpathSync(root) === realpathSync(dirname(skill.folder))) return { path };

  // A dot keeps agents from loading the staged copy or the backup as a skill.
  const staging = mkdtempSync(join(root, `.${skill.name}-`));
  const [fresh, old] = [join(staging, "new"), join(staging, "backup")];
  let keep = false;
  try {
    cpSync(skill.folder, fresh, { recursive: true });
    if (existing) renameSync(path, old);
    keep = Boolean(existing);
    renameSync(fresh, path);
    keep = Boolean(foreign);
  } finally {
    if (!keep) rmSync(staging, { recursive: true, force: true });
  }
  return keep ? { path, backup: old } : { path };
}
