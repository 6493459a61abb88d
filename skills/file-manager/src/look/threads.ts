import { inPool, type Work } from "@clawkit/scanning";
import { findText } from "./contents.ts";
import { digestFiles } from "./digests.ts";
import { measureFiles } from "./measures.ts";
import type { Share } from "./walk.ts";

/** A thread takes about 40 ms to start, which pays from about this many files each. */
const FILES_PER_THREAD = 4000;

const JOBS = { digestFiles, findText, measureFiles };

type Jobs = typeof JOBS;
type Settings = { job: keyof Jobs; settings: never };

export const doJob: Work<Share, Settings, unknown> = async (shares, { job, settings }) => JOBS[job](shares, settings);

/** Does one of the jobs on many files, and returns a result for each share. */
export async function inThreads<Job extends keyof Jobs>(
  job: Job,
  shares: Share[],
  settings: Parameters<Jobs[Job]>[1],
): Promise<ReturnType<Jobs[Job]>> {
  const files = shares.reduce((sum, { names }) => sum + names.length, 0);
  const results = await inPool(shares, {
    work: doJob,
    settings: { job, settings } as Settings,
    helper: new URL("./worker.ts", import.meta.url),
    itemsPerThread: Math.ceil((FILES_PER_THREAD * shares.length) / Math.max(1, files)) || 1,
  });
  return results as ReturnType<Jobs[Job]>;
}
