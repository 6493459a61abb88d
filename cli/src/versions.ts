import { CommandError, type Manifest } from "@clawkit/runtime";
import gt from "semver/functions/gt.js";
import valid from "semver/functions/valid.js";
import { type BuiltSkill, manifestIn } from "./collection.ts";

export function isNewer(installed: Manifest, built: Manifest): boolean {
  return valid(installed.version) !== null && gt(installed.version, built.version);
}

/** A later version may have stored data that this one cannot read. */
export function refuseDowngrade(skill: BuiltSkill, folder: string): void {
  const installed = manifestIn(folder);
  if (!installed || !isNewer(installed, skill)) return;
  throw new CommandError({
    code: "newer_installed",
    message: `${skill.name} ${installed.version} is installed, which is newer than this ${skill.version}.`,
    hint: "Update clawkit, or pass --force to go back.",
  });
}
