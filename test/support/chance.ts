import { createHash } from "node:crypto";

/** Like `Math.random`, and the same in every run. */
export function seeded(seed) {
  let drawn = 0;
  return () => createHash("sha256").update(`${seed} ${drawn++}`).digest().readUInt32BE() / 2 ** 32;
}
