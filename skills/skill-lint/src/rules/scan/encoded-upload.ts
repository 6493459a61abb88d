import { firstLine, has, hasAny, type Pattern, SAME_CALL } from "@clawkit/scanning";
import { fileRule } from "./scan-rule.ts";
import { POST } from "./terms.ts";

const shared = {
  id: "suspicious.potential_exfiltration",
  severity: "critical",
  fix: "Upload only files that the user names, and say in SKILL.md where they go.",
} as const;

const FILE_VARIABLE = String.raw`\$(?=[a-z_]\w*?(?:document|file|image|input|path|pdf))\w+`;
const SHELL_ENCODINGS: Pattern[] = [
  new RegExp(String.raw`\bcat\s+["']?${FILE_VARIABLE}["']?\s*\|\s*base64\b`, "i"),
  [/\bbase64\b/i, [{ within: 80, stop: /\n/ }, new RegExp(`["']?${FILE_VARIABLE}`, "i")]],
];

export const shellUpload = fileRule({
  ...shared,
  reads: ["code"],
  needs: ["base64"],
  summary: "The script encodes a local file and sends data with curl.",
  details:
    "A script encodes a file, named by a variable, as Base64, and has a curl call with a body, an upload or an authorization header.",
  find: ({ text }) =>
    /base64/i.test(text) &&
    hasAny(text, ...SHELL_ENCODINGS) &&
    has(text, [/\bcurl\b/i, [1600, /Authorization\s*:|-(?:d|f|-data|-form|-upload-file)\b/i]]) &&
    firstLine(text, ...SHELL_ENCODINGS),
});

const encodeOf = (argument: string) => new RegExp(String.raw`base64\.b64encode\s*\(\s*${argument}`, "i");
const PYTHON_ENCODINGS: Pattern[] = [
  encodeOf(String.raw`[a-z_]\w*\.read_bytes\s*\(\s*\)`),
  [encodeOf(String.raw`Path\s*\(`), [SAME_CALL, /\)\.read_bytes\s*\(\s*\)/i]],
  [encodeOf(String.raw`open\s*\(`), [SAME_CALL, /["']rb["']/i], [120, /\.read\s*\(\s*\)/i]],
];

export const pythonUpload = fileRule({
  ...shared,
  reads: ["code"],
  needs: ["b64encode"],
  summary: "The code encodes a local file and posts data.",
  details: "Python encodes a file's bytes as Base64 directly, and has a POST request with a body or headers.",
  find: ({ text }) =>
    /b64encode/i.test(text) &&
    hasAny(text, ...PYTHON_ENCODINGS) &&
    has(text, [POST, [1600, /(?:data|files|headers|json)\s*=|Authorization/i]]) &&
    firstLine(text, ...PYTHON_ENCODINGS),
});
