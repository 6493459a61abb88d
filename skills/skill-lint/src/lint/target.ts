import { basename } from "node:path";
import { causeOf } from "@clawkit/runtime";
import { slugOf } from "@clawkit/skill-format";
import { bySeverityAndPlace, type Finding, type SkillReport, toFinding, verdictOf } from "../report/report.ts";
import { rulesFor } from "../rules/index.ts";
import { unreadable } from "../rules/publish/files.ts";
import { outlineOf } from "../rules/publish/prose.ts";
import type { Rule } from "../rules/rule.ts";
import type { Bundle, Publishing } from "../target/bundle.ts";
import type { Target } from "../target/discover.ts";
import { loadBundle } from "../target/load.ts";

/** ClawHub's own rules are exempt, so that the report agrees with its scan. */
const MAX_FINDINGS_PER_RULE = 50;

export interface Linted {
  report: SkillReport;
  /** The kinds of the body's first lines, by which skills that may share a shape are found. */
  outline?: string;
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
  const findings = rulesFor(kind)
    .flatMap((rule) => apply(rule, bundle))
    .sort(bySeverityAndPlace);
  const body = kind === "skill" ? documents[0]?.clawhub.body : undefined;
  const outline = body && outlineOf(body);
  return { report: { path: target.path, kind, slug, verdict: verdictOf(findings), findings }, outline };
}

function apply(rule: Rule, bundle: Bundle): Finding[] {
  const findings: Finding[] = [];
  const limit = /^(suspicious|malicious)\./.test(rule.id) ? Number.POSITIVE_INFINITY : MAX_FINDINGS_PER_RULE;
  try {
    for (const hit of rule.check(bundle)) {
      const full = findings.length === limit;
      const more = {
        file: "metadata",
        cause: `There are over ${limit} findings of this rule.`,
        fix: "Fix those shown, and lint again.",
      };
      findings.push(toFinding(rule, full ? more : hit));
      if (full) break;
    }
  } catch (error) {
    findings.push(toFinding(unreadable, { file: ".", cause: `${rule.id} gave up: ${causeOf(error)}.` }));
  }
  return findings;
}
