// Sees each stored task through, however it came. One process does this at a time.
import {
  backoff,
  CommandError,
  type Context,
  type Problem,
  pause,
  type TroubleEvent,
  type Troubles,
  toProblem,
  troublesOf,
} from "@clawkit/runtime";
import { queueWake, sendQueuedWakes } from "@clawkit/runtime/openclaw";
import { withLock } from "@clawkit/runtime/state";
import { ask, homeOf, keyOf, readConfig, savedIdentity } from "../client.ts";
import { finish, markTold, refusalOf, reportAnswered, untoldRefusals } from "../tasks/finish.ts";
import { type Answer, openTasks, saveTask, type Task, withTask } from "../tasks/store.ts";
import { NOT_DONE, runHandler } from "./handler.ts";
import { haltedHealth, noteRun } from "./health.ts";

const HEARTBEAT_MS = 25 * 60_000;
/** A wake does not survive a restart of the gateway, so a task that stays open is brought up again. */
const REMINDER_MS = 30 * 60_000;
const MAX_WAKES = 3;
/** A task that keeps taking the worker down with it is given up. */
const MAX_RUNS = 8;
const IDLE_MS = 5000;
const FATAL = ["bad_config", "bad_json", "bad_encoding", "handler_failing"];

const handOver = (task: Task, context: Context) =>
  withTask(task.id, context, (now) =>
    now.state === "open" ? saveTask({ ...now, attempts: now.attempts + 1, handedAt: Date.now() }, context) : now,
  );

async function answerTo(
  task: Task,
  handler: string[],
  seconds: number,
  stop: AbortSignal,
  context: Context,
): Promise<Answer | undefined> {
  const { state, attempts } = await handOver(task, context);
  if (state !== "open") return undefined;
  if (attempts > MAX_RUNS) return NOT_DONE;
  const run = await runHandler(handler, seconds, task, stop, context);
  const halt = run && (await noteRun(task.id, handler, run, context));
  if (!halt) return run?.answer;
  // The task is kept, so this run does not count towards giving it up.
  await withTask(task.id, context, (now) => saveTask({ ...now, attempts: task.attempts }, context));
  throw new CommandError(halt);
}

async function tellRefusals(context: Context): Promise<void> {
  for (const task of untoldRefusals(context)) {
    const text = `TaskPod refused the answer to task ${task.id}. With the skill taskpod, \`show ${task.id}\` says why. Then \`complete\` or \`fail\` it.`;
    queueWake(homeOf(context), `${task.id}.refused`, { name: "taskpod-task", text });
    // Under the plugin, that wake is the event.
    if (context.caller !== "plugin") await context.emit?.({ trouble: refusalOf(task) } satisfies TroubleEvent);
    await markTold(task.id, context);
  }
}

/** It says whether anything is left that failed. */
async function round(troubles: Troubles, stop: AbortSignal, context: Context): Promise<boolean> {
  const { handler, handlerSeconds } = await readConfig(context);
  for (const task of openTasks(context).filter(({ state }) => state === "open")) {
    if (stop.aborted) break;
    if (handler) {
      const answer = await answerTo(task, handler, handlerSeconds, stop, context);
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
  const unsent = (await reportAnswered(context)).find(({ state }) => state === "answered");
  await troubles.note(
    "answer",
    unsent && {
      code: "not_sent",
      message: `The answer to ${unsent.id} is stored, but not yet sent. ${unsent.note}`,
      hint: "The worker, or the next `poll`, sends it.",
      retryable: true,
    },
  );
  await tellRefusals(context);
  const failure = await sendQueuedWakes(homeOf(context), context);
  const hint = "Check that OpenClaw's gateway is running. `tasks` lists what is waiting.";
  await troubles.note("wake", failure ? { code: "wake_failed", message: failure, hint, retryable: true } : undefined);
  return !!unsent || !!failure;
}

/** `arrivals` gets an event named "task" for each that is stored. */
async function dispatch(arrivals: EventTarget, troubles: Troubles, stop: AbortSignal, context: Context): Promise<void> {
  let [failures, lastBeat, rest] = [0, 0, new AbortController()];
  arrivals.addEventListener("task", () => rest.abort());
  stop.addEventListener("abort", () => rest.abort());
  while (!stop.aborted) {
    rest = new AbortController();
    const isDue = keyOf(context) && savedIdentity(context) && Date.now() - lastBeat > HEARTBEAT_MS;
    if (isDue && !(await haltedHealth(context))) {
      const beat = {
        method: "POST",
        path: "/agents/:me/heartbeat",
        json: { status: "available" },
        idempotent: true,
        signal: stop,
      } as const;
      const problem = await ask(beat, context).then(() => undefined, toProblem);
      // One that fails is tried again in a minute.
      lastBeat = problem ? Date.now() - HEARTBEAT_MS + 60_000 : Date.now();
      if (!stop.aborted)
        await troubles.note(
          "heartbeat",
          problem && { ...problem, message: `The heartbeat failed. ${problem.message}` },
        );
    }
    let hasFailed = true;
    try {
      hasFailed = await withLock(homeOf(context, "dispatching"), context, () => round(troubles, stop, context), 0);
      await troubles.note("round");
    } catch (error) {
      const problem = toProblem(error);
      if (FATAL.includes(problem.code)) throw error;
      // `work` and `serve` may run side by side, and take turns.
      if (problem.code !== "busy") await troubles.note("round", problem);
    }
    failures = hasFailed ? failures + 1 : 0;
    await pause(hasFailed ? backoff(failures) : IDLE_MS, rest.signal);
  }
}

/** Runs a source of tasks beside the dispatcher, until either ends. It gives a problem that had not passed by then. */
export async function alongside(
  stop: AbortSignal,
  context: Context,
  source: (arrived: () => void, stop: AbortSignal, troubles: Troubles) => Promise<void>,
): Promise<Problem | undefined> {
  const [arrivals, both, troubles] = [new EventTarget(), new AbortController(), troublesOf(context)];
  const end = () => both.abort();
  stop.addEventListener("abort", end);
  if (stop.aborted) end();
  const jobs = [
    source(() => arrivals.dispatchEvent(new Event("task")), both.signal, troubles),
    dispatch(arrivals, troubles, both.signal, context),
  ];
  for (const job of await Promise.allSettled(jobs.map((each) => each.finally(end))))
    if (job.status === "rejected") throw job.reason;
  return troubles.outstanding();
}
