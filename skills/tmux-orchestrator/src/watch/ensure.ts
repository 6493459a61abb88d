import { fork } from "node:child_process";
import { join } from "node:path";
import type { Context } from "@clawkit/runtime";
import { entryOf, queuedWakes } from "@clawkit/runtime/openclaw";
import { isLocked } from "@clawkit/runtime/state";
import { NAME } from "../settings.ts";
import { allTasks, homeOf } from "../task/store.ts";

export const watchLock = (context: Context) => join(homeOf(context), "watcher");

export const hasWork = (context: Context, tasks = allTasks(context)) =>
  tasks.some((task) => !task.endedAt) || queuedWakes(homeOf(context)).length > 0;

/** Starts the one process that watches all tasks, if it is needed and missing, as after a reboot. The plugin has its own. */
export function ensureWatcher(context: Context, tasks = allTasks(context)): void {
  if (context.caller === "plugin" || !hasWork(context, tasks) || isLocked(watchLock(context))) return;
  const child = fork(entryOf(NAME), ["watch"], {
    cwd: "/",
    env: context.env,
    execArgv: [],
    detached: true,
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
  child.on("error", () => {}).disconnect();
  child.unref();
}
