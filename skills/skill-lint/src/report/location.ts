import { join } from "node:path";
import { workingPath } from "@clawkit/scanning";
import type { Finding, SkillReport } from "./report.ts";

/** The file that a code host should attach a finding to. */
export function fileOf(skill: SkillReport, { file }: Finding): string {
  if (/\.(tgz|tar\.gz)$/.test(skill.path)) return workingPath(skill.path);
  const main = skill.kind === "skill" ? "SKILL.md" : "openclaw.plugin.json";
  return workingPath(join(skill.path, file === "metadata" || file === "." ? main : file));
}
