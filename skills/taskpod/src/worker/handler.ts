import { execFile } from "node:child_process";
import { CommandError, type Context, causeOf, homeFolder, parseKeepingDigits, resolvePath } from "@clawkit/runtime";
import type { Answer, Task } from "../tasks/store.ts";

const MAX_RESULT_BYTES = 4 * 1024 * 1024;

function resultIn(output: string): unknown {
  try {
    return parseKeepingDigits(output);
  } catch {
    return { summary: output.trim() };
  }
}

/**
 * Runs the owner's program with the task as JSON on stdin, and no shell. What it prints is the result.
 * Its errors stay here, since the answer goes to a stranger. It gives nothing if it was stopped.
 */
export function runHandler(
  handler: string[],
  seconds: number,
  task: Task,
  stop: AbortSignal,
  context: Context,
): Promise<Answer | undefined> {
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
  return new Promise((resolve, reject) => {
    const child = execFile(program, args, options, (error, stdout, stderr) => {
      if (stderr.trim()) context.progress(`${task.id}: ${stderr.trim().slice(-500)}`);
      if (!error) resolve({ result: resultIn(stdout) });
      else if (stop.aborted) resolve(undefined);
      else if (error.code === "ENOENT" || error.code === "EACCES")
        reject(
          new CommandError({
            code: "bad_config",
            message: `The handler ${program} cannot be run: ${causeOf(error)}.`,
            hint: "Ask the owner to correct `handler`. The task is kept.",
          }),
        );
      else resolve({ error: error.killed ? "The task took too long." : "The task could not be done." });
    });
    child.stdin?.on("error", () => {}).end(JSON.stringify({ ...task.details, taskId: task.id }));
  });
}
