import { randomUUID } from "node:crypto";
import { dirname } from "node:path";
import type { Context, Outcome } from "@clawkit/runtime";
import { queueWake, sendQueuedWakes } from "@clawkit/runtime/openclaw";
import { quote, runOn } from "../machine/shell.ts";
import { allTasks, homeOf } from "../task/store.ts";
import { ensureWatcher } from "./ensure.ts";

export async function wake(
  { text, mode }: { text: string; mode: string },
  context: Context,
): Promise<Outcome<{ kept: boolean }>> {
  const { CLAWKIT_TASK_HOOK: hook } = context.env;
  if (hook && allTasks(context).some((task) => task.runFolder === dirname(hook))) {
    // A coding agent's callback is its word that it has finished. The watcher wakes for that, once, with the report.
    await runOn(
      {},
      `printf %s ${quote(JSON.stringify({ last_assistant_message: text }))} | sh ${quote(hook)} Stop`,
      context,
    );
    return { data: { kept: false } };
  }
  queueWake(homeOf(context), randomUUID(), { name: "tmux-wake", text, canWait: mode !== "now" });
  const failure = await sendQueuedWakes(homeOf(context), context);
  if (failure) ensureWatcher(context);
  return { data: { kept: !!failure }, next: failure && `${failure} The wake is kept, and retried.` };
}
