import { Worker } from "node:worker_threads";
import type { Listing } from "@clawkit/skill-format";

const DEADLINE_SECONDS = 15;

/**
 * Lists what `npm pack` would pack, with npm's own library and without running npm or any script.
 * The library has a thread to itself, since a crafted ignore file can make it spin or throw from a callback.
 */
export async function listPackedFiles(root: string): Promise<Listing> {
  const worker = new Worker(new URL("./npm-pack-worker.ts", import.meta.url), { workerData: root });
  let deadline: NodeJS.Timeout | undefined;
  try {
    const paths = await new Promise<string[]>((resolve, reject) => {
      const late = () => reject(new Error(`its ignore patterns took over ${DEADLINE_SECONDS} seconds to match`));
      deadline = setTimeout(late, DEADLINE_SECONDS * 1000);
      worker.once("message", resolve).once("error", reject);
    });
    return { paths: paths.map((path) => path.replace(/^\.\//, "")).sort(), omitted: [], unreadable: [] };
  } finally {
    clearTimeout(deadline);
    await worker.terminate();
  }
}
