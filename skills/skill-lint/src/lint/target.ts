import { basename } from "node:path";
import { causeOf } from "@clawkit/runtime";
import { slugOf } from "@clawkit/skill-format";
import { bySeverityAndPlace, type Finding, type SkillReport, toFinding, verdictOf } from "../report/report.ts";
import { rulesFor } from "../rules/index.ts";
import { unreadable } from "../rules/publish/files.ts";
import { outlineOf } from "../rules/publish/prose.ts";
import { MAX_FINDINGS_PER_RULE, type Rule } from "../rules/rule.ts";
import type { Bundle, Publishing } from "../target/bundle.ts";
import type { Target } from "../target/discover.ts";
import { loadBundle } from "../target/load.ts";

const TOO_MANY = {
  file: "metadata",
  cause: `There are over ${MAX_FINDINGS_PER_RULE} findings of this rule.`,
  fix: "Fix those shown, and lint again.",
};

export interface Linted {
  report: SkillReport;
  /** Where a skill's body is, and the kinds of its first lines, by which those that may share a shape are found. */
  body?: { folder: string; file: string; outline: string };
}

/** Lints one skill or plugin. It never throws: what goes wrong becomes a finding. */
export async function lintTarget(target: Target, publishing: Publishing): Promise<Linted> {
  let bundle: Bundle;
  try {
    bundle = await loadBundle(target, publishing);
  } catch (error) {
    const findings = [toFinding(unreadable, { file: ".", cause: `This cannot be read: ${causeOf(error)}.` })];
    return {
      report: {
        path: target.path,
        kind: target.kind,
        slug: slugOf(basename(target.location)),
        verdict: "clean",
        findings,
      },
    };
  }
  const { kind, slug, documents } = bundle;
  const findings: Finding[] = [];
  for (const rule of rulesFor(kind)) apply(rule, bundle, findings);
  findings.sort(bySeverityAndPlace);
  const main = kind === "skill" ? documents[0] : undefined;
  const body = main && { folder: target.location, file: main.path, outline: outlineOf(main.clawhub.body) };
  return { report: { path: target.path, kind, slug, verdict: verdictOf(findings), findings }, body };
}

function apply(rule: Rule, bundle: Bundle, findings: Finding[]): void {
  let hits = 0;
  try {
    for (const hit of rule.check(bundle)) {
      const tooMany = ++hits > MAX_FINDINGS_PER_RULE && !/^(suspicious|malicious)\./.test(rule.id);
      findings.push(toFinding(rule, tooMany ? TOO_MANY : hit));
      if (tooMany) break;
    }
  } catch (error) {
    findings.push(toFinding(unreadable, { file: ".", cause: `${rule.id} gave up: ${causeOf(error)}.` }));
  }
}
