import type { Context } from "@clawkit/runtime";
import { withLock } from "@clawkit/runtime/state";
import { STATUS_OF } from "../task/judge.ts";
import { find, look, type Subject } from "../task/sight.ts";
import { amend, type Checks, taskPath } from "../task/store.ts";
import { writeReports } from "./files.ts";
import { gather } from "./gather.ts";
import { markdownOf } from "./markdown.ts";

/** Long enough for another report's lint and build. */
const PATIENCE_MS = 25 * 60_000;

/** One at a time, since two builds in one folder spoil each other. `sight` is from after the checks, which take time. */
export function writeReport(subject: Subject, wish: Checks & { workdir: string }, context: Context) {
  const { label, task } = subject;
  async function write() {
    const { report, sight: before } = await gather(subject, wish, context);
    const markdown = markdownOf(report);
    const isShared = writeReports(label, `${JSON.stringify(report, null, 2)}\n`, `${markdown}\n`, context);
    // A report on work in progress is not the one that its end calls for.
    if (task && STATUS_OF[before.state] !== "running") await amend(task, { reported: before.turn }, context);
    return { report, markdown, isShared, sight: await look(task ? find({ label }, context) : subject, context) };
  }
  return withLock(taskPath(label, context, "reporting"), context, write, PATIENCE_MS);
}
