import type { Publishing } from "../target/bundle.ts";
import type { Target } from "../target/discover.ts";
import { type Linted, lintTarget } from "./target.ts";

/** A list of targets that several threads work through together. */
export interface Queue {
  targets: Target[];
  publishing: Publishing;
  /** In shared memory: the index of the first target that no thread has taken. */
  next: Int32Array;
}

export async function drain({ targets, publishing, next }: Queue): Promise<[index: number, linted: Linted][]> {
  const results: [number, Linted][] = [];
  for (;;) {
    const index = Atomics.add(next, 0, 1);
    const target = targets[index];
    if (!target) return results;
    results.push([index, await lintTarget(target, publishing)]);
  }
}
