import { join } from "node:path";
import { sarifLog, workingPath } from "@clawkit/scanning";
import { RULES } from "../rules/index.ts";
import type { Vetting } from "./outcome.ts";

const LEVELS = { CRITICAL: "error", WARNING: "warning", INFO: "note" } as const;

const UNREAD = {
  id: "unread",
  summary: "A file was not read",
  details: "It is too large, a link, encrypted, compiled, or could not be parsed.",
  help: "Look at the file yourself.",
  level: "warning",
} as const;

export function renderSarif({ skills, errors }: Vetting): string {
  const rules = RULES.map(({ id, summary, details, severity, cwe }) => ({
    id,
    summary,
    details,
    help: details,
    level: LEVELS[severity],
    tags: ["security", `external/cwe/${cwe.toLowerCase()}`],
  }));
  const results = skills.flatMap(({ path, findings, unread }) => {
    const place = (file: string) => (path.includes("://") ? file : workingPath(join(path, file)));
    return [
      ...findings.map(({ id, severity, message, file, line, evidence }) => ({
        ruleId: id,
        level: LEVELS[severity],
        message,
        file: place(file),
        line,
        snippet: evidence,
      })),
      ...unread.map(({ file, reason, matters }) => ({
        ruleId: UNREAD.id,
        level: LEVELS[matters ? "WARNING" : "INFO"],
        message: `Not read: ${reason}.`,
        file: place(file),
        line: 1,
      })),
    ];
  });
  return sarifLog({ tool: "skill-vettr", rules: [...rules, UNREAD], results, errors });
}
