import { tuneForLargeRun } from "./tuning.ts";

/** Each costs up to about 100 MB. */
const MAX_THREADS = 4;

/** Works through some items, and returns a result for each, in order. Results must survive JSON. */
export type Work<Item, Settings, Result> = (items: Iterable<Item>, settings: Settings) => Promise<Result[]>;

interface Queue<Item, Settings> {
  items: readonly Item[];
  settings: Settings;
  /** In shared memory: the index of the first item that no thread has taken. */
  next: Int32Array;
}

interface Job<Item, Settings, Result> {
  work: Work<Item, Settings, Result>;
  settings: Settings;
  /** A module that calls `helpPool` with the same work. */
  helper: URL;
  /** A thread must load and warm up, which pays only from about this many items each. */
  itemsPerThread: number;
}

/** Does some work on as many threads as help, this one among them. Results are in the items' order. */
export async function inPool<Item, Settings, Result>(
  items: readonly Item[],
  { work, settings, helper, itemsPerThread }: Job<Item, Settings, Result>,
): Promise<Result[]> {
  const threads = Math.min(MAX_THREADS, Math.floor(items.length / itemsPerThread));
  if (threads < 2) return work(items, settings);
  const queue = { items, settings, next: new Int32Array(new SharedArrayBuffer(4)) };
  const helpers = await startHelpers<Result>(helper, queue, threads);
  const done = new Map((await Promise.all([drain(queue, work), ...helpers])).flat());
  // Whatever a failed helper had taken is done here.
  const left = items.filter((_, index) => !done.has(index));
  const late = (await work(left, settings)).reverse();
  return items.map((_, index) => (done.has(index) ? done.get(index) : late.pop()) as Result);
}

/** The whole of a helper thread's module. */
export async function helpPool<Item, Settings, Result>(work: Work<Item, Settings, Result>): Promise<void> {
  const { parentPort, workerData } = await import("node:worker_threads");
  // As JSON, which the main thread reads several times faster than a structured clone.
  parentPort?.postMessage(JSON.stringify(await drain(workerData, work)));
}

async function drain<Item, Settings, Result>(
  { items, settings, next }: Queue<Item, Settings>,
  work: Work<Item, Settings, Result>,
): Promise<[number, Result][]> {
  const taken: number[] = [];
  function* take() {
    for (let index = Atomics.add(next, 0, 1); index < items.length; index = Atomics.add(next, 0, 1)) {
      taken.push(index);
      yield items[index] as Item;
    }
  }
  return (await work(take(), settings)).map((result, position) => [taken[position] as number, result]);
}

async function startHelpers<Result>(helper: URL, queue: object, threads: number) {
  const [{ availableParallelism }, { Worker }] = await Promise.all([import("node:os"), import("node:worker_threads")]);
  await tuneForLargeRun();
  return Array.from({ length: Math.min(threads, availableParallelism()) - 1 }, () => {
    const worker = new Worker(helper, { workerData: queue, resourceLimits: { maxYoungGenerationSizeMb: 48 } });
    return new Promise<[number, Result][]>((resolve) =>
      worker
        .once("message", (json) => resolve(JSON.parse(json)))
        .once("error", () => resolve([]))
        .once("exit", () => resolve([])),
    );
  });
}
