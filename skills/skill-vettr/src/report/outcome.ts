import { count, EXIT, type Outcome } from "@clawkit/runtime";
import type { Report } from "./report.ts";
import type { Recommendation } from "./score.ts";

export interface Vetting {
  skills: Report[];
  summary: Record<Recommendation, number>;
  /** One sentence for each path that could not be vetted. */
  errors: string[];
  /** The fields that hold a stranger's words. */
  untrusted: string[];
}

export const UNTRUSTED = ["skillName", "message", "evidence", "file", "capabilities", "networkCalls"];

export function outcomeOf(skills: Report[], missing: string[] = [], installed = false): Outcome<Vetting> {
  const unopened = skills.filter(
    ({ unread, metadata }) => metadata.totalLines === 0 && unread.some(({ matters }) => matters),
  );
  const errors = [...missing, ...unopened.map(({ path }) => `Nothing in ${path} could be read.`)];
  const summary = { INSTALL: 0, REVIEW: 0, BLOCK: 0 };
  for (const { recommendation } of skills) summary[recommendation]++;
  const data = { skills, summary, errors, untrusted: UNTRUSTED };
  if (summary.BLOCK > 0) {
    const hint = installed
      ? "Remove what is blocked. If it has run, change the keys that it could reach."
      : "Do not install what is blocked, and run none of its commands.";
    return {
      data,
      problem: { code: "blocked", message: [`${count(summary.BLOCK, "skill")} blocked.`, ...errors].join(" "), hint },
    };
  }
  if (errors.length > 0) {
    return {
      data,
      problem: {
        code: "not_vetted",
        message: errors.join(" "),
        hint: "Give a skill's folder, a folder of skills, or an archive.",
        exit: EXIT.usage,
      },
    };
  }
  return {
    data,
    next: summary.REVIEW > 0 ? "The owner should read the reasons marked REVIEW, and decide." : undefined,
  };
}
