export type Severity = "CRITICAL" | "WARNING" | "INFO";

export type Category =
  | "PROMPT_INJECTION"
  | "CODE_OBFUSCATION"
  | "SHELL_INJECTION"
  | "DEPENDENCY_RISK"
  | "PERMISSION_RISK"
  | "TYPO_SQUATTING"
  | "PATH_TRAVERSAL"
  | "NETWORK_RISK";

export interface Rule {
  id: string;
  category: Category;
  /** The most that it gives. */
  severity: Severity;
  cwe: `CWE-${number}`;
  summary: string;
  /** When it fires, how hard, and what it leaves alone. */
  details: string;
}

/** A rule's answer about one place. */
export interface Verdict {
  rule: Rule;
  /** A sentence for someone who is no programmer. */
  message: string;
  severity?: Severity;
}

export const SEVERITIES: readonly Severity[] = ["CRITICAL", "WARNING", "INFO"];

export function milder(severity: Severity, steps = 1): Severity {
  return SEVERITIES[SEVERITIES.indexOf(severity) + steps] ?? "INFO";
}
