import type { Digest } from "./digests.ts";
import { inThreads } from "./threads.ts";
import { type Skipped, sharesOf } from "./walk.ts";

export interface Duplicates {
  /** Of each file. */
  bytes: number;
  /** What keeping only one would free. Hard links to one file take no extra room. */
  wasted: number;
  sha256: string;
  paths: string[];
}

/** Hashes in full the files that could have a twin, and returns those that do. */
export async function confirmDuplicates(candidates: string[], skipped: Skipped[]): Promise<Duplicates[]> {
  const groups = new Map<string, Digest[]>();
  for (const file of (
    await inThreads(
      "digestFiles",
      sharesOf(
        "",
        candidates.map((path) => path.slice(1)),
      ),
      undefined,
    )
  ).flat()) {
    if ("reason" in file) skipped.push(file);
    else if (!groups.get(file.sha256)?.push(file)) groups.set(file.sha256, [file]);
  }
  const duplicates = [...groups].map(([sha256, files]) => {
    const bytes = files[0]?.bytes ?? 0;
    const wasted = bytes * (new Set(files.map(({ identity }) => identity)).size - 1);
    return { bytes, wasted, sha256, paths: files.map(({ path }) => path).sort() };
  });
  return duplicates
    .filter(({ wasted }) => wasted > 0)
    .sort((a, b) => b.wasted - a.wasted || (a.sha256 < b.sha256 ? -1 : 1));
}
