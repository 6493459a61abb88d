// The two fields that the model sees before it opens a skill.
import type { SkillFile } from "@clawkit/skill-format";
import type { DocumentRule } from "../rule.ts";
import { entriesOf, placeOf, quoteValue } from "./entry.ts";
import { isBlank } from "./syntax.ts";

export function hasReadableFrontmatter(file: SkillFile): boolean {
  return typeof file.frontmatter === "object" && !file.openclaw.yaml.fault;
}

export const noDescription: DocumentRule = {
  id: "frontmatter.no_description",
  severity: "critical",
  outcome: "not_loaded",
  summary: "The frontmatter has no description.",
  details: "OpenClaw needs a top-level description, in lower case and not empty. ClawHub does not.",
  fix: "Add a description that says what the skill does and when to use it.",
  check: (file) =>
    (hasReadableFrontmatter(file) || isBlank(file)) && !file.openclaw.fields.get("description")?.trim()
      ? [placeOf(file, "description")]
      : [],
};

export const noName: DocumentRule = {
  id: "frontmatter.no_name",
  severity: "info",
  outcome: "none",
  summary: "The frontmatter has no name, so OpenClaw uses the folder's.",
  details: "The skill's slash command and its settings are then tied to whatever the folder is called.",
  fix: "Add a name.",
  check: (file) => (hasReadableFrontmatter(file) && !file.openclaw.fields.get("name")?.trim() ? [{}] : []),
};

export const alteredText: DocumentRule = {
  id: "frontmatter.altered_text",
  severity: "warn",
  outcome: "misread",
  summary: "YAML reads the name or description as something other than the text that is written.",
  details:
    "Without quotes, a space and # start a comment, a leading ! or & is a tag or an anchor, brackets make a list, an indented line with a colon makes a mapping, and 1.0 is a number.",
  fix: "Put the text in double quotes.",
  fixable: true,
  *check(file) {
    if (!hasReadableFrontmatter(file)) return;
    const { fields, yaml } = file.openclaw;
    const verbatim = (key: string) => file.text.includes(`\n${key}: ${fields.get(key)}\n`);
    if (verbatim("name") && verbatim("description")) return;
    for (const entry of entriesOf(file)) {
      const { key, rest, line, text, more } = entry;
      const read = key === "name" || key === "description" ? fields.get(key) : undefined;
      if (!read || /^["'>|*]/.test(rest)) continue;
      const structured = typeof yaml.value[key] === "object" && yaml.value[key] !== null;
      const commentedName = key === "name" && / # /.test(rest);
      if (commentedName || (rest ? read.startsWith(rest) : !structured)) continue;
      const comment = !structured && /\s#/.test(rest);
      yield {
        line,
        text,
        cause: comment
          ? `The ${key} is cut off at the #, which starts a YAML comment.`
          : `YAML does not take the ${key} as plain text, and it is read as: ${read.slice(0, 60)}`,
        // A # with a space after it may be meant as a comment.
        repair: rest && more.length === 0 && !/\s#\s/.test(rest) ? quoteValue(entry, rest) : undefined,
      };
    }
  },
};
