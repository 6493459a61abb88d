import { hideSecrets, oneLine } from "@clawkit/runtime";
import { lineAt } from "@clawkit/scanning";
import { type Category, SEVERITIES, type Severity, type Verdict } from "../rules/rule.ts";

const MAX_PER_RULE = 10;

export interface Finding {
  /** The rule's. */
  id: string;
  severity: Severity;
  category: Category;
  message: string;
  file: string;
  line: number;
  evidence: string;
  cwe: string;
}

export type Flag = (verdict: Verdict, file: { path: string; text?: string }, offset?: number) => void;

/** Collects findings, without repeats, and at most ten for each rule and severity. */
export function collector(): { flag: Flag; findings(): Finding[] } {
  const found = new Map<string, Finding>();
  const counts = new Map<string, number>();
  const rank = ({ severity }: Finding) => SEVERITIES.indexOf(severity);

  const flag: Flag = ({ rule, message, severity = rule.severity }, { path, text = "" }, offset = 0) => {
    const group = `${rule.id} ${severity}`;
    const key = `${group} ${path} ${message}`;
    const count = counts.get(group) ?? 0;
    if (found.has(key) || count >= MAX_PER_RULE) return;
    counts.set(group, count + 1);
    const line = lineAt(text, offset);
    const from = offset - line.start > 120 ? offset - line.start - 40 : 0;
    const evidence = oneLine(hideSecrets(line.text.slice(from, from + 400).trim()));
    const { id, category, cwe } = rule;
    found.set(key, {
      id,
      severity,
      category,
      message: oneLine(hideSecrets(message), 300),
      file: path,
      line: line.line,
      evidence,
      cwe,
    });
  };

  function findings(): Finding[] {
    const worstFirst = [...found.values()].sort((a, b) => rank(a) - rank(b));
    // Opening a file and then writing to it is one deed.
    return worstFirst.filter(
      (each, index) =>
        worstFirst.findIndex(
          ({ id, file, message }) => id === each.id && file === each.file && message === each.message,
        ) === index,
    );
  }
  return { flag, findings };
}
