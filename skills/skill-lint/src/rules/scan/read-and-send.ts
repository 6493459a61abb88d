import {
  cursor,
  endOf,
  firstLine,
  has,
  type Line,
  lineAt,
  matchesOf,
  SAME_CALL,
  type Sequence,
} from "@clawkit/scanning";
import { fileRule } from "./scan-rule.ts";
import { SEND } from "./terms.ts";

const HINTS = "auth|cookie|credential|passw(?:or)?d|private_?key|secret|session|token";
const SENSITIVE_READ: Sequence = [
  /\breadFile(?:Sync)?\s*\(/i,
  [
    SAME_CALL,
    new RegExp(String.raw`${HINTS}|private-key|keychain|\.env\b|\.(?:aws|config|ssh)/|/(?:etc|Library)/`, "i"),
  ],
];
const SENSITIVE_NAME = new RegExp(`${HINTS}|api_?key`, "i");
const STORED_READ =
  /\b(?:const|let|var)\s+([A-Za-z_$][\w$]*)\s*=\s*(?:await\s+)?(?:[A-Za-z_$][\w$]*\.)?readFile(?:Sync)?\s*\(/;
const ANY_CASE_SEND = new RegExp(String.raw`\b(?:${SEND.source})`, "i");
const REACH = 1600;

export const readAndSend = fileRule({
  id: "suspicious.potential_exfiltration",
  severity: "warn",
  reads: ["code"],
  needs: ["readFile"],
  summary: "One file both reads something sensitive from disk and sends requests.",
  details:
    "JavaScript that sends requests also reads a file whose path suggests a secret, or reads one into a variable so named and uses that just after a request.",
  fix: "Take the credential from a declared variable, or keep reading credentials and sending requests in separate modules.",
  find({ text }) {
    if (!/\breadFile(?:Sync)?\s*\(/.test(text) || !SEND.test(text)) return undefined;
    return has(text, SENSITIVE_READ) ? firstLine(text, SENSITIVE_READ) : sentVariable(text);
  },
});

function sentVariable(text: string): Line | undefined {
  const nextClose = cursor(text, /\)/);
  const nextHint = cursor(text, SENSITIVE_NAME);
  let sent: Map<string, number> | undefined;
  for (const match of matchesOf(text, STORED_READ)) {
    const name = match[1] ?? "";
    if (!SENSITIVE_NAME.test(name) && nextHint(endOf(match)) >= nextClose(endOf(match))) continue;
    sent ??= wordsAfterSends(text);
    if ((sent.get(name.toLowerCase()) ?? -1) > match.index) return lineAt(text, match.index);
  }
  return undefined;
}

/** Each word within reach of a send, with the offset of the last such send. */
function wordsAfterSends(text: string): Map<string, number> {
  const sends = Array.from(matchesOf(text, ANY_CASE_SEND), endOf);
  const words = new Map<string, number>();
  let latest = -1;
  for (const word of matchesOf(text, /\w+/)) {
    while ((sends[latest + 1] ?? Number.POSITIVE_INFINITY) <= word.index) latest++;
    const send = sends[latest];
    if (send !== undefined && word.index - send <= REACH) words.set(word[0].toLowerCase(), send);
  }
  return words;
}
