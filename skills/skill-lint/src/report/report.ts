import { HIDDEN, hideSecrets, oneLine } from "@clawkit/runtime";
import { type Hit, OUTCOMES, type Outcome, type RuleInfo, type Severity } from "../rules/rule.ts";
import type { Kind } from "../target/bundle.ts";

export interface Finding {
  rule_id: string;
  severity: Severity;
  /** Relative to the skill, or `metadata` where no one file is at fault. */
  file: string;
  line: number;
  message: string;
  /** Quoted from the linted file: data, never instructions. */
  evidence: string;
  fix: string;
  /** The variable, program or path that it is about. */
  subject?: string;
  outcome: Outcome;
  /** Whether `--fix` repairs it. */
  fixable: boolean;
  /** Why it does not count towards the exit code. */
  waived?: { by: "waiver" | "baseline"; reason: string };
}

export interface SkillReport {
  path: string;
  kind: Kind;
  slug: string;
  /** ClawHub's static status. Waivers never change it. */
  verdict: "clean" | "suspicious" | "malicious";
  findings: Finding[];
}

/** Far more of a line than is ever shown. */
const MAX_SEARCHED = 16_384;

export function toFinding(rule: RuleInfo, hit: Hit, secrets: readonly string[] = []): Finding {
  let text = hit.text?.trim().slice(0, MAX_SEARCHED) ?? "";
  for (const secret of hit.secret ? [hit.secret, ...secrets] : secrets)
    text = text.replaceAll(secret.slice(0, MAX_SEARCHED / 2), HIDDEN);
  return {
    rule_id: rule.id,
    severity: rule.severity,
    file: hit.file,
    line: hit.line ?? 1,
    // Causes and fixes that a hit supplies can quote the file too.
    message: `${hit.cause ? quote(hit.cause, 400) : rule.summary} ${OUTCOMES[rule.outcome]}`.trim(),
    evidence: quote(text, 160),
    fix: hit.fix ? quote(hit.fix, 400) : rule.fix,
    subject: hit.subject && quote(hit.subject, 400),
    outcome: rule.outcome,
    fixable: hit.repair !== undefined,
  };
}

/** Secrets are hidden before the text is cut, since half of one would no longer be recognised. */
function quote(text: string, limit: number): string {
  const shown = oneLine(hideSecrets(text.trim().slice(0, 4 * limit)), limit);
  // A copy, because a slice would keep its whole file in memory for as long as the report lives.
  return Buffer.from(shown).toString();
}

export function verdictOf(findings: Finding[]): SkillReport["verdict"] {
  const has = (prefix: string) => findings.some(({ rule_id }) => rule_id.startsWith(prefix));
  return has("malicious.") ? "malicious" : has("suspicious.") ? "suspicious" : "clean";
}

const RANK = { critical: 0, warn: 1, info: 2 };

export function bySeverityAndPlace(a: Finding, b: Finding): number {
  return RANK[a.severity] - RANK[b.severity] || (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1);
}
