import { createHash } from "node:crypto";
import { fstatSync, readSync } from "node:fs";
import { causeOf } from "@clawkit/runtime";
import { withOpen } from "./reading.ts";
import type { Share, Skipped } from "./walk.ts";

export interface Digest {
  path: string;
  sha256: string;
  bytes: number;
  /** The same for hard links to one file. */
  identity: string;
}

export function digestFiles(shares: Iterable<Share>): (Digest | Skipped)[][] {
  const chunk = Buffer.allocUnsafeSlow(1024 * 1024);

  function digestOf(file: number) {
    const { size, dev, ino } = fstatSync(file, { bigint: true });
    const hash = createHash("sha256");
    for (let left = Number(size), read = 1; left > 0 && read > 0; left -= read) {
      read = readSync(file, chunk, 0, chunk.length, null);
      hash.update(chunk.subarray(0, read));
    }
    return { sha256: hash.digest("hex"), bytes: Number(size), identity: `${dev} ${ino}` };
  }

  return Array.from(shares, ({ folder, names }) =>
    names.map((name) => {
      const path = `${folder}/${name}`;
      try {
        return { path, ...withOpen(path, digestOf) };
      } catch (error) {
        return { path, reason: causeOf(error) };
      }
    }),
  );
}
