import { createHash } from "node:crypto";
import { fstatSync, readSync } from "node:fs";
import { causeOf } from "@clawkit/runtime";
import { withOpen } from "./reading.ts";
import type { Skipped } from "./walk.ts";

export interface Duplicates {
  /** Of each file. */
  bytes: number;
  /** What keeping only one would free. Hard links to one file take no extra room. */
  wasted: number;
  sha256: string;
  paths: string[];
}

/** Hashes in full each set of files that could be the same, and returns those that are. */
export function confirmDuplicates(candidates: Iterable<string[]>, skipped: Skipped[]): Duplicates[] {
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

  const duplicates: Duplicates[] = [];
  for (const paths of candidates) {
    const groups = new Map<string, { bytes: number; paths: string[]; identities: Set<string> }>();
    for (const path of paths) {
      try {
        const { sha256, bytes, identity } = withOpen(path, digestOf);
        const group = groups.get(sha256) ?? { bytes, paths: [], identities: new Set() };
        groups.set(sha256, group);
        group.paths.push(path);
        group.identities.add(identity);
      } catch (error) {
        skipped.push({ path, reason: causeOf(error) });
      }
    }
    for (const [sha256, { bytes, paths: same, identities }] of groups) {
      if (identities.size > 1)
        duplicates.push({ bytes, wasted: bytes * (identities.size - 1), sha256, paths: same.sort() });
    }
  }
  return duplicates.sort((a, b) => b.wasted - a.wasted || (a.sha256 < b.sha256 ? -1 : 1));
}
