// Searches that stay linear in the length of the text, whatever it holds. A regular expression such as
// `a.{0,1600}b` or `a[^)]*b` starts afresh at every `a`, and takes minutes on a crafted 10 MiB line.

/** What may lie between two matches: at most so many characters, none of which `stop` matches. */
export type Gap = number | { within?: number; stop: RegExp };

export type Sequence = readonly [RegExp, ...(readonly [Gap, RegExp])[]];

export type Pattern = RegExp | Sequence;

const scanners = new WeakMap<RegExp, RegExp>();

/** The first match at or after a position. */
export function matchFrom(text: string, pattern: RegExp, position: number): RegExpExecArray | null {
  let scanner = scanners.get(pattern);
  if (!scanner) {
    scanner = new RegExp(pattern.source, `${pattern.flags}g`);
    scanners.set(pattern, scanner);
  }
  scanner.lastIndex = position;
  return scanner.exec(text);
}

export function* matchesOf(text: string, pattern: RegExp): Generator<RegExpExecArray> {
  for (let match = matchFrom(text, pattern, 0); match; match = matchFrom(text, pattern, endOf(match) + +!match[0])) {
    yield match;
  }
}

/** Where a string is next found, or else the end of the text. */
export function indexOrEnd(text: string, sought: string, position: number): number {
  const index = text.indexOf(sought, position);
  return index < 0 ? text.length : index;
}

export function endOf(match: RegExpExecArray): number {
  return match.index + match[0].length;
}

/** Finds the next match's index for positions that only grow, reading the text once. Infinity means none. */
export function cursor(text: string, pattern: RegExp): (position: number) => number {
  let next = -1;
  return (position) => {
    if (next < position) next = matchFrom(text, pattern, position)?.index ?? Number.POSITIVE_INFINITY;
    return next;
  };
}

/**
 * Whether the text holds a pattern, or the patterns of a sequence in order.
 *
 * @example has(text, [/curl/, [240, /\| sh/]]) // `curl`, then `| sh` after at most 240 characters
 */
export function has(text: string, pattern: Pattern): boolean {
  if (pattern instanceof RegExp) return pattern.test(text);
  const [first, ...steps] = pattern;
  if (!first.test(text) || !steps.every(([, next]) => next.test(text))) return false;
  let ends = Array.from(matchesOf(text, first), endOf);
  for (const [gap, next] of steps) ends = advance(text, ends, gap, next);
  return ends.length > 0;
}

/** The ends of those matches of `pattern` that start an allowed gap after one of `ends`. */
function advance(text: string, ends: number[], gap: Gap, pattern: RegExp): number[] {
  const { within = text.length, stop = undefined } = typeof gap === "number" ? { within: gap } : gap;
  const nextStop = stop && cursor(text, stop);
  const reached: number[] = [];
  let latest = 0;
  for (
    let match = matchFrom(text, pattern, ends[0] ?? text.length + 1);
    match;
    match = matchFrom(text, pattern, match.index + 1)
  ) {
    while ((ends[latest + 1] ?? Number.POSITIVE_INFINITY) <= match.index) latest++;
    const from = ends[latest] ?? 0;
    if (match.index - from <= within && (!nextStop || nextStop(from) >= match.index)) reached.push(endOf(match));
  }
  return reached.sort((a, b) => a - b);
}

export function hasAny(text: string, ...patterns: Pattern[]): boolean {
  return patterns.some((pattern) => has(text, pattern));
}

export function hasAll(text: string, ...patterns: Pattern[]): boolean {
  return patterns.every((pattern) => has(text, pattern));
}

/** A gap that stays on one line. */
export const SAME_LINE = { stop: /\n/ };

/** A gap that stays before the next closing parenthesis. */
export const SAME_CALL = { stop: /\)/ };

/** A gap of any length. */
export const LATER = Number.POSITIVE_INFINITY;
