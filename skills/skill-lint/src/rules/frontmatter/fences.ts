import { lineAt } from "@clawkit/scanning";
import { splitAtFences } from "@clawkit/skill-format";
import type { DocumentRule, Hit } from "../rule.ts";

export const missing: DocumentRule = {
  id: "frontmatter.missing",
  severity: "critical",
  outcome: "not_loaded",
  summary: "SKILL.md has no frontmatter, and so no description.",
  details:
    "Frontmatter counts only if line 1 is three dashes and a later line is too. ClawHub publishes a skill without it, but OpenClaw needs the description.",
  fix: "Start the file with a line of ---, then name and description, then another line of ---.",
  fixable: true,
  check({ frontmatter, text }) {
    if (frontmatter === "none") return [whyNotOpened(text)];
    if (frontmatter !== "unclosed") return [];
    const almost = /(?<=\n)[ \t]*(?:[-–—]{2,}|\.\.\.|[–—]).*/.exec(text);
    const cause = "The frontmatter is never closed by a line of exactly three dashes in column 1.";
    return [{ ...lineAt(text, almost?.index ?? 0), cause, fix: "End the frontmatter with a line of ---." }];
  },
};

function whyNotOpened(text: string): Omit<Hit, "file"> {
  const first = lineAt(text, text.length - text.trimStart().length);
  const rest = text.trimStart();
  if (rest !== text && typeof splitAtFences(rest) === "object") {
    return {
      ...first,
      cause: "Blank space comes before the frontmatter, which counts only from the very start of the file.",
      fix: "Remove everything before the first ---.",
      repair: { line: 1, remove: first.line, insert: ["---"] },
    };
  }
  if (/^[-–—+]{2}|^[–—]/.test(rest)) {
    return { ...first, cause: "The frontmatter does not open with exactly three dashes alone on line 1." };
  }
  const late = /^---[ \t]*\n(?:name|description):/m.exec(text.slice(0, 4000));
  if (!late) return first;
  return {
    ...lineAt(text, late.index),
    cause: "Other text comes before the frontmatter, which counts only from line 1.",
    fix: "Move the frontmatter to the top of the file.",
  };
}

export const oddFence: DocumentRule = {
  id: "frontmatter.fence_space",
  severity: "warn",
  outcome: "misread_by_registry",
  registryOnly: true,
  summary: "An unusual space follows the dashes. OpenClaw accepts it, but ClawHub finds no frontmatter.",
  details:
    "After the three dashes ClawHub allows only plain spaces and tabs. A no-break space often comes from pasting.",
  fix: "Remove what follows the dashes.",
  fixable: true,
  *check({ frontmatter }) {
    if (typeof frontmatter === "string") return;
    for (const [index, text] of frontmatter.fences.entries()) {
      if (!/[^- \t]/.test(text)) continue;
      const line = index === 0 ? 1 : frontmatter.block.split("\n").length + 2;
      yield { line, text, repair: { line, remove: 1, insert: ["---"] } };
    }
  },
};
