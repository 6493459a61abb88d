import type { Troubles } from "@clawkit/runtime";
import { backoff, CommandError, type Context, pause, stopAfter, toProblem } from "@clawkit/runtime";
import { ServiceError } from "@clawkit/runtime/http";
import { identity } from "../client.ts";
import { asOnlyPoller, pollOnce } from "../tasks/receive.ts";
import { openTasks } from "../tasks/store.ts";
import { alongside } from "./dispatch.ts";
import { haltedHealth } from "./health.ts";

/** Beyond this many in hand, tasks stay with TaskPod, which can route them elsewhere. */
const MAX_OPEN = 10;
const DAY_MS = 86_400_000;
/** The plugin restarts a worker each minute, which is too often to try a failing handler that may cost money. */
const HALT_MS = 15 * 60_000;

const isFull = (context: Context) =>
  openTasks(context).filter(({ receivedAt }) => Date.now() - Date.parse(receivedAt) < DAY_MS).length >= MAX_OPEN;

export async function work(seconds: number | undefined, context: Context) {
  identity(context);
  const health = context.caller === "plugin" ? await haltedHealth(context) : undefined;
  if (health?.halt && Date.now() - health.failedAt < HALT_MS) throw new CommandError(health.halt);
  let received = 0;

  async function keepPolling(arrived: () => void, stop: AbortSignal, troubles: Troubles): Promise<void> {
    for (let failures = 0; !stop.aborted; ) {
      const began = Date.now();
      try {
        const isHeld = isFull(context) || !!(await haltedHealth(context));
        const task = isHeld ? undefined : await pollOnce(30, context, stop);
        failures = 0;
        await troubles.note("poll");
        if (task) {
          received++;
          arrived();
        } else await pause((isHeld ? 200 : 1000) - (Date.now() - began), stop);
      } catch (error) {
        if (stop.aborted) return;
        const problem = toProblem(error);
        if (["unauthorized", "forbidden", "not_found", "bad_base_url"].includes(problem.code)) throw error;
        await troubles.note("poll", problem);
        await pause(
          Math.max(
            backoff(++failures),
            error instanceof ServiceError ? Math.min(error.refusal.retryAfterMs, DAY_MS) : 0,
          ),
          stop,
        );
      }
    }
  }

  const problem = await asOnlyPoller(context, () =>
    alongside(stopAfter(seconds, context.stopSignal?.()), context, keepPolling),
  );
  return { data: { received }, problem };
}
