import { distance } from "fastest-levenshtein";

/** The candidate that `word` is probably a slip for, if any is close enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = Math.min(3, Math.ceil(word.length / 3) + 1, word.length - 1);
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > limit) continue;
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits > limit) continue;
    best = candidate;
    limit = edits - 1;
  }
  return best;
}

/** " Did you mean …?" to follow a sentence, or nothing. */
export function didYouMean(word: string, candidates: Iterable<string>, prefix = ""): string {
  const guess = nearest(word, candidates);
  return guess === undefined ? "" : ` Did you mean ${prefix}${guess}?`;
}
