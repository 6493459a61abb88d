// What a stranger's pattern or selector is run on. Each can take for ever, so they run in a thread that can be stopped.
import { Worker } from "node:worker_threads";
import type { Fields } from "../fields.ts";

const TIMEOUT_MS = 5000;
const MEMORY_MB = 512;

export type Job =
  | { kind: "route"; url: string; patterns: string[] }
  | { kind: "html"; text: string; itemSelector: string; fields: Fields; limit: number }
  | { kind: "xml"; text: string; path: string; namespaces: Fields; fields: Fields; limit: number };

export interface Results {
  route: { index: number; capture?: string } | undefined;
  html: Fields[];
  xml: Fields[];
}

export function runJob<Kind extends Job["kind"]>(job: Job & { kind: Kind }): Promise<Results[Kind]> {
  const worker = new Worker(new URL("./recipe-worker.ts", import.meta.url), {
    workerData: job,
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: MEMORY_MB },
  });
  let timer: NodeJS.Timeout | undefined;
  return new Promise<Results[Kind]>((resolve, reject) => {
    worker.on("error", reject).on("message", (message: { result: Results[Kind] } | "started") => {
      // The clock starts once the thread has loaded, which a busy machine may be slow to do.
      if (message === "started") timer = setTimeout(() => reject(new Error("it took over five seconds")), TIMEOUT_MS);
      else resolve(message.result);
    });
  }).finally(() => {
    clearTimeout(timer);
    void worker.terminate();
  });
}
