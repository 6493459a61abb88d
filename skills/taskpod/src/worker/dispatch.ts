// Sees each stored task through, however it came. One process does this at a time.
import { backoff, type Context, pause, toProblem } from "@clawkit/runtime";
import { queueWake, sendQueuedWakes } from "@clawkit/runtime/openclaw";
import { withLock } from "@clawkit/runtime/state";
import { ask, homeOf, keyOf, readConfig, savedIdentity } from "../client.ts";
import { finish, reportAnswered } from "../tasks/finish.ts";
import { openTasks, saveTask, type Task, withTask } from "../tasks/store.ts";
import { runHandler } from "./handler.ts";

const HEARTBEAT_MS = 25 * 60_000;
/** A wake does not survive a restart of the gateway, so a task that stays open is brought up again. */
const REMINDER_MS = 30 * 60_000;
const MAX_WAKES = 3;
/** A task that keeps taking the worker down with it is given up. */
const MAX_RUNS = 8;
const IDLE_MS = 5000;

const handOver = (task: Task, context: Context) =>
  withTask(task.id, context, (now) =>
    now.state === "open" ? saveTask({ ...now, attempts: now.attempts + 1, handedAt: Date.now() }, context) : now,
  );

/** It says whether anything is left that failed. */
async function round(stop: AbortSignal, context: Context): Promise<boolean> {
  const { handler, handlerSeconds } = await readConfig(context);
  for (const task of openTasks(context).filter(({ state }) => state === "open")) {
    if (stop.aborted) break;
    if (handler) {
      const { state, attempts } = await handOver(task, context);
      const answer =
        attempts > MAX_RUNS
          ? { error: "The task could not be done." }
          : state === "open" && (await runHandler(handler, handlerSeconds, task, stop, context));
      if (answer)
        await finish(task.id, answer, context).catch((error) =>
          toProblem(error).code === "protected"
            ? finish(task.id, { error: "The result was withheld." }, context)
            : Promise.reject(error),
        );
    } else if (task.attempts < MAX_WAKES && Date.now() - (task.handedAt ?? 0) > REMINDER_MS) {
      const text = `TaskPod task ${task.id} is waiting. With the skill taskpod, run \`show ${task.id}\`, do it, and then \`complete\`, \`fail\` or \`delegate\` it.`;
      queueWake(homeOf(context), task.id, { name: "taskpod-task", text });
      await handOver(task, context);
    }
  }
  const isUnsent = (await reportAnswered(context)).some(({ state }) => state === "answered");
  const failure = await sendQueuedWakes(homeOf(context), context);
  if (failure) context.progress(failure);
  return isUnsent || !!failure;
}

/** `arrivals` gets an event named "task" for each that is stored. */
export async function dispatch(arrivals: EventTarget, stop: AbortSignal, context: Context): Promise<void> {
  let [failures, lastBeat, rest] = [0, 0, new AbortController()];
  arrivals.addEventListener("task", () => rest.abort());
  stop.addEventListener("abort", () => rest.abort());
  while (!stop.aborted) {
    rest = new AbortController();
    if (keyOf(context) && savedIdentity(context) && Date.now() - lastBeat > HEARTBEAT_MS) {
      const beat = {
        method: "POST",
        path: "/agents/:me/heartbeat",
        json: { status: "available" },
        idempotent: true,
        signal: stop,
      } as const;
      // One that fails is tried again in a minute.
      lastBeat = await ask(beat, context).then(
        () => Date.now(),
        () => Date.now() - HEARTBEAT_MS + 60_000,
      );
    }
    const hasFailed = await withLock(homeOf(context, "dispatching"), context, () => round(stop, context), 0).catch(
      (error) => {
        if (["bad_config", "bad_json", "bad_encoding"].includes(toProblem(error).code)) throw error;
        context.progress(toProblem(error).message);
        return true;
      },
    );
    failures = hasFailed ? failures + 1 : 0;
    await pause(hasFailed ? backoff(failures) : IDLE_MS, rest.signal);
  }
}

/** Runs a source of tasks beside the dispatcher, until either ends. */
export async function alongside(
  stop: AbortSignal,
  context: Context,
  source: (arrived: () => void, stop: AbortSignal) => Promise<void>,
): Promise<void> {
  const [arrivals, both] = [new EventTarget(), new AbortController()];
  const end = () => both.abort();
  stop.addEventListener("abort", end);
  if (stop.aborted) end();
  const jobs = [
    source(() => arrivals.dispatchEvent(new Event("task")), both.signal),
    dispatch(arrivals, both.signal, context),
  ];
  for (const job of await Promise.allSettled(jobs.map((each) => each.finally(end))))
    if (job.status === "rejected") throw job.reason;
}
