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

// The last few characters are kept in one integer, five bits each, and the last four of them pick a slot.
const SCALES = FOLDED.map((char) => (char ? 32 : 1));
const DIGITS = FOLDED.map((char) => char & 31);
const SPREAD = 0x88647 << 12;
const slotOf = (window: number) => Math.imul(window, SPREAD) >>> 18;

/** For each slot, a bit for each character that comes before those four in some word. Most positions stop here. */
const FIFTH_LAST = new Int32Array(1 << 14);

const WORDS = new Map<number, { group: Clues; chars: Uint8Array; all: boolean }[]>();

let groups = 0;

/** The characters up to where `nextCandidate` last stopped. */
let recent = 0;

/** Registers words of four characters or more. Call it as a module loads: a file is sifted only for what is known by then. */
export function clues(words: readonly string[], sightings: "first" | "all" = "first"): Clues {
  const group = groups++ as Clues;
  for (const word of words) {
    const chars = Buffer.from(word.toLowerCase().replace(/\s/g, ""));
    if (chars.length < 4) throw new Error(`The clue "${word}" is too short.`);
    const ending = chars.reduce((packed, char) => (packed << 5) | (char & 31), 0);
    const slot = slotOf(ending);
    FIFTH_LAST[slot] = (FIFTH_LAST[slot] ?? 0) | (chars.length > 4 ? 1 << (ending >>> 20) : -1);
    WORDS.set(slot, [...(WORDS.get(slot) ?? []), { group, chars, all: sightings === "all" }]);
  }
  return group;
}

export function sift(bytes: Uint8Array): Sightings {
  const sightings: Sightings = new Array(groups);
  for (let end = nextCandidate(bytes, 0); end < bytes.length; end = nextCandidate(bytes, end + 1)) {
    for (const { group, chars, all } of WORDS.get(slotOf(recent)) ?? []) {
      if ((all || !sightings[group]) && endsWith(bytes, end, chars) && !sightings[group]?.push(end))
        sightings[group] = [end];
    }
  }
  return sightings;
}

/** The hot loop. It calls nothing, so that it stays in registers. */
function nextCandidate(bytes: Uint8Array, start: number): number {
  let window = recent | 0;
  let at = start;
  for (const { length } = bytes; at < length; at++) {
    const byte = bytes[at] as number;
    // Multiplying by 1 and adding 0 passes over a space, without a branch that would be mispredicted at each.
    window = (Math.imul(window, SCALES[byte] as number) + (DIGITS[byte] as number)) | 0;
    if (((FIFTH_LAST[Math.imul(window, SPREAD) >>> 18] as number) >> (window >> 20)) & 1 && FOLDED[byte] !== 0) break;
  }
  recent = window;
  return at;
}

function endsWith(bytes: Uint8Array, end: number, chars: Uint8Array): boolean {
  let unmatched = chars.length;
  for (let at = end; unmatched > 0 && at >= 0; at--) {
    const char = FOLDED[bytes[at] as number];
    if (char === chars[unmatched - 1]) unmatched--;
    else if (char !== 0) break;
  }
  return unmatched === 0;
}
