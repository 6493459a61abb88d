// One pass over a file's bytes finds the clues of every rule at once, so that most files are never even decoded.
// Case, white space and all that is not ASCII are ignored, in the file and in the clues alike.

/** Stands for a group of words, any of which is a reason to look closer. */
export type Clues = number & { readonly clues: unique symbol };

/** For each group that a file holds, the byte offsets at which its words end. */
export type Sightings = (number[] | undefined)[];

const FOLDED = Uint8Array.from({ length: 256 }, (_, byte) => {
  if (byte <= 32 || byte > 126) return 0;
  return byte >= 65 && byte <= 90 ? byte + 32 : byte;
});

/** The words, by their last four characters packed into an integer. */
const WORDS = new Map<number, { group: Clues; chars: Uint8Array; all: boolean }[]>();

/** Marks the hashes of those integers, so that most positions cost one look-up. */
const ENDINGS = new Uint8Array(1 << 16);
const SPREAD = 0x31c88647;

let groups = 0;

/** Registers words of four characters or more. Call it as a module loads: a file is sifted only for what is known by then. */
export function clues(words: readonly string[], sightings: "first" | "all" = "first"): Clues {
  const group = groups++ as Clues;
  for (const word of words) {
    const chars = Buffer.from(word.toLowerCase().replace(/\s/g, ""));
    const ending = chars.readInt32BE(chars.length - 4);
    ENDINGS[Math.imul(ending, SPREAD) >>> 16] = 1;
    WORDS.set(ending, [...(WORDS.get(ending) ?? []), { group, chars, all: sightings === "all" }]);
  }
  return group;
}

export function sift(bytes: Uint8Array): Sightings {
  const sightings: Sightings = new Array(groups);
  let ending = 0;
  for (let at = 0, length = bytes.length; at < length; at++) {
    const char = FOLDED[bytes[at] as number] as number;
    // Shifts by 8 for a character and by 0 for none, without a branch that would be mispredicted at every space.
    ending = (ending << ((-char >> 31) & 8)) | char;
    if (ENDINGS[Math.imul(ending, SPREAD) >>> 16] !== 0 && char !== 0) note(bytes, at, ending, sightings);
  }
  return sightings;
}

function note(bytes: Uint8Array, end: number, ending: number, sightings: Sightings): void {
  const words = WORDS.get(ending);
  if (!words) return;
  for (const { group, chars, all } of words) {
    if (sightings[group] && !all) continue;
    let unmatched = chars.length;
    for (let at = end; unmatched > 0 && at >= 0; at--) {
      const char = FOLDED[bytes[at] as number];
      if (char === chars[unmatched - 1]) unmatched--;
      else if (char !== 0) break;
    }
    if (unmatched === 0 && !sightings[group]?.push(end)) sightings[group] = [end];
  }
}
