// The rule reference, from the rules' own descriptions and the first of their test cases.
import { ALL_RULES, RULE_IDS } from "../../skills/skill-lint/src/rules/index.ts";
import { OUTCOMES } from "../../skills/skill-lint/src/rules/rule.ts";
import { SCAN_RULES } from "../../skills/skill-lint/src/rules/scan/index.ts";
import { FRONTMATTER_CASES } from "../../skills/skill-lint/test/cases/frontmatter.ts";
import { SCAN_CASES } from "../../skills/skill-lint/test/cases/scan.ts";

const GROUPS = [
  ["Will ClawHub accept it?", /^(publish|quality)\./],
  ["Will its scan flag it?", /^(suspicious|malicious)\./],
  ["Will OpenClaw load it as meant?", /^(load|frontmatter)\./],
  ["Will it work once installed?", /^(declare|reference|secret)\./],
  ["Plugins and bundles", /^plugin\./],
  ["What could not be checked", /^lint\./],
];

const prose = (text) => text.replace(/`[^`]*`|[<*$[]/g, (part) => (part.length > 1 ? part : `\\${part}`));

function example(label, files) {
  return Object.entries(files).map(([path, text]) => `${label}, in \`${path}\`:\n\n\`\`\`text\n${text.trim()}\n\`\`\``);
}

function examplesOf(rule) {
  const scan = SCAN_CASES[SCAN_RULES.indexOf(rule)];
  if (scan) return [...example("Flagged", scan.wrong[0][0]), ...example("Passes", scan.right[0])];
  const text = FRONTMATTER_CASES.find(({ findings }) => findings[0]?.startsWith(`${rule.id}:`))?.files["SKILL.md"];
  const frontmatter = typeof text === "string" && /^---\n.*?\n---\n/s.exec(text)?.[0];
  return frontmatter && rule.id.startsWith("frontmatter.") ? example("Flagged", { "SKILL.md": frontmatter }) : [];
}

function section(id) {
  const rules = ALL_RULES.filter((rule) => rule.id === id);
  return [
    `### \`${id}\``,
    ...rules.flatMap((rule) => [
      prose(`${rule.summary} ${OUTCOMES[rule.outcome]}`.trim()).replace(/^/, `**${rule.severity}.** `),
      prose(rule.details),
      ...examplesOf(rule),
      `Fix: ${prose(rule.fix)}${rule.fixable ? " `--fix` repairs the clear cases." : ""}`,
    ]),
  ];
}

export function ruleReference() {
  const unlisted = RULE_IDS.filter((id) => !GROUPS.some(([, prefix]) => prefix.test(id)));
  if (unlisted.length > 0) throw new Error(`No group for ${unlisted}.`);
  const parts = GROUPS.flatMap(([title, prefix]) => [
    `## ${title}`,
    ...RULE_IDS.filter((id) => prefix.test(id)).flatMap(section),
  ]);
  return `${[
    "# skill-lint rules",
    "<!-- Written by `npm run generate`, from the rules and their tests. -->",
    "`skill-lint --explain RULE` prints the same, without the examples. The `suspicious.*` and `malicious.*` rules are ClawHub's, as of its engine v2.4.26: several can share a code, and each reports at most once for a file. To them, code is a file ending in js, ts, mjs, cjs, mts, cts, jsx, tsx, py, sh, bash, zsh, rb or go, and comments and tests count.",
    ...parts,
  ].join("\n\n")}\n`;
}
