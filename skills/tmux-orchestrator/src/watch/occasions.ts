// When the owner's agent is woken, and with what words. None of them are the coding agent's.
import { createHash } from "node:crypto";
import type { Context } from "@clawkit/runtime";
import { queueWake } from "@clawkit/runtime/openclaw";
import { profileOf } from "../agents/profiles.ts";
import { reportPaths } from "../report/files.ts";
import { NAME } from "../settings.ts";
import { STATUS_OF } from "../task/judge.ts";
import type { Sight } from "../task/sight.ts";
import { homeOf, readTask, saveTask, withTaskLock } from "../task/store.ts";
import { adviceOn } from "../task/view.ts";

export const isFinished = ({ state }: Sight) => state === "done" || state === "ended";

/** The same for as long as there is the same thing to say. An agent that finishes and then exits is one occasion. */
export function occasionOf(sight: Sight): string | undefined {
  if (STATUS_OF[sight.state] === "running") return undefined;
  const question = createHash("sha256")
    .update(sight.screen.dialog?.replace(/\P{L}/gu, "") ?? "")
    .digest("hex");
  return `${sight.turn} ${isFinished(sight) ? "done" : sight.state} ${question.slice(0, 8)}`;
}

function textFor(sight: Sight, hasReport: boolean, context: Context): string {
  const { label, state, reason, task } = sight;
  const { title } = profileOf(task?.agent ?? { name: "claude" });
  const report = hasReport ? ` report=${reportPaths(label, context).json}` : "";
  const news =
    { asking: "needs input", died: "died", stalled: "is stuck", failed: "is stuck" }[state as string] ?? "is idle";
  if (!isFinished(sight) && task)
    return `${title} ${news} (${label}): ${reason}.${report}\nWith the skill ${NAME}: ${adviceOn(sight)}`;
  const advice = hasReport
    ? "Read that report, and tell the owner what was done, what is uncertain, and the options."
    : adviceOn(sight);
  return `${title} done (${label})${report}\n${advice}`;
}

/** Queues the wake for how a task stands, unless that has been done. It says whether it did. */
export function announce(sight: Sight, context: Context): Promise<boolean> {
  return withTaskLock(sight.label, context, async () => {
    const [task, occasion] = [sight.task && readTask(sight.label, context), occasionOf(sight)];
    if (task && (task.run !== sight.task?.run || !occasion || task.told === occasion || task.stopped)) return false;
    const text = textFor(sight, !task || task.reported === sight.turn, context);
    queueWake(homeOf(context), `${sight.label}-${task?.run}-${task?.wakes}`, { name: "tmux-task", text });
    if (task)
      saveTask(
        { ...task, told: occasion, wakes: task.wakes + 1, finished: isFinished(sight) ? sight.turn : task.finished },
        context,
      );
    return true;
  });
}
