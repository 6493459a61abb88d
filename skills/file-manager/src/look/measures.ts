import { fstatSync, lstatSync, readSync } from "node:fs";
import { causeOf } from "@clawkit/runtime";
import { withOpen } from "./reading.ts";
import type { Share, Skipped } from "./walk.ts";

const HEAD_BYTES = 8192;

/** For each file of a share, in order. One that could not be read has the size -1. */
export interface Measures {
  sizes: number[];
  /** Quick checksums of their first bytes. Files that differ in these need not be compared. */
  heads: number[];
  skipped: Skipped[];
}

export function measureFiles(shares: Iterable<Share>, { heads: withHeads }: { heads: boolean }): Measures[] {
  const head = Buffer.allocUnsafeSlow(HEAD_BYTES + 4);
  const words = new Int32Array(head.buffer);
  let checksum = 0;

  /** A short read gives the size too, which spares a system call for most files. */
  function sizeAndHead(file: number): number {
    const read = readSync(file, head, 0, HEAD_BYTES, null);
    head.writeInt32LE(0, read);
    checksum = 0;
    for (let index = 0; index * 4 < read; index++)
      checksum = Math.imul(((checksum << 5) | (checksum >>> 27)) ^ (words[index] as number), 0x2545f491);
    return read < HEAD_BYTES ? read : fstatSync(file).size;
  }

  return Array.from(shares, ({ folder, names }) => {
    const measures: Measures = { sizes: [], heads: [], skipped: [] };
    for (const name of names) {
      const path = `${folder}/${name}`;
      try {
        measures.sizes.push(withHeads ? withOpen(path, sizeAndHead) : lstatSync(path).size);
      } catch (error) {
        measures.sizes.push(-1);
        measures.skipped.push({ path, reason: causeOf(error) });
      }
      if (withHeads) measures.heads.push(checksum);
    }
    return measures;
  });
}
