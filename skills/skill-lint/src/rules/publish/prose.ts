// How ClawHub's quality gate measures the body of a SKILL.md.
import { matchesOf } from "../../text/search.ts";

let segmenter: Intl.Segmenter | undefined;

/** The words of a text, in lower case. Segmenting is slow, so callers first see whether they can do without. */
export function wordsOf(text: string): string[] {
  segmenter ??= new Intl.Segmenter(undefined, { granularity: "word" });
  const words: string[] = [];
  // On Node 20 each segment costs a copy of the whole input, so it goes in pieces, cut between words where possible.
  for (const [piece] of matchesOf(text, /.{1,500}(?=\s|$)|.{1,500}/su)) {
    for (const { segment, isWordLike } of segmenter.segment(piece)) if (isWordLike) words.push(segment.toLowerCase());
  }
  return words;
}

/** Counts matches, stopping at `enough`. */
export function countUpTo(text: string, pattern: RegExp, enough: number): number {
  let count = 0;
  for (const _ of matchesOf(text, pattern)) if (++count >= enough) break;
  return count;
}

/** The kind of each of the first 80 lines that are not blank, with its text after any marker. */
export function outlineOf(body: string): { kind: string; text: string }[] {
  const outline = [];
  for (const [line] of matchesOf(body, /\S[^\n]*/)) {
    const marker = /^(?:#{1,3} |[-*]\s+|\d+\.\s+)/.exec(line.trimEnd())?.[0] ?? "";
    const kind = marker[0] === "#" ? `${marker.length - 1}` : marker === "" ? "p" : /\d/.test(marker) ? "n" : "b";
    if (outline.push({ kind, text: line.slice(marker.length) }) === 80) break;
  }
  return outline;
}

/** What ClawHub compares to spot skills that came from one template: the outline, with each line's length class. */
export function shapeOf(body: string): string {
  const lengthClass = (words: number) => (words < 3 ? "s" : words < 7 ? "m" : "l");
  return outlineOf(body)
    .map(({ kind, text }) => kind + lengthClass(wordsOf(text.slice(0, 1000)).length))
    .join("");
}
