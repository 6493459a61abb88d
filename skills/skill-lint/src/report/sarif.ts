import { sarifLog } from "@clawkit/scanning";
import { ALL_RULES, RULE_IDS } from "../rules/index.ts";
import { fingerprintOf } from "../waivers/fingerprint.ts";
import { fileOf } from "./location.ts";
import type { Run } from "./summary.ts";

const LEVELS = { critical: "error", warn: "warning", info: "note" } as const;

/** Waived findings stay in, marked as suppressed. */
export function renderSarif({ skills, errors }: Run): string {
  const rules = RULE_IDS.map((id) => {
    const sharing = ALL_RULES.filter((rule) => rule.id === id);
    const joined = (part: "summary" | "details" | "fix") =>
      [...new Set(sharing.map((rule) => rule[part]))].join(" Or: ");
    const level = LEVELS[sharing[0]?.severity ?? "warn"];
    return { id, summary: joined("summary"), details: joined("details"), help: joined("fix"), level };
  });
  const results = skills.flatMap((skill) =>
    skill.findings.map((finding) => ({
      ruleId: finding.rule_id,
      level: LEVELS[finding.severity],
      message: `${finding.message} Fix: ${finding.fix}`,
      file: fileOf(skill, finding),
      line: finding.line,
      snippet: finding.evidence,
      fingerprints: { "skillLint/v1": fingerprintOf(finding) },
      waiver: finding.waived?.reason,
    })),
  );
  return sarifLog({ tool: "skill-lint", rules, results, errors });
}
