import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { didYouMean, readJsonFile, type Static, usageError, validate } from "@clawkit/runtime";
import ignore from "ignore";
import type { Finding, SkillReport } from "../report/report.ts";
import { RULE_IDS } from "../rules/index.ts";
import { CONFIG_NAME, Config } from "./schemas.ts";

export type LoadedConfig = Static<typeof Config> & { path?: string };

/** Malware signatures, and what the linter could not check, always fail the run. */
export function isWaivable(ruleId: string): boolean {
  return !ruleId.startsWith("malicious.") && ruleId !== "lint.unreadable";
}

/** Reads the named config, or else the nearest one between the working folder and its repository's root. */
export async function loadConfig(cwd: string, named?: string): Promise<LoadedConfig> {
  const path = named === undefined ? findConfig(cwd) : resolve(cwd, named);
  if (!path) return {};
  const config = await validate(Config, readJsonFile(path), {
    code: "bad_config",
    hint: 'A config looks like {"waivers": [{"rule": "RULE", "reason": "WHY"}]}.',
    name: (place) => (place ? `${path}: ${place}` : path),
  });
  for (const [index, { rule }] of (config.waivers ?? []).entries()) {
    const refuse = (fault: string, hint: string) =>
      usageError("bad_config", `${path}: waivers.${index} ${fault}`, hint);
    if (!RULE_IDS.includes(rule))
      throw refuse(`names no rule: "${rule}".${didYouMean(rule, RULE_IDS)}`, "`skill-lint --explain` lists the rules.");
    if (!isWaivable(rule))
      throw refuse(`is for ${rule}, which cannot be waived.`, "Remove the waiver, and fix the finding.");
  }
  return { ...config, path, baseline: config.baseline && resolve(dirname(path), config.baseline) };
}

function findConfig(cwd: string): string | undefined {
  const folders = [cwd];
  for (let folder = cwd; !existsSync(join(folder, ".git")); folders.push(folder)) {
    // Outside a repository the parents may be anyone's, as /tmp is.
    if (dirname(folder) === folder) return [join(cwd, CONFIG_NAME)].find(existsSync);
    folder = dirname(folder);
  }
  return folders.map((folder) => join(folder, CONFIG_NAME)).find(existsSync);
}

/** Marks the findings that waivers cover, and returns a note for each that names a linted skill but covers nothing. */
export function applyWaivers(skills: SkillReport[], { waivers = [], path }: LoadedConfig): string[] {
  return waivers.flatMap(({ rule, reason, skill: named, file }) => {
    const slug = named?.trim().toLowerCase();
    const files = file === undefined ? undefined : ignore({ allowRelativePaths: true }).add(file);
    const covers = (finding: Finding) => finding.rule_id === rule && (!files || files.ignores(finding.file));
    const inScope = skills.filter((skill) => slug === undefined || skill.slug === slug);
    const covered = inScope.flatMap(({ findings }) => findings.filter(covers));
    for (const finding of covered) finding.waived ??= { by: "waiver", reason };
    // A run may be of some skills only, so a waiver that names none of them is not at fault.
    if (slug === undefined || covered.length > 0) return [];
    const waiver = `The waiver of ${rule} for ${slug} in ${path}`;
    if (inScope.length > 0) return [`${waiver} no longer matches a finding.`];
    const guess = didYouMean(
      slug,
      skills.filter(({ findings }) => findings.some(covers)).map((skill) => skill.slug),
    );
    return guess ? [`${waiver} names no skill of this run.${guess}`] : [];
  });
}
