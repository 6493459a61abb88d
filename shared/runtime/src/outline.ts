import { oneLine, printable } from "./untrusted.ts";

const MAX_DEPTH = 6;
const NAME_WIDTH = 60;
/** An outline has at most this many times `width` in characters. */
const ROOM = 120;
const SHORTEST_LINE = 80;

interface Layout {
  width: number;
  /** Each item of a list gets one line. */
  compact: boolean;
  /** Set once any text has been shortened. */
  wasCut: boolean;
}

type Entry = [name: string, value: unknown];

const isWhole = ({ width }: Layout) => width === Number.POSITIVE_INFINITY;
const isFlat = (value: unknown) => !value || typeof value !== "object";
const indented = (lines: string[]) => lines.map((line) => `  ${line}`);

function fitted(text: string, limit: number, layout: Layout): string {
  if (text.length <= limit) return text;
  layout.wasCut = true;
  return `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

const joined = (text: string) => oneLine(text, Number.POSITIVE_INFINITY);

function entriesOf(value: object, layout: Layout): Entry[] {
  return Object.entries(value)
    .filter(([, each]) => each !== undefined && (isWhole(layout) || (each !== null && each !== "")))
    .map(([name, each]) => [isWhole(layout) ? joined(name) : fitted(joined(name), NAME_WIDTH, layout), each]);
}

/** The text of what needs no lines below its name. Words share a line only if commas still tell them apart. */
function textOf(value: unknown, depth: number, layout: Layout): string | undefined {
  if (isFlat(value)) return value === "" ? '""' : fitted(printable(`${value}`), layout.width, layout);
  if (depth > MAX_DEPTH) return fitted(printable(JSON.stringify(value)), layout.width, layout);
  if (!Array.isArray(value)) return entriesOf(value as object, layout).length > 0 ? undefined : "none";
  if (!value.every((each) => isFlat(each) && /^[^,\n]+$/.test(`${each}`))) return undefined;
  const words = printable(value.join(", ")) || "none";
  return words.length <= layout.width ? words : undefined;
}

/** A text of several lines is set below a `|`, so that none of them reads as a field. */
function after(label: string, text: string): string[] {
  return text.includes("\n") ? [`${label} |`, ...indented(text.split("\n"))] : [`${label} ${text}`];
}

/** An item's fields side by side, and below them any lists that it has. */
function compactLines(item: object, depth: number, layout: Layout): string[] {
  const [parts, lists]: [string[], string[][]] = [[], []];
  const gather = (value: object, prefix: string, level: number) => {
    for (const [name, each] of entriesOf(value, layout)) {
      const text = textOf(each, level, layout);
      if (text !== undefined) parts.push(`${prefix}${name}: ${fitted(joined(text), layout.width / 2, layout)}`);
      else if (Array.isArray(each)) lists.push([`${prefix}${name}:`, ...indented(linesOf(each, level, layout))]);
      else gather(each as object, `${prefix}${name}.`, level + 1);
    }
  };
  gather(item, "", depth + 1);
  return [...(parts.length > 0 ? [parts.join("; ")] : []), ...lists.flat()];
}

function linesOf(value: object, depth: number, layout: Layout): string[] {
  if (!Array.isArray(value))
    return entriesOf(value, layout).flatMap(([name, each]) => {
      const text = textOf(each, depth + 1, layout);
      if (text !== undefined) return after(`${name}:`, text);
      return [`${name}:`, ...indented(linesOf(each as object, depth + 1, layout))];
    });
  return value.flatMap((item) => {
    const text = textOf(item, depth + 1, layout);
    if (text !== undefined) return after("-", layout.compact ? joined(text) : text);
    const lines = (layout.compact && !Array.isArray(item) ? compactLines : linesOf)(item, depth + 1, layout);
    return lines.map((line, index) => (index ? "  " : "- ") + line);
  });
}

function laidOut(value: unknown, layout: Layout): string[] {
  if (!isFlat(value) && entriesOf(value as object, layout).length === 0) return [];
  return textOf(value, 0, layout)?.split("\n") ?? linesOf(value as object, 0, layout);
}

/**
 * A service's reply as text, with each line marked as another's words. A value may be `width` long, and Infinity prints
 * everything. A long reply gets a line for each item, since paging goes on from the last. Whatever is cut is owned up to.
 */
export function outline(value: unknown, width = 600): string {
  let layout = { width, compact: false, wasCut: false };
  let lines = laidOut(value, layout);
  if (lines.length > width / 5) {
    layout = { width, compact: true, wasCut: false };
    lines = laidOut(value, layout);
  }
  const longest = Math.max(SHORTEST_LINE, Math.floor((width * ROOM) / lines.length));
  const shown = lines.map((line) => `> ${fitted(line, longest, layout)}`);
  // The newest may be at either end.
  const atEachEnd = Math.ceil((width * ROOM) / SHORTEST_LINE / 2);
  const excess = shown.length - 2 * atEachEnd;
  if (excess > 0) shown.splice(atEachEnd, excess, `Lines left out here: ${excess}. --json has them all.`);
  if (layout.wasCut) shown.push("Text that ends in … was cut. --json has it whole.");
  return shown.join("\n");
}
