// How ClawHub's quality gate measures the body of a SKILL.md.
import { matchesOf } from "@clawkit/scanning";

let segmenter: Intl.Segmenter | undefined;

/** What Unicode's word rules come to where all the letters are ASCII. A property test holds it to the segmenter. */
const ASCII_WORD = /(?:[a-z\d]|_\w)\w*(?:(?:(?<=[a-z])['.:](?=[a-z])|(?<=\d)[',.;](?=\d))\w+)*/g;

/** Anything but ASCII and the dashes, arrows, box lines and emoji that never join a word. */
const NEEDS_SEGMENTER =
  /[^\t-~–—•“”…\u2190-\u21ff\u2300-\u23ff\u2500-\u2767\u2b00-\u2bff\u{1f300}-\u{1f3fa}\u{1f400}-\u{1faff}](?<![^\t-~]\ufe0f)/u;

/** The words of a text in lower case, as `Intl.Segmenter` finds them, which is slow. It may stop once it has `enough`. */
export function wordsOf(text: string, enough = Number.POSITIVE_INFINITY): string[] {
  const words: string[] = [];
  // On Node 20 each segment costs a copy of the whole input, so even a long line goes in pieces.
  for (const [piece] of matchesOf(text, /[^\n]{1,500}(?=\s|$)|[^\n]{1,500}/u)) {
    if (NEEDS_SEGMENTER.test(piece)) {
      segmenter ??= new Intl.Segmenter(undefined, { granularity: "word" });
      for (const { segment, isWordLike } of segmenter.segment(piece)) if (isWordLike) words.push(segment.toLowerCase());
    } else {
      words.push(...(piece.toLowerCase().match(ASCII_WORD) ?? []));
    }
    if (words.length >= enough) break;
  }
  return words;
}

/** Each match starts a word of its own, so counting them gives a quick lower bound. */
export const WORD_START = /[ \n*`("/，。、（）][A-Za-zа-яぁ-ゖ一-龥가-힣]/g;

/** Counts the matches of a global pattern that is never empty, stopping at `enough`. */
export function countUpTo(text: string, pattern: RegExp, enough: number): number {
  let count = 0;
  pattern.lastIndex = 0;
  while (count < enough && pattern.test(text)) count++;
  return count;
}

/** The first lines that are not blank, without their indentation. */
function openingOf(body: string, count: number): string[] {
  const lines = [];
  for (const [line] of matchesOf(body, /\S[^\n]*/)) if (lines.push(line) === count) break;
  return lines;
}

const MARKER = /^(?:#{1,3} |[-*]\s+|\d+\.\s+)?/;

function kindOf(line: string): string {
  const marker = MARKER.exec(line.trimEnd())?.[0] ?? "";
  return marker === "" ? "p" : marker[0] === "#" ? `${marker.length - 1}` : /\d/.test(marker) ? "n" : "b";
}

/** Quick to find, and equal for any two bodies of the same shape. */
export function outlineOf(body: string): string {
  // Each line becomes a comma, after its hashes if it is a heading.
  const opening = /^\s*(?:\S[^\n]*(?:\n\s*|$)){0,32}/.exec(body)?.[0] ?? "";
  return opening.trim().replace(/(?:(#{1,3}) (?=[^\n]*\S)|\S)[^\n]*\s*/g, "$1,");
}

/** What ClawHub compares to spot skills that came from one template: the kind and length class of 80 lines. */
export function shapeOf(body: string): string {
  const lengthClass = (words: number) => (words < 3 ? "s" : words < 7 ? "m" : "l");
  return openingOf(body, 80)
    .map((line) => kindOf(line) + lengthClass(wordsOf(line.replace(MARKER, ""), 7).length))
    .join("");
}
