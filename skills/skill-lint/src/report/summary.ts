import type { SkillReport } from "./report.ts";

export type Summary = Record<"skills" | "critical" | "warn" | "info" | "waived" | "fixable", number>;

/** What the `check` and `fix` commands report. */
export interface Run {
  skills: SkillReport[];
  /** Waived findings count only as `waived`. */
  summary: Summary;
  /** Paths that could not be linted. */
  errors: string[];
  /** Remarks on the run itself, such as a waiver that no longer matches. */
  notes: string[];
  /** The fields that quote the linted files. */
  untrusted: string[];
}

export function summarise(skills: SkillReport[]): Summary {
  const summary = { skills: skills.length, critical: 0, warn: 0, info: 0, waived: 0, fixable: 0 };
  for (const { severity, waived, fixable } of skills.flatMap(({ findings }) => findings)) {
    summary[waived ? "waived" : severity]++;
    if (fixable && !waived) summary.fixable++;
  }
  return summary;
}
