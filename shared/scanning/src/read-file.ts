import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";

const SLAB_BYTES = 1024 * 1024;
const MIN_ROOM = 64 * 1024;

let slab = Buffer.alloc(0);

/**
 * A regular file's bytes, or only its size if that is over the limit.
 * Most files are small, so this reads straight into a shared slab, which halves the system calls.
 */
export function readUpTo(path: string, limit: number): Buffer | number {
  if (slab.length < MIN_ROOM) slab = Buffer.allocUnsafeSlow(SLAB_BYTES);
  const file = openSync(path, "r");
  try {
    const read = readSync(file, slab, 0, slab.length, 0);
    if (read < slab.length) {
      if (read > limit) return read;
      const bytes = slab.subarray(0, read);
      slab = slab.subarray(read);
      return bytes;
    }
    const { size } = fstatSync(file);
    return size > limit ? size : readFileSync(file);
  } finally {
    closeSync(file);
  }
}
