import {
  CommandError,
  type Context,
  didYouMean,
  fieldsOf,
  type Outcome,
  type Static,
  Type,
  toProblem,
} from "@clawkit/runtime";
import { callService } from "@clawkit/runtime/http";
import { withLock } from "@clawkit/runtime/state";
import { baseUrlOf, homeOf, keyOf, readConfig } from "../client.ts";
import type { Specialist } from "../settings.ts";
import { SIGNATURE, signatureOf } from "../worker/signature.ts";
import { alreadyEnded, callbackPath, type Ending } from "./finish.ts";
import { fileNameOf, requireTask, saveTask, withTask } from "./store.ts";

interface Delegation {
  task: string;
  specialist: string;
  again?: boolean;
}

/** `get` and `wait` need a key. */
const howToCheck = (id: string, context: Context) =>
  keyOf(context) ? `\`get ${id}\` shows whether it was done.` : "Only the specialist can say whether it was done.";

/** The task's own lock is not held meanwhile, since other tasks share it and a specialist may take minutes. */
export function delegate(delegation: Delegation, context: Context): Promise<Outcome<Ending>> {
  requireTask(delegation.task, context);
  const lock = homeOf(context, "delegating", fileNameOf(delegation.task));
  return withLock(lock, context, () => handOn(delegation, context), 1000);
}

async function handOn({ task: id, specialist: name, again }: Delegation, context: Context): Promise<Outcome<Ending>> {
  const listed = new Map<string, Static<typeof Specialist>>(
    Object.entries((await readConfig(context)).specialists ?? {}),
  );
  const specialist = listed.get(name);
  if (!specialist)
    throw new CommandError({
      code: "not_listed",
      message: `The owner has listed no specialist by that name.${didYouMean(name, [...listed.keys()])}`,
      hint: `Use one of theirs (${[...listed.keys()].join(", ") || "there are none"}), or do the task yourself.`,
    });
  const baseUrl = await baseUrlOf(context);
  const task = await withTask(id, context, (found) => {
    if (found.state !== "open") throw alreadyEnded(found);
    if (found.offeredTo && !again)
      throw new CommandError({
        code: "outcome_unknown",
        message: `That task was already sent to ${found.offeredTo}, which did not answer but may be doing it.`,
        hint: `${howToCheck(id, context)} To send it once more, add --again.`,
      });
    saveTask({ ...found, offeredTo: name }, context);
    return found;
  });
  // Specialists read the input's fields at the top. The rest is as TaskPod's own webhook has it.
  const body = JSON.stringify({
    ...fieldsOf(task.details.input),
    ...task.details,
    taskId: id,
    taskToken: task.token,
    callbackUrl: baseUrl + callbackPath(task, baseUrl),
  });
  const headers = {
    "content-type": "application/json",
    ...(specialist.secret && { [SIGNATURE]: signatureOf(body, specialist.secret) }),
  };
  const service = { name: `The specialist ${name}`, baseUrl: specialist.url, secrets: [task.token, specialist.secret] };
  const problem = await callService(
    service,
    { method: "POST", path: "", body, headers, timeoutMs: 120_000, reply: Type.Unknown() },
    context,
  ).then(() => undefined, toProblem);
  // A specialist may answer in plain text.
  if (problem?.code === "outcome_unknown")
    throw new CommandError({ ...problem, hint: `The task is still open here. ${howToCheck(id, context)}` });
  if (problem && problem.code !== "bad_reply") {
    await withTask(id, context, (now) => saveTask({ ...now, offeredTo: task.offeredTo }, context));
    throw new CommandError({ ...problem, hint: "The task is still open here. Try again later, or do it yourself." });
  }
  const { state } = await withTask(id, context, (now) =>
    now.state === "open" ? saveTask({ ...now, state: "delegated", note: `To ${name}.` }, context) : now,
  );
  const following = keyOf(context) ? ` \`wait ${id}\` follows that.` : "";
  return { data: { task: id, state }, next: `It reports to TaskPod itself.${following}` };
}
