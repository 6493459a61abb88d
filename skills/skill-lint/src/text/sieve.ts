// One pass over a file's bytes tells, for every rule, whether the file is worth decoding and searching.
// It records each run of four characters in a Bloom filter, ignoring case, white space and all that is not ASCII.

/** Words of which a text must hold one for a rule to fire. */
export type Clues = readonly (readonly number[])[];

/** False means that no clue is there. True means that one may be. */
export type Sieve = (clues: Clues) => boolean;

const SPREAD = 0x9e3779b1;

const FOLDED = Uint8Array.from({ length: 256 }, (_, byte) => {
  if (byte <= 32 || byte > 126) return 0;
  return byte >= 65 && byte <= 90 ? byte + 32 : byte;
});

/** Each word needs four characters besides white space. */
export function clues(...words: string[]): Clues {
  return words.map((word) => {
    const runs: number[] = [];
    let run = 0;
    for (let at = 0; at < word.length; at++) {
      const char = FOLDED[word.charCodeAt(at)];
      if (!char) continue;
      run = (run << 8) | char;
      if (run >>> 24) runs.push(Math.imul(run, SPREAD));
    }
    if (runs.length === 0) throw new Error(`The clue "${word}" is too short.`);
    return runs;
  });
}

export function sieveOf(bytes: Uint8Array): Sieve {
  // About 16 bits for each byte, up to what the processor's first cache holds.
  const shift = Math.min(23, Math.max(14, Math.clz32(bytes.length) - 3));
  const bits = fill(new Int32Array(1 << (27 - shift)), shift, bytes);
  return (words) => {
    for (const runs of words) {
      let found = 0;
      for (const run of runs) {
        const bit = run >>> shift;
        if (!((bits[bit >>> 5] ?? 0) & (1 << bit))) break;
        found++;
      }
      if (found === runs.length) return true;
    }
    return false;
  };
}

function fill(bits: Int32Array, shift: number, bytes: Uint8Array): Int32Array {
  const folded = FOLDED;
  let run = 0;
  for (let at = 0; at < bytes.length; at++) {
    const char = folded[bytes[at] as number] as number;
    // Shifts by 8 for a character and by 0 for none, without a branch that would be mispredicted at every space.
    run = (run << ((-char >> 31) & 8)) | char;
    const bit = Math.imul(run, SPREAD) >>> shift;
    bits[bit >>> 5] = (bits[bit >>> 5] as number) | (1 << bit);
  }
  return bits;
}
