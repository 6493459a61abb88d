import { StringDecoder } from "node:string_decoder";
import { CommandError, type Fields, fieldsOf, HIDDEN, textOf } from "@clawkit/runtime";
import { askForReport, type Deployment } from "./client.ts";
import { judgeVerification, type Mode, outcomeOf } from "./verdicts.ts";

export interface Phase {
  phase: string;
  state: string;
  message: string;
}

function eventIn(line: string): Fields {
  try {
    return fieldsOf(JSON.parse(line));
  } catch {
    return {};
  }
}

/** Gives a function for a stream's chunks, however its lines and characters are split among them. */
export function lineReader(onLine: (line: string) => void): (chunk: Buffer) => void {
  const decoder = new StringDecoder();
  let rest = "";
  return (chunk) => {
    const lines = (rest + decoder.write(chunk)).split("\n");
    rest = lines.pop() ?? "";
    for (const line of lines) onLine(line);
  };
}

/** The last result of a stream, or the whole reply of a server that does not stream. */
function resultIn(text: string): unknown {
  const whole = eventIn(text);
  if ("ok" in whole || "error" in whole) return whole;
  const events = text.split("\n").map(eventIn);
  return events.some(({ type }) => type)
    ? (events.findLast(({ type }) => type === "result")?.payload ?? {})
    : undefined;
}

export async function verify(deployment: Deployment, mode: Mode, onPhase: (phase: Phase) => void) {
  const onChunk = lineReader((line) => {
    const { type, phase } = eventIn(
      (deployment.secrets ?? []).reduce<string>(
        (shown, secret) => (secret ? shown.replaceAll(secret, HIDDEN) : shown),
        line,
      ),
    );
    const { id, status, error, message } = fieldsOf(phase);
    if (type === "phase")
      onPhase({ phase: textOf(40, id), state: textOf(20, status), message: textOf(200, error, message) });
  });
  const call = {
    method: "POST",
    path: "/api/admin/launch-verify",
    json: { mode },
    headers: { accept: "application/x-ndjson" },
    onChunk,
    read: resultIn,
  } as const;
  const reply = await askForReport(deployment, call);
  if ("ok" in reply) return outcomeOf(judgeVerification(reply, mode));
  throw new CommandError({
    code: "no_result",
    message: "The verification ended without a result, which counts as a failure.",
    hint: "`readiness` shows what the deployment recorded. Its function may have timed out.",
  });
}
