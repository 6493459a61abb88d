// skill-vettr's rule reference, from the rules' own descriptions and the names of their test cases.
import { RULES } from "../../skills/skill-vettr/src/rules/index.ts";
import { CASES } from "../../skills/skill-vettr/test/cases/index.ts";

function section({ id, category, severity, cwe, summary, details }) {
  const passes = Object.keys(CASES[id].pass).join("; ");
  return `## \`${id}\`\n\n**${summary}.** Up to ${severity}; ${category}, ${cwe}.\n\n${details}\n\nTested to pass: ${passes}.`;
}

export function vetReference() {
  return `${["# skill-vettr rules", "<!-- Written by `npm run generate`, from the rules and their tests. -->", ...RULES.map(section)].join("\n\n")}\n`;
}
