import { HOLE, mergeTaints, taintsOf, type Value } from "./value.ts";

export type Encoding = "base64" | "hex" | "reversed" | "rot13" | "opaque";

const DECODERS: Record<Encoding, (text: string) => string | undefined> = {
  base64: (text) => readable(Buffer.from(text, "base64")),
  hex: (text) => readable(Buffer.from(text.replace(/\s/g, ""), "hex")),
  reversed: (text) => [...text].reverse().join(""),
  rot13: (text) =>
    text.replace(/[a-z]/gi, (letter) => String.fromCharCode(letter.charCodeAt(0) + (/[a-m]/i.test(letter) ? 13 : -13))),
  opaque: () => undefined,
};

/** The bytes as text, if that is what they are. PowerShell encodes its commands as UTF-16. */
export function readable(bytes: Buffer): string | undefined {
  const text = bytes.toString(bytes[1] === 0 ? "utf16le" : "utf8");
  return text === "" || /[^\P{C}\t\r\n]|\ufffd/u.test(text) ? undefined : text;
}

export function decode(value: Value, encoding: Encoding): Value {
  const texts = value.texts.map((text) => (text.includes(HOLE) ? HOLE : (DECODERS[encoding](text.trim()) ?? HOLE)));
  return markDecoded({ texts, taints: taintsOf([value]) }, encoding);
}

export function markDecoded(value: Value, name: string): Value {
  return { ...value, taints: mergeTaints(value.taints, [{ kind: "decoded", name }]) };
}

const CONTROLS: Record<string, string> = { n: "\n", r: "\r", t: "\t", "\n": "" };
const ESCAPE = /\\(?:x([\da-f]{2})|u\{([\da-f]{1,5})\}|u([\da-f]{4})|([0-7]{2,3})|([\s\S]))/gi;

/** Resolves the backslash escapes that JavaScript, Python and `$'…'` have in common. */
export function resolveEscapes(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(ESCAPE, (whole, byte, braced, unit, octal, other) => {
    if (other) return CONTROLS[other] ?? (/\w/.test(other) ? whole : other);
    return String.fromCodePoint(octal ? Number.parseInt(octal, 8) : Number.parseInt(byte ?? braced ?? unit, 16));
  });
}

/** Whether plain letters are written as escapes, which has no use but to hide them. */
export function hidesLetters(source: string): boolean {
  return /\\(?:x|u00|u\{0*)(?:[46][1-9a-f]|[57][\da])|\\1[0-7]{2}\\1[0-7]{2}/i.test(source);
}
