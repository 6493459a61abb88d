// An answer is stored, then sent, and leaves only when TaskPod has it or has refused it for good.
import { isDeepStrictEqual } from "node:util";
import { CommandError, type Context, type Outcome, type Problem, toProblem } from "@clawkit/runtime";
import { ServiceError } from "@clawkit/runtime/http";
import { requireNoSecret } from "@clawkit/runtime/shareable";
import { ask, baseUrlOf, keyOf, unwrapped } from "../client.ts";
import { type Answer, openTasks, refusedTasks, saveTask, type Task, withTask } from "./store.ts";

export interface Ending {
  task: string;
  state: Task["state"];
}

/** A task may name any address for its result. Only a callback of the configured server's is used. */
export function callbackPath({ id, callbackUrl }: Task, baseUrl: string): string {
  return callbackUrl === `${baseUrl}/tasks/callback` ? "/tasks/callback" : `/tasks/${id}/callback`;
}

async function hasArrived({ id }: Task, context: Context): Promise<boolean> {
  if (!keyOf(context)) return false;
  const reply = await ask({ path: `/tasks/${id}` }, context).catch((error) =>
    toProblem(error).retryable ? Promise.reject(error) : {},
  );
  return ["completed", "failed"].includes(`${unwrapped(reply).status}`);
}

async function callBack(task: Task, context: Context): Promise<void> {
  const { id, token, answer = { error: "" } } = task;
  const path = callbackPath(task, await baseUrlOf(context));
  // The address without an id is documented with the token as a bearer.
  const form =
    path === "/tasks/callback"
      ? {
          headers: { authorization: `Bearer ${token}` },
          json: { taskId: id, status: "result" in answer ? "completed" : "failed", ...answer },
        }
      : { json: { taskToken: token, ...answer } };
  await ask({ method: "POST", path, ...form, terms: "keyless", hide: [token] }, context);
}

/** The caller holds the task. */
async function report(task: Task, context: Context): Promise<Task> {
  try {
    if (!(task.sent && (await hasArrived(task, context))))
      await callBack(saveTask({ ...task, sent: true }, context), context);
  } catch (error) {
    const status = error instanceof ServiceError ? error.refusal.status : 0;
    const { message } = toProblem(error);
    if (status < 400 || status > 499 || status === 408 || status === 429) return { ...task, note: message };
    // A token works once, so a repeat of a callback that did arrive is refused too.
    const note = `${message}${task.sent ? " An earlier try may have arrived." : ""}`;
    return saveTask({ ...task, state: "refused", note, refusedAt: Date.now(), isUntold: true }, context);
  }
  return saveTask({ ...task, state: "reported" }, context);
}

/** Sends what is waiting, and gives those tasks as they then are. */
export async function reportAnswered(context: Context): Promise<Task[]> {
  const tasks: Task[] = [];
  for (const { id } of openTasks(context).filter(({ state }) => state === "answered"))
    tasks.push(await withTask(id, context, (task) => (task.state === "answered" ? report(task, context) : task)));
  return tasks;
}

export const untoldRefusals = (context: Context) => refusedTasks(context).filter(({ isUntold }) => isUntold);

export const markTold = (id: string, context: Context) =>
  withTask(id, context, (task) => void (task.state === "refused" && saveTask({ ...task, isUntold: false }, context)));

export const refusalOf = ({ id, note }: Task): Problem => ({
  code: "answer_refused",
  message: `The answer to ${id} was refused. ${note}`,
  hint: `It is kept: \`show ${id}\`. Put it right with \`complete\`, or run \`fail\`.`,
});

export const alreadyEnded = ({ id, state }: Task) =>
  new CommandError({
    code: "already_ended",
    message: `That task is already ${state}.`,
    hint: `\`show ${id}\` has its answer.`,
  });

export function finish(id: string, answer: Answer, context: Context): Promise<Outcome<Ending>> {
  return withTask(id, context, async (found) => {
    requireNoSecret(JSON.stringify(answer), "That answer", {
      ...context,
      env: { ...context.env, TASK_TOKEN: found.token },
    });
    const isRepeat = isDeepStrictEqual(found.answer, answer);
    if (isRepeat && found.state === "reported") return { data: { task: id, state: found.state } };
    // A specialist may fail without a word, and a refused answer may be put right.
    if (!isRepeat && (found.state === "reported" || found.state === "answered")) throw alreadyEnded(found);
    // The date of a refusal tells the corrected answer from the refused one, and an older record has none.
    const earlier =
      found.state === "refused" && !found.refusedAt ? saveTask({ ...found, refusedAt: Date.now() }, context) : found;
    const task = await report(saveTask({ ...earlier, state: "answered", answer, note: undefined }, context), context);
    const { state, note } = task;
    const data = { task: id, state };
    if (state === "refused") return { data, problem: refusalOf(task), delivered: () => markTold(id, context) };
    return {
      data,
      next:
        state === "answered"
          ? `It is stored, but not yet sent. ${note} The next \`poll\`, or the worker, sends it.`
          : undefined,
    };
  });
}
