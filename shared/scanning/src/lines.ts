import { hasAny, matchFrom, type Pattern } from "./search.ts";

/** A place in a text. Lines are split on LF alone and count from 1, as ClawHub counts them. */
export interface Line {
  line: number;
  text: string;
  /** Where the line starts in the whole text. */
  start: number;
}

/** Finds the lines of offsets that only grow, reading the text once. */
export function lineFinder(text: string): (offset: number) => Line {
  let line = 1;
  let start = 0;
  let end = text.indexOf("\n");
  return (offset) => {
    while (end >= 0 && end < offset) {
      line++;
      start = end + 1;
      end = text.indexOf("\n", start);
    }
    return { line, start, text: text.slice(start, end < 0 ? undefined : end) };
  };
}

export function lineAt(text: string, offset: number): Line {
  return lineFinder(text)(offset);
}

/** Each line on which a match of `clue` starts: far cheaper than trying a rule on every line. */
export function* linesWith(text: string, clue: RegExp): Generator<Line> {
  let match = matchFrom(text, clue, 0);
  if (!match) return;
  const find = lineFinder(text);
  while (match) {
    const found = find(match.index);
    yield found;
    match = matchFrom(text, clue, found.start + found.text.length + 1);
  }
}

/** The first line with a clue that also passes a test. */
export function findLine(text: string, clue: RegExp, test: (line: Line) => boolean): Line | undefined {
  for (const line of linesWith(text, clue)) if (test(line)) return line;
  return undefined;
}

/** The first line that matches one of the patterns by itself, or else line 1. */
export function firstLine(text: string, ...patterns: Pattern[]): Line {
  const found = patterns.flatMap((pattern) => {
    const clue = pattern instanceof RegExp ? pattern : pattern[0];
    return findLine(text, clue, (line) => hasAny(line.text, pattern)) ?? [];
  });
  return found.sort((a, b) => a.line - b.line)[0] ?? lineAt(text, 0);
}

/** A line together with some lines before and after it. */
export function around(text: string, line: Line, before: number, after = 0): string {
  let start = line.start;
  let end = line.start + line.text.length;
  for (let step = 0; step < before && start > 0; step++) start = start > 1 ? text.lastIndexOf("\n", start - 2) + 1 : 0;
  for (let step = 0; step < after && end >= 0; step++) end = text.indexOf("\n", end + 1);
  return text.slice(start, end < 0 ? undefined : end);
}

/** The line at a byte offset, without decoding the rest of the file. */
export function lineAtByte(bytes: Buffer, offset: number): Omit<Line, "start"> {
  const start = offset > 0 ? bytes.lastIndexOf(10, offset - 1) + 1 : 0;
  const end = bytes.indexOf(10, offset);
  return {
    line: lineAt(bytes.toString("latin1", 0, start), start).line,
    text: bytes.toString("utf8", start, end < 0 ? undefined : end),
  };
}
