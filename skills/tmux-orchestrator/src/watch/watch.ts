// One process looks at every task, sends prompts that were held up, and wakes the owner's agent.
import { backoff, type Context, type Outcome, pause, stopAfter, toProblem } from "@clawkit/runtime";
import { queuedWakes, queueWake, sendQueuedWakes } from "@clawkit/runtime/openclaw";
import { isLocked, withLock } from "@clawkit/runtime/state";
import { observe } from "../machine/observe.ts";
import { writeReport } from "../report/report.ts";
import { deliver } from "../task/deliver.ts";
import { keepTranscript } from "../task/launch.ts";
import { isAlive, type Sight, sightOf, subjectOf } from "../task/sight.ts";
import { allTasks, amend, homeOf, isWaiting, readTask, type Task, taskPath, withTaskLock } from "../task/store.ts";
import { hasWork, watchLock } from "./ensure.ts";
import { announce, isFinished, occasionOf } from "./occasions.ts";

const ROUND_MS = 1000;
/** Where every task is at rest, only a person at its terminal can change that. */
const RESTING_ROUND_MS = 5000;

async function actOn(sight: Sight, task: Task, context: Context): Promise<void> {
  const occasion = occasionOf(sight);
  if (isWaiting(task) && isAlive(sight) && sight.state !== "asking")
    await withTaskLock(
      task.label,
      context,
      async () => deliver(readTask(task.label, context) ?? task, 1000, context),
      0,
    );
  if (!occasion && task.told) await amend(task, { told: undefined, finished: undefined, reported: undefined }, context);
  if (occasion && occasion !== task.told) {
    if (sight.pane) keepTranscript(task, sight.pane.screen, context);
    const wantsReport = (isFinished(sight) || sight.state === "died") && !task.unsent && task.reported !== sight.turn;
    // If there can be no report, the wake goes without one. If the task has moved on meanwhile, there is no wake.
    const written = wantsReport ? await writeReport(sight, task, context).catch(() => undefined) : undefined;
    if (written && occasionOf(written.sight) !== occasion) return;
    await announce(sight, context);
  }
  if (!isAlive(sight)) await amend(task, { endedAt: new Date().toISOString(), exit: sight.pane?.exit }, context);
}

async function keepWatch(stop: AbortSignal, context: Context): Promise<void> {
  const home = homeOf(context);
  /** A report can take minutes, and a host can hang, so nothing waits for another's job. */
  const jobs = new Map<string, Promise<unknown>>();
  const job = (name: string, work: () => Promise<unknown>) => {
    if (!jobs.has(name))
      jobs.set(
        name,
        work()
          .catch(() => {})
          .finally(() => jobs.delete(name)),
      );
  };
  const [seen, lastReached, lastLooked] = [
    new Map<string, string>(),
    new Map<string, number>(),
    new Map<string, number>(),
  ];
  let failures = 0;

  async function lookAt(key: string, tasks: Task[]): Promise<void> {
    const [first] = tasks;
    if (!first || (tasks.every((task) => task.told) && Date.now() - (lastLooked.get(key) ?? 0) < RESTING_ROUND_MS))
      return;
    lastLooked.set(key, Date.now());
    if (!lastReached.has(key)) lastReached.set(key, Date.now());
    try {
      const sighting = await observe(
        first,
        { sessions: "cc-*", folders: tasks.map((task) => task.runFolder) },
        context,
      );
      lastReached.set(key, Date.now());
      for (const task of tasks) {
        const sight = sightOf(subjectOf(task), sighting, context);
        // What is seen once may be the moment between two turns, or between two steps of a command.
        const now = `${JSON.stringify(task)} ${sight.state} ${occasionOf(sight)}`;
        if (seen.get(task.label) === now) job(`task ${task.label}`, () => actOn(sight, task, context));
        seen.set(task.label, now);
      }
    } catch (error) {
      if (Date.now() - (lastReached.get(key) ?? 0) > first.stall * 1000) {
        const text = `The tasks ${tasks.map(({ label }) => label).join(", ")} cannot be watched. ${toProblem(error).message}`;
        queueWake(home, `${first.run}-unreachable`, { name: "tmux-task", text });
        lastReached.set(key, Number.POSITIVE_INFINITY);
      }
      await pause(RESTING_ROUND_MS, stop);
    }
  }

  while (!stop.aborted && (hasWork(context) || jobs.size > 0)) {
    const places = new Map<string, Task[]>();
    for (const task of allTasks(context).filter(
      ({ label, endedAt }) =>
        !endedAt && ![taskPath(label, context), taskPath(label, context, "reporting")].some(isLocked),
    )) {
      const key = `${task.sshHost} ${task.socket}`;
      places.set(key, [...(places.get(key) ?? []), task]);
    }
    for (const [key, tasks] of places) job(key, () => lookAt(key, tasks));
    if (queuedWakes(home).length > 0)
      job("wakes", async () => {
        failures = (await sendQueuedWakes(home, context)) ? failures + 1 : 0;
        if (failures > 0) await pause(backoff(failures, 300_000), stop);
      });
    await pause(ROUND_MS, stop);
  }
  await Promise.all(jobs.values());
}

export async function watch(context: Context): Promise<Outcome<{ alreadyWatched: boolean }>> {
  const stop = stopAfter(undefined, context.stopSignal?.());
  try {
    // A task that starts just as the lock is given up would otherwise go unwatched.
    while (!stop.aborted && hasWork(context))
      await withLock(watchLock(context), context, () => keepWatch(stop, context), 1000);
  } catch (error) {
    if (toProblem(error).code !== "busy") throw error;
    return { data: { alreadyWatched: true } };
  }
  return { data: { alreadyWatched: false } };
}
