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
import { baseUrlOf, readConfig } from "../client.ts";
import type { Specialist } from "../settings.ts";
import { SIGNATURE, signatureOf } from "../worker/signature.ts";
import { alreadyEnded, callbackPath, type Ending } from "./finish.ts";
import { saveTask, withTask } from "./store.ts";

export async function delegate(
  { task: id, specialist: name }: { task: string; specialist: string },
  context: Context,
): Promise<Outcome<Ending>> {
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
  if (problem && problem.code !== "bad_reply")
    throw new CommandError({
      ...problem,
      hint: `The task is still open here. \`get ${id}\` shows whether it was done all the same.`,
    });
  const { state } = await withTask(id, context, (now) =>
    now.state === "open" ? saveTask({ ...now, state: "delegated", note: `To ${name}.` }, context) : now,
  );
  return { data: { task: id, state }, next: `It reports to TaskPod itself. \`wait ${id}\` follows that.` };
}
