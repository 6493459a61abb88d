// Wakes that must not be lost. Each stays in a folder until OpenClaw has taken it.
import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Context, Notice } from "../context.ts";
import { toProblem } from "../errors.ts";
import { readState, writeState } from "../state/files.ts";
import { withLock } from "../state/lock.ts";
import { wakeAgent } from "./notices.ts";

const outboxIn = (folder: string) => join(folder, "wakes");

/** Queuing one `id` twice before it is sent wakes the agent once. */
export function queueWake(folder: string, id: string, notice: Notice): void {
  writeState(join(outboxIn(folder), `${id}.json`), 1, notice);
}

/** Their files, oldest first. */
export function queuedWakes(folder: string): string[] {
  const outbox = outboxIn(folder);
  const made = (path: string) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const names = existsSync(outbox) ? readdirSync(outbox).filter((name) => name.endsWith(".json")) : [];
  return names.map((name) => join(outbox, name)).sort((a, b) => made(a) - made(b));
}

/** Sends all that is queued as one model turn. If that fails it gives the cause, and keeps them. */
export async function sendQueuedWakes(folder: string, context: Context): Promise<string | undefined> {
  if (queuedWakes(folder).length === 0) return undefined;
  try {
    await withLock(outboxIn(folder), context, async () => {
      const paths = queuedWakes(folder).slice(0, 20);
      const notices = paths.flatMap((path) => readState<Notice>(path, 1) ?? []);
      const text = notices.map((notice) => notice.text).join("\n\n");
      if (notices[0])
        await wakeAgent({ name: notices[0].name, text, canWait: notices.every((each) => each.canWait) }, context);
      for (const path of paths) rmSync(path, { force: true });
    });
    return undefined;
  } catch (error) {
    return toProblem(error).message;
  }
}
