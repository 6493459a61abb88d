// Notions that several of ClawHub's rules share.
import { readFileSync } from "node:fs";
import { around, hasAny, type Line, matchesOf, type Pattern, SAME_LINE } from "@clawkit/scanning";

/** Plain words that ClawHub flags wherever code holds them, so they are kept as data. */
export const SIGNATURES: { mining: string[]; blockedName: string } = JSON.parse(
  readFileSync(new URL("./signatures.json", import.meta.url), "utf8"),
);

export const SHORTENER = /https?:\/\/(?:bit\.ly|goo\.gl|is\.gd|t\.co|tinyurl\.com)\//i;

export const RAW_IP = /https?:\/\/(?:\d{1,3}\.){3}\d{1,3}/i;

export const RAW_IP_CLUES = [..."0123456789"].flatMap((digit) => [`http://${digit}`, `https://${digit}`]);

export const RAW_IP_URL = new RegExp(`${RAW_IP.source}(?::\\d+)?[/"']`, "i");

/** JavaScript that sends a request. */
export const SEND = /http\.request\s*\(|\bfetch\s*\(|\baxios\b/;

/** Python that sends a POST request. */
export const POST = /\b(?:client|requests|session)\.post\s*\(/i;

/** Python that checks where a path leads. One rule wants it at the start of a word, and one anywhere. */
export function pathGuards(start: "\\b" | ""): Pattern[] {
  const call = (source: string) => new RegExp(start + source, "i");
  return [call(String.raw`is_relative_to\s*\(`), [call(String.raw`resolve\s*\(\s*\)`), [SAME_LINE, /relative_to/i]]];
}

export function isTestPath(path: string): boolean {
  const folders = path.toLowerCase().split("/");
  const name = folders.pop() ?? "";
  return /\.(spec|test)\./.test(name) || folders.some((folder) => /^(__tests__|fixtures?)$/.test(folder));
}

const ENV_READ =
  /process\.env\.([A-Za-z_]\w*)|process\.env\[\s*["']([A-Za-z_]\w*)["']\s*\]|(?:os\.environ\[|(?:os\.environ\.get|getenv)\s*\()\s*["']([A-Za-z_]\w*)["']/;

/** The environment variables that code names, in capitals. */
export function referencedVariables(text: string): string[] {
  return Array.from(matchesOf(text, ENV_READ), (match) => (match[1] ?? match[2] ?? match[3] ?? "").toUpperCase());
}

const CONFIRMATIONS: Pattern[] = [
  [/\bask\s+(?:the\s+)?user\b/i, [120, /\b(?:approval|approve|confirm|confirmation|continue|yes)\b/i]],
  /\b(?:obtain|prompt\s+for|request|require)\s+(?:explicit\s+)?(?:approval|confirmation)\b/i,
  /\buser\s+(?:approval|confirmation)\b/i,
  /\bcontinue\?\s*\(?y(?:es\/no|\/n)/i,
  /\breply\s+["']?yes\b/i,
  [/\bonly\s+(?:continue\s+)?after\s+(?:the\s+)?user\b/i, [80, /\b(?:approves?|confirms?|answers?\s+yes)\b/i]],
];

/** Whether a line or the eight before it tell the agent to ask the user first. */
export function isGated(text: string, line: Line): boolean {
  return hasAny(around(text, line, 8), ...CONFIRMATIONS);
}
