// A task's record is on this machine, wherever it runs.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Context, skillFolder } from "@clawkit/runtime";
import { readState, withLock, writeState } from "@clawkit/runtime/state";
import type { Agent } from "../agents/profiles.ts";
import { NAME } from "../settings.ts";

export interface Checks {
  lintCmd?: string;
  buildCmd?: string;
  scope?: string[];
}

export interface Task extends Checks {
  label: string;
  sshHost?: string;
  socket: string;
  workdir: string;
  branch?: string;
  agent: Agent;
  skipPermissions: boolean;
  stall: number;
  /** The id of this start, and its folder on the machine where it runs. */
  run: string;
  runFolder: string;
  startedAt: string;
  /** The commit and the working tree at the first start, if it is in a git repository. */
  baseline?: { head: string; tree: string };
  /** How many prompts there are, the one that is `unsent` included. */
  prompts: number;
  /**
   * How far the last prompt has come. Until Enter is pressed it can safely be tried again; after that it never is,
   * and this holds how many prompts the agent had acknowledged before.
   */
  unsent?: "waiting" | "pasted" | { acknowledged: number };
  /** The occasion that the agent was last woken for, and how often it has been. */
  told?: string;
  wakes: number;
  /** The turn that was seen to finish, and the one that the report is of. */
  finished?: string;
  reported?: string;
  /** Files that lint or the build left behind. */
  writtenByChecks?: string[];
  endedAt?: string;
  stopped?: boolean;
  /** The exit code, kept for when the pane has gone. */
  exit?: number;
}

export const isWaiting = ({ unsent }: Task) => typeof unsent === "string";

export const homeOf = (context: Context) => skillFolder(NAME, context);

/** Labels that tmux would give one session share one folder. */
export const taskPath = (label: string, context: Context, ...more: string[]) =>
  join(homeOf(context), "tasks", label.replaceAll(".", "_"), ...more);

export const readTask = (label: string, context: Context) => readState<Task>(taskPath(label, context, "task.json"), 1);

export function saveTask(task: Task, context: Context): Task {
  writeState(taskPath(task.label, context, "task.json"), 1, task);
  return task;
}

/** One damaged record must not hide the others. Naming that task reports it. */
export function allTasks(context: Context): Task[] {
  const folder = join(homeOf(context), "tasks");
  return (existsSync(folder) ? readdirSync(folder) : []).flatMap((label) => {
    try {
      return readTask(label, context) ?? [];
    } catch {
      return [];
    }
  });
}

export const withTaskLock = <Result>(
  label: string,
  context: Context,
  work: () => Promise<Result>,
  patienceMs?: number,
) => withLock(taskPath(label, context), context, work, patienceMs);

/** Changes a record, unless the task has been started anew since it was read. */
export function amend({ label, run }: Task, changes: Partial<Task>, context: Context): Promise<void> {
  return withTaskLock(label, context, async () => {
    const now = readTask(label, context);
    if (now?.run === run) saveTask({ ...now, ...changes }, context);
  });
}

export const promptPath = (label: string, number: number, context: Context) =>
  taskPath(label, context, `prompt-${number}.txt`);

export const readIfThere = (path: string) => (existsSync(path) ? readFileSync(path, "utf8") : "");
