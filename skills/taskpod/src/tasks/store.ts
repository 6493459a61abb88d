// A file for each task that was received. One that has ended moves to `ended/`, which is how a replay is known.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { CommandError, type Context, type Fields, fieldsOf, idOf } from "@clawkit/runtime";
import { readState, withLock, writeState } from "@clawkit/runtime/state";
import { homeOf } from "../client.ts";

export type Answer = { result: unknown } | { error: string };

export interface Task {
  id: string;
  /** `answered` has a result or an error that TaskPod may not have yet. */
  state: "open" | "answered" | "reported" | "refused" | "delegated";
  token: string;
  callbackUrl?: string;
  /** All else that came with it: a stranger's words. */
  details: Fields;
  receivedAt: string;
  /** It came by polling, and TaskPod has not been told that it is stored. */
  owesAck: boolean;
  /** How often, and when last, it was given to the agent or the handler. */
  attempts: number;
  handedAt?: number;
  answer?: Answer;
  /** A callback was begun, and may have arrived. */
  sent?: boolean;
  /** Why it was refused, or who has it. */
  note?: string;
  /** When TaskPod refused the answer, and whether anyone has yet to hear of that. */
  refusedAt?: number;
  isUntold?: boolean;
  /** A delegation to this specialist was begun, and may have arrived. */
  offeredTo?: string;
}

const REFUSAL_LISTED_MS = 7 * 86_400_000;

const digest = (text: string) => createHash("sha256").update(text).digest("hex").slice(0, 12);

/** Ids differ by case, which file names may not. */
export const fileNameOf = (id: string) => `${id}.${digest(id).slice(0, 6)}`;

/** `refused/` only points into `ended/`, which is too large to read through. */
const pathOf = (folder: "tasks" | "ended" | "refused", id: string, context: Context) =>
  homeOf(context, folder, `${fileNameOf(id)}.json`);

export const hasEnded = ({ state }: Task) => state !== "open" && state !== "answered";

/** A task that was routed here again, with a new token, is open although it has ended before. */
export function findTask(id: string, context: Context): Task | undefined {
  const [open, ended] = (["tasks", "ended"] as const).map((folder) => readState<Task>(pathOf(folder, id, context), 1));
  if (!open || !ended) return open ?? ended;
  // A refused answer that was put right waits in `tasks/`, with the same token. A kill may also leave the old one there.
  const isCorrected = ended.state === "refused" && open.refusedAt !== undefined && open.refusedAt === ended.refusedAt;
  return open.token !== ended.token || isCorrected ? open : ended;
}

export function requireTask(id: string, context: Context): Task {
  const task = findTask(id, context);
  if (task) return task;
  throw new CommandError({
    code: "not_found",
    message: `No task ${id} was received here.`,
    hint: "`tasks` lists those that were.",
  });
}

export function saveTask(task: Task, context: Context): Task {
  if (task.state === "refused") writeState(pathOf("refused", task.id, context), 1, {});
  writeState(pathOf(hasEnded(task) ? "ended" : "tasks", task.id, context), 1, task);
  if (hasEnded(task)) rmSync(pathOf("tasks", task.id, context), { force: true });
  if (task.state === "reported") rmSync(pathOf("refused", task.id, context), { force: true });
  return task;
}

/** Oldest first. One damaged file does not hold up the others, and naming its task reports it. */
function tasksIn(folder: "tasks" | "refused", context: Context): Task[] {
  const names = existsSync(homeOf(context, folder)) ? readdirSync(homeOf(context, folder)) : [];
  return names
    .flatMap((name) => {
      try {
        return (/^\w.*\.json$/.test(name) && findTask(name.split(".")[0] ?? "", context)) || [];
      } catch {
        return [];
      }
    })
    .sort((a, b) => a.receivedAt.localeCompare(b.receivedAt));
}

export const openTasks = (context: Context) => tasksIn("tasks", context).filter((task) => !hasEnded(task));

/** Those of the last week, and any that nobody has heard of. */
export const refusedTasks = (context: Context) =>
  tasksIn("refused", context).filter(
    ({ state, isUntold, refusedAt = 0 }) =>
      state === "refused" && (isUntold || Date.now() - refusedAt < REFUSAL_LISTED_MS),
  );

/** Does something with a task as it now is, while no other run can. Tasks share sixteen locks. */
export const withTask = <Result>(id: string, context: Context, work: (task: Task) => Promise<Result> | Result) =>
  withLock(homeOf(context, "holds", digest(id)[0] ?? ""), context, async () => work(requireTask(id, context)), 180_000);

/** Stores a task that has come, unless it has come before. It gives nothing for what is no task. */
export function admit(
  payload: unknown,
  owesAck: boolean,
  context: Context,
): { task: Task; isNew: boolean } | undefined {
  const { taskId, taskToken: token, callbackUrl, ...details } = fieldsOf(payload);
  const id = idOf(taskId);
  if (!id || typeof token !== "string" || !token) return undefined;
  const known = findTask(id, context);
  // One record of each token stays, so that an old delivery cannot be replayed after a newer one.
  const seen = homeOf(context, "seen", `${digest(`${id} ${token}`)}.json`);
  if (known && (known.token === token || existsSync(seen))) return { task: known, isNew: false };
  if (known) writeState(homeOf(context, "seen", `${digest(`${id} ${known.token}`)}.json`), 1, known);
  const task: Task = {
    id,
    state: "open",
    token,
    callbackUrl: typeof callbackUrl === "string" ? callbackUrl : undefined,
    details,
    receivedAt: new Date().toISOString(),
    owesAck,
    attempts: 0,
  };
  return { task: saveTask(task, context), isNew: true };
}

export const shown = ({ id, state, receivedAt, note, details }: Task) => ({
  id,
  state,
  receivedAt,
  note,
  untrusted: details,
});
