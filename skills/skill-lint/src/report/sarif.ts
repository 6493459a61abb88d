import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { ALL_RULES, RULE_IDS } from "../rules/index.ts";
import { fingerprintOf } from "../waivers/fingerprint.ts";
import { fileOf } from "./location.ts";
import type { Run } from "./summary.ts";

const LEVELS = { critical: "error", warn: "warning", info: "note" };

/** SARIF 2.1.0, for code scanning. Waived findings stay in, marked as suppressed. */
export function renderSarif({ skills, errors }: Run): string {
  const rules = RULE_IDS.map((id) => {
    const sharing = ALL_RULES.filter((rule) => rule.id === id);
    const joined = (part: "summary" | "details" | "fix") => ({
      text: [...new Set(sharing.map((rule) => rule[part]))].join(" Or: "),
    });
    const level = LEVELS[sharing[0]?.severity ?? "warn"];
    return {
      id,
      shortDescription: joined("summary"),
      fullDescription: joined("details"),
      help: joined("fix"),
      defaultConfiguration: { level },
    };
  });
  const results = skills.flatMap((skill) =>
    skill.findings.map((finding) => {
      const { rule_id, severity, message, fix, line, evidence, waived } = finding;
      const region = { startLine: line, ...(evidence && { snippet: { text: evidence } }) };
      return {
        ruleId: rule_id,
        ruleIndex: RULE_IDS.indexOf(rule_id),
        level: LEVELS[severity],
        message: { text: `${message} Fix: ${fix}` },
        locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(fileOf(skill, finding)) }, region } }],
        partialFingerprints: { "skillLint/v1": fingerprintOf(finding) },
        ...(waived && { suppressions: [{ kind: "external", justification: waived.reason }] }),
      };
    }),
  );
  const invocation = {
    executionSuccessful: errors.length === 0,
    toolExecutionNotifications: errors.map((text) => ({ level: "error", message: { text } })),
  };
  const run = { tool: { driver: { name: "skill-lint", rules } }, invocations: [invocation], results };
  return JSON.stringify(
    { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] },
    null,
    2,
  );
}

function uriOf(path: string): string {
  return isAbsolute(path) ? pathToFileURL(path).href : path.split("/").map(encodeURIComponent).join("/");
}
