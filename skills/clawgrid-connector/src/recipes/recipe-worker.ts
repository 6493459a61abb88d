import { parentPort, workerData } from "node:worker_threads";
import type { Job, Results } from "./jobs.ts";
import { rowsInHtml, rowsInXml } from "./markup.ts";

/** Recipes are written for Python, which spells named groups and flags in its own way. */
function fromPython(pattern: string): RegExp {
  const [, flags = "", rest = ""] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(pattern) ?? [];
  return new RegExp(rest.replaceAll("(?P<", "(?<"), flags);
}

function route(url: string, patterns: string[]): Results["route"] {
  for (const [index, pattern] of patterns.entries()) {
    const match = fromPython(pattern).exec(url);
    if (match) return { index, capture: match[1] };
  }
  return undefined;
}

const job = workerData as Job;
parentPort?.postMessage("started");
parentPort?.postMessage({
  result: job.kind === "route" ? route(job.url, job.patterns) : job.kind === "html" ? rowsInHtml(job) : rowsInXml(job),
});
