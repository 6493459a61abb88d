// Whether the owner's handler works. This is stored, so that a worker which is restarted does not fail more tasks.
import { rmSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import type { TroubleEvent } from "@clawkit/runtime";
import { type Context, type Problem, writeFileAtomic } from "@clawkit/runtime";
import { makePrivateFolder, readState, writeState } from "@clawkit/runtime/state";
import { homeOf, readConfig } from "../client.ts";
import { fileNameOf, openTasks } from "../tasks/store.ts";
import type { Run } from "./handler.ts";

const MAX_FAILURES = 3;
const MAX_LOG = 16_384;

interface Health {
  /** Another handler starts afresh. */
  handler: string[];
  failures: number;
  failedAt: number;
  /** Why the worker stopped, if it did. */
  halt?: Problem;
}

const pathOf = (context: Context) => homeOf(context, "handler-health.json");

function healthOf(handler: string[] | undefined, context: Context): Health | undefined {
  const health = readState<Health>(pathOf(context), 1);
  return isDeepStrictEqual(health?.handler, handler) ? health : undefined;
}

/** After a halt, no task is asked for while one is in hand to try the handler on. */
export async function haltedHealth(context: Context): Promise<Health | undefined> {
  if (!readState<Health>(pathOf(context), 1)?.halt) return undefined;
  const health = healthOf((await readConfig(context)).handler, context);
  return openTasks(context).some(({ state }) => state === "open") ? health : undefined;
}

function keepLog(id: string, stderr: string, context: Context): string | undefined {
  if (!stderr.trim()) return undefined;
  const path = homeOf(context, "logs", `${fileNameOf(id)}.log`);
  makePrivateFolder(homeOf(context, "logs"));
  writeFileAtomic(path, stderr.slice(-MAX_LOG), 0o600);
  return path;
}

/** Notes how a run went, and tells of a failure. It gives a problem if the worker must stop and keep the task. */
export async function noteRun(id: string, handler: string[], run: Run, context: Context): Promise<Problem | undefined> {
  const log = keepLog(id, run.stderr, context);
  if (!run.fault) return void rmSync(pathOf(context), { force: true });

  const before = healthOf(handler, context);
  const failures = (before?.failures ?? 0) + 1;
  const said = log ? `Its errors are in ${log}.` : "It printed no error.";
  const halt = run.cannotStart
    ? {
        code: "bad_config",
        message: `The handler ${run.fault}.`,
        hint: "Ask the owner to correct `handler`. The task is kept.",
      }
    : failures >= MAX_FAILURES
      ? {
          code: "handler_failing",
          message: `The handler keeps failing, so no more tasks are taken. On ${id} it ${run.fault}. ${said}`,
          hint: `Ask the owner to repair it. That task is kept for the worker's next start; if the task is at fault, \`fail\` it.`,
        }
      : undefined;
  writeState(pathOf(context), 1, { handler, failures, failedAt: Date.now(), halt } satisfies Health);

  const tell = (trouble: Problem) => context.emit?.({ trouble } satisfies TroubleEvent);
  // The plugin only logs why a worker ended, and wakes the agent for each event.
  if (context.caller === "plugin") {
    if (halt && !before?.halt) await tell(halt);
  } else if (!halt)
    await tell({ code: "handler_failed", message: `Task ${id} failed: the handler ${run.fault}.`, hint: said });
  return halt;
}
