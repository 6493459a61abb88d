// What goes wrong in a command that runs on, and is tried again. Under the plugin an event wakes the agent, so few are sent.
import type { Context } from "./context.ts";
import type { Problem } from "./errors.ts";

const FAILURES_TO_TELL = 3;
const QUIET_MS = 60 * 60_000;

export interface TroubleEvent {
  trouble: Problem;
}

export interface Troubles {
  /** How one try at some job went. With no problem, that job is well again. */
  note(job: string, problem?: Problem): Promise<void>;
  /** A problem that has not passed. */
  outstanding(): Problem | undefined;
}

export function troublesOf(context: Context): Troubles {
  const failing = new Map<string, { problem: Problem; failures: number; isTold: boolean }>();
  let toldAt = Number.NEGATIVE_INFINITY;
  const mustKeepQuiet = () =>
    context.caller === "plugin" &&
    (Date.now() - toldAt < QUIET_MS || [...failing.values()].some(({ isTold }) => isTold));
  return {
    async note(job, problem) {
      if (!problem) return void failing.delete(job);
      const before = failing.get(job);
      const now = { problem, failures: (before?.failures ?? 0) + 1, isTold: !!before?.isTold };
      failing.set(job, now);
      context.progress(`${problem.message} Trying again…`);
      if (now.isTold || now.failures < FAILURES_TO_TELL || mustKeepQuiet()) return;
      now.isTold = true;
      toldAt = Date.now();
      const trouble = { ...problem, message: `${problem.message} It keeps trying.` };
      await context.emit?.({ trouble } satisfies TroubleEvent);
    },
    outstanding: () => [...failing.values()][0]?.problem,
  };
}
