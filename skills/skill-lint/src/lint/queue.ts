import type { Publishing } from "../target/bundle.ts";
import type { Target } from "../target/discover.ts";
import { type Linted, type Loaded, lintBatch, load } from "./batch.ts";

const BATCH_TARGETS = 32;
const BATCH_BYTES = 2 * 1024 * 1024;

/** A list of targets that several threads work through together. */
export interface Queue {
  targets: Target[];
  publishing: Publishing;
  /** In shared memory: the index of the first target that no thread has taken. */
  next: Int32Array;
}

export function createQueue(targets: Target[], publishing: Publishing): Queue {
  return { targets, publishing, next: new Int32Array(new SharedArrayBuffer(4)) };
}

/** Lints targets until none is left, and returns the results of those that this thread took. */
export async function drain({ targets, publishing, next }: Queue): Promise<Linted[]> {
  const results: Linted[] = [];
  let batch: Loaded[] = [];
  let bytes = 0;
  const take = () => targets[Atomics.add(next, 0, 1)];
  for (let target = take(); target; target = take()) {
    const loaded = await load(target, publishing);
    for (const { size } of loaded.bundle?.files ?? []) bytes += size;
    if (batch.push(loaded) < BATCH_TARGETS && bytes < BATCH_BYTES) continue;
    results.push(...lintBatch(batch));
    batch = [];
    bytes = 0;
  }
  return [...results, ...lintBatch(batch)];
}
