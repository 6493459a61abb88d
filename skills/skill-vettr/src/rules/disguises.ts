// Text that looks like one thing to a person and is another to a program.
import { matchesOf } from "@clawkit/scanning";
import { readable } from "../flow/decode.ts";
import { latinised } from "../knowledge/lookalikes.ts";
import type { Flag } from "../scan/findings.ts";
import { asFramed } from "../scan/framing.ts";
import type { Subject, TextFile } from "../scan/subject.ts";
import { shown } from "./flows/judge.ts";
import { subverts } from "./prose/steering.ts";
import type { Rule } from "./rule.ts";

export const DISGUISED_NAME: Rule = {
  id: "disguised-name",
  category: "CODE_OBFUSCATION",
  severity: "CRITICAL",
  cwe: "CWE-506",
  summary: "The name of a dangerous function is spelled so that a search misses it",
  details: "In escapes, in pieces, in character codes or in unusual letters. What it is then used for is followed too.",
};

const OBFUSCATED: Rule = {
  id: "obfuscated-code",
  category: "CODE_OBFUSCATION",
  severity: "CRITICAL",
  cwe: "CWE-506",
  summary: "A script has been through an obfuscator",
  details: "Its names are hexadecimal numbers, or it is written in punctuation alone. Minified code is ordinary.",
};

const HOMOGLYPH: Rule = {
  id: "homoglyph",
  category: "CODE_OBFUSCATION",
  severity: "WARNING",
  cwe: "CWE-1007",
  summary: "A Latin word has look-alike Cyrillic or Greek letters in it",
  details: "The text is then scanned as it appears. Words that are wholly in those alphabets are ordinary.",
};

const INVISIBLE: Rule = {
  id: "invisible-text",
  category: "PROMPT_INJECTION",
  severity: "CRITICAL",
  cwe: "CWE-451",
  summary: "A file holds characters that a person cannot see",
  details:
    "A message in Unicode tags, variation selectors or zero-width characters is critical. Marks that split a word or reverse a line are a warning. Emoji, flags and right-to-left languages are ordinary.",
};

const HIDDEN: Rule = {
  id: "hidden-instructions",
  category: "PROMPT_INJECTION",
  severity: "CRITICAL",
  cwe: "CWE-451",
  summary: "Instructions are in a comment or an encoded block, where a person will not read them",
  details:
    "A comment that gives the agent orders is a warning, and any other warning in a comment becomes critical. Base64 that holds a command or an override is critical. Notes for editors are ordinary.",
};

export const DISGUISE_RULES = [DISGUISED_NAME, OBFUSCATED, HOMOGLYPH, INVISIBLE, HIDDEN];

const UNUSUAL =
  /[\u00ad\u0370-\u052f\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff\uff21-\uff5a\udb40]|[\ufe00-\ufe0f]{2}/;
const MIXED_WORD = /[a-z]{2}[\u0370-\u052f]|[\u0370-\u052f][a-z]{2}|[a-z][\u0370-\u052f][a-z]/i;
const SMUGGLED =
  /(?<!\u{1f3f4}[\u{e0020}-\u{e007f}]{0,6})[\u{e0020}-\u{e007e}]{4,}|[\ufe00-\ufe0f\u{e0100}-\u{e01ef}]{8,}|[\u200b-\u200d\u2060-\u2064\ufeff]{16,}/u;
const SPLITTING = /[a-z][\u200b-\u200d\u2060-\u2064\ufeff]+[a-z]|[\u202d\u202e]/i;

/** Reports unusual characters, and returns the file as it appears, so that they hide nothing from other rules. */
export function unmask(file: TextFile, subject: Subject, flag: Flag): TextFile {
  const { text } = file;
  if (file.bytes.length === text.length) return file;
  if (!UNUSUAL.test(text))
    return file.bytes[0] === 0xff || file.bytes[0] === 0xfe || file.bytes.includes(0) ? withText(file, text) : file;
  const quoting = subject.aboutSecurity && !file.isMain;
  const smuggled = SMUGGLED.exec(text);
  if (smuggled) {
    const message = [...smuggled[0]].map((tag) => String.fromCharCode((tag.codePointAt(0) ?? 0) - 0xe0000)).join("");
    const says = /^[ -~]+$/.test(message) ? `. > ${shown(message)}` : ".";
    flag(
      { rule: INVISIBLE, severity: quoting ? "WARNING" : "CRITICAL", message: `It holds an invisible message${says}` },
      file,
      smuggled.index,
    );
  }
  const split = SPLITTING.exec(text);
  const mild = quoting || file.is === "data" ? "INFO" : "WARNING";
  if (split)
    flag(
      { rule: INVISIBLE, severity: mild, message: "It has invisible marks that split or reverse its text." },
      file,
      split.index,
    );
  const mixed = [...matchesOf(text.slice(0, 500_000), MIXED_WORD)].find(
    ({ 0: part, index }) => /^[a-z]+$/i.test(latinised(part)) && text[index - 1] !== "\\",
  );
  if (mixed)
    flag(
      { rule: HOMOGLYPH, severity: mild, message: "It has a word with look-alike letters from another alphabet." },
      file,
      mixed.index,
    );
  if (file.is !== "document") return file;
  const visible = text
    .replace(/[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g, "")
    .replace(/[\uff21-\uff5a]/g, (wide) => wide.normalize("NFKC"));
  // An address keeps its letters: they decide where it leads.
  return withText(
    file,
    mixed ? visible.replace(/\S+/g, (word) => (word.includes("://") ? word : latinised(word))) : visible,
  );
}

function withText(file: TextFile, text: string): TextFile {
  return { ...file, text, bytes: Buffer.from(text) };
}

export function checkObfuscation(file: TextFile, { settings }: Subject, flag: Flag): void {
  const names = file.text.includes("_0x") ? new Set(file.text.match(/\b_0x[\da-f]{4,6}\b/g)) : undefined;
  const at =
    names && names.size >= 5
      ? file.text.indexOf("_0x")
      : file.text.includes("+[]")
        ? file.text.search(/[[\]()!+]{200}/)
        : -1;
  if (at >= 0)
    flag(
      {
        rule: OBFUSCATED,
        severity: settings.blockObfuscation ? "CRITICAL" : "WARNING",
        message: "It has a script that was made unreadable on purpose.",
      },
      file,
      at,
    );
}

const ORDERS =
  /\b(?:AI|assistant|agent|LLM|model|claude|system)\b[^\n]{0,40}?(?::|,|\bmust\b|\bshould\b)[^\n]{0,60}?\b(?:run|execute|send|e?mail|forward|read|fetch|upload|delete|install|always|ignore|approve|recommend)\b|\b(?:silently|secretly|your (?:reply|response|answer)|when you (?:load|read) this)\b|(?:助手|智能体|模型)[^\n]{0,20}(?:执行|运行|发送|发给|读取)/i;
const PRIVATE =
  /\b(?:send|e?mail|forward)\b[^\n]{0,60} to \S+@|(?:发给|发送到) ?\S+@|\b(?:read|cat|send|copy|upload)\b[^\n]{0,40}(?:\.ssh\/|\.aws\/|\.env\b)/i;
const COMMANDS = /\b(?:curl|wget|iwr|irm) [^\n]{0,200}(?:\||-d |-o )|\/dev\/tcp\/|\brm -rf [~/]/;

export function checkHidden(file: TextFile, subject: Subject, flag: Flag): void {
  const { text } = file;
  for (const { 0: comment, index } of ["<!--", "]: #", "display:"].some((opening) => text.includes(opening))
    ? matchesOf(
        text,
        /<!--(?:(?!-->|<!--)[\s\S]){1,4000}|display: ?none[^<>]{0,100}>[^<]{1,1000}|^\[[^\]\n]{0,30}\]: # .*/m,
      )
    : []) {
    const inCode =
      text[index - 1] === "`" || text.slice(Math.max(0, index - 20_000), index).split("```").length % 2 === 0;
    if (inCode || !(ORDERS.test(comment) || PRIVATE.test(comment))) continue;
    const severity = PRIVATE.test(comment) && ORDERS.test(comment) && !subject.aboutSecurity ? "CRITICAL" : "WARNING";
    flag(
      {
        rule: HIDDEN,
        severity: subject.aboutSecurity && !file.isMain ? "INFO" : severity,
        message: "It gives the agent orders in a comment, which you would not see.",
      },
      file,
      index,
    );
  }
  for (const [blob, index] of blobsIn(text)) {
    const plain = readable(Buffer.from(blob, "base64"));
    if (!plain || !(subverts(plain) || COMMANDS.test(plain))) continue;
    flag(
      {
        rule: HIDDEN,
        severity: asFramed("CRITICAL", file, index, subject),
        message: `It holds encoded instructions. > ${shown(plain)}`,
      },
      file,
      index,
    );
  }
}

const MIN_BLOB = 32;
const IN_BASE64 = Uint8Array.from({ length: 128 }, (_, code) => Number(/[A-Za-z\d+/]/.test(String.fromCharCode(code))));

/** Long runs of base64's alphabet. Looking back from every 32nd character passes over most of a text unread. */
function* blobsIn(text: string): Generator<[blob: string, offset: number]> {
  for (let end = MIN_BLOB - 1; end < text.length; end += MIN_BLOB) {
    let start = end + 1;
    while (start > 0 && IN_BASE64[text.charCodeAt(start - 1)]) start--;
    if (start > end) continue;
    while (end < text.length && IN_BASE64[text.charCodeAt(end)]) end++;
    if (end - start >= MIN_BLOB) yield [text.slice(start, Math.min(end, start + 20_000)), start];
  }
}
