import { type ExecFileException, execFile } from "node:child_process";
import { type Context, causeOf, homeFolder, parseKeepingDigits, resolvePath } from "@clawkit/runtime";
import type { Answer, Task } from "../tasks/store.ts";

export interface Run {
  /** For the requester, who is a stranger, so it says nothing of the cause. */
  answer: Answer;
  stderr: string;
  /** For the owner: how it failed, in words that follow "The handler". */
  fault?: string;
  cannotStart?: boolean;
}

export const NOT_DONE = { error: "The task could not be done." };

const MAX_RESULT_BYTES = 4 * 1024 * 1024;

function resultIn(output: string): unknown {
  try {
    return parseKeepingDigits(output);
  } catch {
    return { summary: output.trim() };
  }
}

function failureOf(error: ExecFileException, program: string, seconds: number): Omit<Run, "stderr"> {
  if (error.syscall)
    return { answer: NOT_DONE, fault: `${program} cannot be run: ${causeOf(error)}`, cannotStart: true };
  if (error.code === "ERR_CHILD_PROCESS_STDIO_MAXBUFFER") return { answer: NOT_DONE, fault: "printed more than 4 MiB" };
  if (error.killed) return { answer: { error: "The task took too long." }, fault: `ran for more than ${seconds} s` };
  return { answer: NOT_DONE, fault: error.signal ? `was ended by ${error.signal}` : `exited with ${error.code}` };
}

/**
 * Runs the owner's program with the task as JSON on stdin, and no shell. What it prints is the result.
 * It gives nothing if it was stopped.
 */
export function runHandler(
  handler: string[],
  seconds: number,
  task: Task,
  stop: AbortSignal,
  context: Context,
): Promise<Run | undefined> {
  const [program = "", ...args] = handler.map((word) => (word.startsWith("~/") ? resolvePath(word, context) : word));
  const env = Object.fromEntries(Object.entries(context.env).filter(([name]) => !name.startsWith("TASKPOD_")));
  const options = {
    env,
    cwd: homeFolder(context),
    timeout: seconds * 1000,
    killSignal: "SIGKILL",
    maxBuffer: MAX_RESULT_BYTES,
    signal: stop,
  } as const;
  return new Promise<Run | undefined>((resolve) => {
    const child = execFile(program, args, options, (error, stdout, stderr) => {
      if (!error) resolve({ answer: { result: resultIn(stdout) }, stderr });
      else resolve(stop.aborted ? undefined : { ...failureOf(error, program, seconds), stderr });
    });
    child.stdin?.on("error", () => {}).end(JSON.stringify({ ...task.details, taskId: task.id }));
    // Some reasons for not starting, such as a file in place of a folder, are thrown at once.
  }).catch((error) => ({ ...failureOf(error, program, seconds), stderr: "" }));
}
