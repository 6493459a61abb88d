import { firstLine, has, hasAny, type Pattern } from "@clawkit/scanning";
import { fileRule } from "./scan-rule.ts";

const QUOTED_PLACEHOLDER = /["']\$\{[a-z_][\w-]*\}["']/i;
const ASSIGNMENT: Pattern = [/=(?<=^\s*[a-z_]\w*\s*=)/im, [{ stop: /[\n\r\u2028\u2029]/ }, QUOTED_PLACEHOLDER]];
const GENERATES_SOURCE: Pattern[] = [
  /```(?:bash|javascript|js|py|python|sh|shell|ts|typescript)\b|(?:node|python3?)\b/i,
  [/cat\s*(?:>\s*)?/i, [{ stop: /[`\n]/ }, /\.(?:js|py|sh|ts)\b/i]],
];

export const templateInjection = fileRule({
  id: "suspicious.generated_source_template_injection",
  severity: "critical",
  reads: ["markdown"],
  summary: "A placeholder is pasted into source code, where a crafted value would become code.",
  details:
    "In Markdown that shows or writes a script, a line starts with an assignment and holds a braced variable that is tightly quoted. Ordinary shell assignments count too.",
  fix: "Pass the value as an argument or through the environment. In shell, the same variable without braces passes.",
  find: (file) =>
    file.bytes.includes("${") &&
    QUOTED_PLACEHOLDER.test(file.text) &&
    has(file.text, ASSIGNMENT) &&
    hasAny(file.text, ...GENERATES_SOURCE) &&
    firstLine(file.text, ASSIGNMENT),
});
