// Quick tests for whether some code shows a sign. One pass over a file's bytes finds the words of all signs, and a
// pattern is first tried just around those, which is many times quicker than on all of the code.
import { clues, type Sightings } from "@clawkit/scanning";

/** A file, as the sieve saw it. */
export interface Sifted {
  bytes: Buffer;
  seen: Sightings;
  /** The signs that were looked for in it so far. */
  shows: Map<RegExp, boolean>;
}

export type Sign = (code: string, file: Sifted) => boolean;

const REACH = 60;

/** `pattern` must have one of the comma-separated words in each match, and look no further than 50 characters from it. */
export function sign(words: string, pattern: RegExp): Sign {
  const group = clues(words.trim().split(/,\s+/), "all");
  return (code, { bytes, seen, shows }) => {
    const places = seen[group];
    if (!places) return false;
    if (!shows.has(pattern)) {
      const isNear = (at: number) => pattern.test(bytes.toString("utf8", Math.max(0, at - REACH), at + REACH));
      shows.set(pattern, places.length * REACH * 8 > bytes.length || places.some(isNear));
    }
    return shows.get(pattern) === true && pattern.test(code);
  };
}

/** Names of files and folders, which count only where they stand as a part of a path. */
export function pathNames(names: string): Sign {
  const any = names.trim().split(/,\s+/).join("|").replaceAll(".", "\\.");
  return sign(names, new RegExp(`["'\`/\\\\ ](?:${any})(?![a-z])`, "i"));
}
