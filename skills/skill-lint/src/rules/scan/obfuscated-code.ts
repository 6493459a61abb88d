import { clues, firstLine, hasAny } from "@clawkit/scanning";
import { fileRule } from "./scan-rule.ts";

const HEX_RUN = /(?:\\x[\dA-Fa-f]{2}){6}/;
const DECODER = /(?:atob|Buffer\.from)\s*\(/;
const DECODED_BLOB = new RegExp(String.raw`${DECODER.source}\s*["'][\dA-Za-z+/=]{200}[\dA-Za-z+/=]*["']`);
const DECODERS = clues(["atob(", "Buffer.from("]);

export const obfuscatedCode = fileRule({
  id: "suspicious.obfuscated_code",
  severity: "warn",
  reads: ["code"],
  summary: "The code holds encoded text that a reader cannot follow.",
  details: "Six hexadecimal escapes stand in a row, or a Base64 literal of 200 or more characters is decoded in place.",
  fix: "Write the text plainly, or ship the data as a file of its own.",
  find: (file) =>
    (file.holds(DECODERS) || file.bytes.includes("\\x")) &&
    hasAny(file.text, HEX_RUN, DECODED_BLOB) &&
    firstLine(file.text, HEX_RUN, DECODER),
});
