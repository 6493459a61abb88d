import { isAbsolute, join, relative, sep } from "node:path";
import type { Finding, SkillReport } from "./report.ts";

/** The file that a code host should attach a finding to, relative to the working folder where it is inside that. */
export function fileOf(skill: SkillReport, { file }: Finding): string {
  const main = skill.kind === "skill" ? "SKILL.md" : "openclaw.plugin.json";
  const path = /\.(tgz|tar\.gz)$/.test(skill.path)
    ? skill.path
    : join(skill.path, file === "metadata" || file === "." ? main : file);
  const inside = isAbsolute(path) ? relative(".", path) : path;
  return (inside.startsWith(`..${sep}`) ? path : inside).replaceAll(sep, "/");
}
