import { around, clues, endOf, has, type Line, lineAt, matchesOf } from "@clawkit/scanning";
import type { TextFile } from "../../target/bundle.ts";
import type { Hit } from "../rule.ts";
import { fileRule } from "./scan-rule.ts";
import { hasKeyPrefix, isSecret, isTestFiller, MIN_SECRET_CHARS, type Value } from "./secret-value.ts";
import { isTestPath } from "./terms.ts";

const NAME_ENDINGS = ["authorization", "bearer", "grant", "key", "password", "pat", "secret", "token"];
const ASSIGNMENTS = clues(
  NAME_ENDINGS.flatMap((word) => [`${word}:`, `${word}=`]),
  "all",
);

const HEADER =
  /\b(?:authorization|x-api-(?:key|secret))\s*[:=]\s*(?:bearer\s+)?(?:(["'`])([^"'`]{15,})\1|([a-z\d][\w.~+/=-]{15,}))/i;

const KEY = new RegExp(
  `(?<![a-z\\d])(?:${[
    "(?:api|client|consumer)~(?:key|secret|token)",
    "access~(?:grant|key|secret|token)",
    "(?:private|secret|service~role)~key",
    "(?:auth|bearer|github)~token",
    "github~pat",
    "(?:openrouter|storj|supabase)~(?:key|secret|token|access~grant)",
    "bearer",
    "password",
  ]
    .join("|")
    .replaceAll("~", String.raw`[-_\s]?`)})\\s*[:=]\\s*`,
  "i",
);

export const secretLiteral = fileRule({
  id: "suspicious.exposed_secret_literal",
  severity: "critical",
  outcome: "review_unless_live",
  summary: "A credential seems to be written into the file.",
  details:
    "A value of 16 or more characters follows an authorization header, or a key such as api_key, client_secret, access_token or password. Placeholders (your, example, replace) and variables pass, unless they start like a real key (sk-, ghp_, eyJ). With staged publishing, a secret that TruffleHog verifies also blocks the version.",
  fix: "Revoke the value if it is real, and read it from a declared variable. In examples write YOUR_KEY, without a real prefix.",
  find: (file) => findSecret(file, false),
});

/**
 * The first line with a secret. ClawHub misses a keyed one that has a carriage return or a Unicode line separator
 * anywhere after it, as all do in a CRLF file; with `missed`, this looks for just those.
 */
export function findSecret(file: TextFile, missed: boolean): Omit<Hit, "file"> | undefined {
  const { bytes } = file;
  let end = 0;
  // Only the lines with a clue are decoded.
  for (const offset of file.sightingsOf(ASSIGNMENTS)) {
    if (offset < end) continue;
    const start = bytes.lastIndexOf(10, offset) + 1;
    end = bytes.indexOf(10, offset);
    if (end < 0) end = bytes.length;
    if (end - offset <= MIN_SECRET_CHARS || (missed && bytes[end - 1] !== 13)) continue;
    const text = bytes.toString("utf8", start, end);
    const line = () => lineAt(file.text, bytes.toString("utf8", 0, start).length);
    const secret = (missed ? [keyedValue(text.slice(0, -1))] : [headerValue(text), keyedValue(text)]).find(
      (value) => value && isSecret(value, file.class === "code") && !isTestFixture(value, line, file),
    );
    if (secret) return { line: line().line, text, secret: secret.text };
  }
  return undefined;
}

function headerValue(line: string): Value | undefined {
  const [, quote, quoted, bare] = HEADER.exec(line) ?? [];
  const text = quoted ?? bare;
  return text ? { text, quoted: Boolean(quote) } : undefined;
}

function keyedValue(line: string): Value | undefined {
  const lastBreak = Math.max(...["\r", "\u2028", "\u2029"].map((mark) => line.lastIndexOf(mark)));
  let judged = 0;
  for (const match of matchesOf(line, KEY)) {
    if (endOf(match) > lastBreak && startsKey(line.slice(judged, match.index)))
      return valueAt(line.slice(endOf(match)));
    judged = match.index + match[0].trimEnd().length;
  }
  return undefined;
}

/** A key word may follow other parts, as in MY_API_KEY, but a name such as _API_KEY has no first part to start from. */
function startsKey(before: string): boolean {
  if (!before.endsWith("_")) return true;
  let boundary = false;
  for (let at = before.length - 1; at >= 0 && /[-\w\s]/.test(before.charAt(at)) && !boundary; at--) {
    boundary = /[a-z\d]/i.test(before.charAt(at)) && !/\w/.test(before.charAt(at - 1));
  }
  return boundary;
}

function valueAt(rest: string): Value | undefined {
  const [quote = ""] = rest;
  if (!/["'`]/.test(quote)) return { text: /^[^\s"'`,;#)]*/.exec(rest)?.[0] ?? "", quoted: false };
  for (let at = 1; at < rest.length; at += rest[at] === "\\" ? 2 : 1) {
    if (rest[at] === quote) return { text: rest.slice(1, at), quoted: true };
  }
  return undefined;
}

function isTestFixture({ text: value }: Value, line: () => Line, file: TextFile): boolean {
  if (!isTestPath(file.path) || hasKeyPrefix(value)) return false;
  if (isTestFiller(value)) return true;
  const nearby = around(file.text, line(), 20, 2);
  const compared = has(nearby, [/\bexpect\b/, [500, /\btoStrictEqual\s*\(/]]);
  const tokens = compared ? matchesOf(nearby, /\btoken\s*:\s*["'][^:"']{1,80}:([^"']*)["']/) : [];
  return Array.from(tokens).some((match) => match[1] === value);
}
