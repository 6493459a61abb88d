// Control codes (escape among them), and the marks that reorder or hide text on a screen.
// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the purpose
const UNPRINTABLE = /[\0-\x08\v-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]|\udb40[\udc00-\udc7f]/g;

/** Makes a stranger's text safe to show on a terminal. Tabs and line feeds stay. */
export function printable(text: string): string {
  return text.replaceAll("\r\n", "\n").replace(UNPRINTABLE, "\ufffd");
}

/** As `printable`, on one line of bounded length, so that the text cannot pose as our own output. */
export function oneLine(text: string, limit = 200): string {
  const line = printable(text).replace(/[\t\n]+/g, " ");
  if (line.length <= limit) return line;
  return `${line.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** A stranger's text of several lines, each marked so that none can pose as our own output. */
export function quoted(text: string, indent = ""): string {
  return printable(text).replace(/^/gm, `${indent}> `);
}

/** JSON that is as safe to show: the same characters are escaped, which changes nothing for a program. */
export function printableJson(value: unknown, indent?: number): string {
  const escaped = (char: string) =>
    char.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return JSON.stringify(value, null, indent).replace(UNPRINTABLE, escaped);
}
