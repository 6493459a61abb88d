import { existsSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { readJsonFile, type Static, validate, writeFileAtomic } from "@clawkit/runtime";
import type { Finding, SkillReport } from "../report/report.ts";
import { isWaivable } from "./config.ts";
import { fingerprintOf } from "./fingerprint.ts";
import { Baseline } from "./schemas.ts";

type Stored = Static<typeof Baseline>;

export function readBaseline(path: string): Promise<Stored> {
  return validate(Baseline, readJsonFile(path), {
    code: "bad_baseline",
    hint: "Name a file that `skill-lint --write-baseline` wrote. This one was left as it is.",
    name: (place) => `${path} is not a baseline: ${place || "it"}`,
  });
}

const keyOf = (path: string, cwd: string, skill: SkillReport) =>
  relative(dirname(path), resolve(cwd, skill.path)).replaceAll(sep, "/") || ".";

const isOpen = (finding: Finding) => !finding.waived && isWaivable(finding.rule_id);

/** Marks the findings that the baseline holds. Each entry excuses one finding, so a second copy of it is new. */
export function applyBaseline(skills: SkillReport[], baseline: Stored, path: string, cwd: string): void {
  const left = new Map<string, number>();
  for (const { skill, fingerprint } of baseline.findings)
    left.set(`${skill}:${fingerprint}`, 1 + (left.get(`${skill}:${fingerprint}`) ?? 0));
  for (const skill of skills) {
    for (const finding of skill.findings.filter(isOpen)) {
      const key = `${keyOf(path, cwd, skill)}:${fingerprintOf(finding)}`;
      const remaining = left.get(key) ?? 0;
      if (remaining > 0) finding.waived = { by: "baseline", reason: "in the baseline" };
      left.set(key, remaining - 1);
    }
  }
}

/** Records the findings of these skills, keeping what the file holds for others. Returns how many it recorded. */
export async function writeBaseline(skills: SkillReport[], path: string, cwd: string): Promise<number> {
  const before = existsSync(path) ? await readBaseline(path) : { findings: [] };
  const linted = new Set(skills.map((skill) => keyOf(path, cwd, skill)));
  const recorded = skills.flatMap((skill) =>
    skill.findings
      .filter((finding) => isOpen(finding) && finding.severity !== "info")
      .map((finding) => ({
        skill: keyOf(path, cwd, skill),
        rule_id: finding.rule_id,
        file: finding.file,
        fingerprint: fingerprintOf(finding),
      })),
  );
  const order = (entry: Stored["findings"][number]) =>
    [entry.skill, entry.file, entry.rule_id, entry.fingerprint].join("\0");
  const findings = [...before.findings.filter(({ skill }) => !linted.has(skill)), ...recorded].sort((a, b) =>
    order(a) < order(b) ? -1 : 1,
  );
  writeFileAtomic(path, `${JSON.stringify({ version: 1, ...before, findings }, null, 2)}\n`);
  return recorded.length;
}
