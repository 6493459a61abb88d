import type { Publishing } from "../target/bundle.ts";
import type { Target } from "../target/discover.ts";
import type { Linted } from "./batch.ts";
import { createQueue, drain, type Queue } from "./queue.ts";
import { tuneForLargeRun } from "./tuning.ts";

/** A thread must load and warm up, which pays only from about this many targets each. */
const TARGETS_PER_THREAD = 150;

/** Each costs about 45 MB. */
const MAX_THREADS = 4;

/** Lints targets on as many threads as help, this one among them. Results are in the targets' order. */
export async function lintAll(targets: Target[], publishing: Publishing): Promise<Linted[]> {
  const queue = createQueue(targets, publishing);
  const wanted = Math.min(MAX_THREADS, Math.floor(targets.length / TARGETS_PER_THREAD));
  const helpers = wanted > 1 ? await startHelpers(queue, wanted) : [];
  const done = new Map<string, Linted>();
  const keep = (results: Linted[]) => {
    for (const linted of results) done.set(linted.report.path, linted);
  };
  (await Promise.all([drain(queue), ...helpers])).forEach(keep);
  // Whatever a failed helper had taken is linted here.
  keep(
    await drain(
      createQueue(
        targets.filter(({ path }) => !done.has(path)),
        publishing,
      ),
    ),
  );
  return targets.map(({ path }) => done.get(path) as Linted);
}

async function startHelpers(queue: Queue, threads: number): Promise<Promise<Linted[]>[]> {
  const [{ availableParallelism }, { Worker }] = await Promise.all([import("node:os"), import("node:worker_threads")]);
  await tuneForLargeRun();
  return Array.from({ length: Math.min(threads, availableParallelism()) - 1 }, async () => {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), {
      workerData: queue,
      resourceLimits: { maxYoungGenerationSizeMb: 48 },
    });
    return new Promise((resolve) =>
      worker.once("message", (json) => resolve(JSON.parse(json))).once("error", () => resolve([])),
    );
  });
}
