// A task as commands show it.
import type { Context } from "@clawkit/runtime";
import { lastLines } from "../agents/screen.ts";
import { tmuxName } from "../machine/observe.ts";
import { quote } from "../machine/shell.ts";
import { hasOlderReport, reportPaths } from "../report/files.ts";
import { STATUS_OF, type State } from "./judge.ts";
import { isAlive, type Sight } from "./sight.ts";
import { readIfThere, taskPath } from "./store.ts";

export type View = ReturnType<typeof viewOf>;

export interface Sent {
  task: View;
  /** `waiting` is sent by itself once the agent is ready. `unconfirmed` was pasted, and is never pasted again. */
  prompt: "submitted" | "queued" | "waiting" | "unconfirmed" | "none";
  /** Whether the agent's hook gave the text back. Claude Code changes tabs to spaces, which does not count. */
  verified?: boolean;
}

const word = (text: string) => (/^[\w@./:-]+$/.test(text) ? text : quote(text));

export const attachWords = ({ socket, session }: Sight) => ["-S", socket, "attach", "-t", `=${tmuxName(session)}`];

export const remoteAttach = (sight: Sight) => ["tmux", ...attachWords(sight).map(word)].join(" ");

/** The screen, or what was kept of it. */
export const transcriptOf = ({ pane, task }: Sight, context: Context) =>
  pane?.transcript ?? (task ? readIfThere(taskPath(task.label, context, "transcript.txt")) : "");

export function viewOf(sight: Sight, context: Context, lines = 20) {
  const { label, session, socket, task, place, turn } = sight;
  const reportExists = task ? task.reported === turn : !place.sshHost && hasOlderReport(label, sight.pane?.createdAt);
  // A session that the older scripts started has no hooks, and says that it is done by its report.
  const byReport =
    !task && reportExists && ({ state: isAlive(sight) ? "done" : "ended", reason: "it has a report" } as const);
  const { state, reason } = byReport || sight;
  return {
    label,
    session,
    status: STATUS_OF[state],
    state,
    reason: task || sight.pane || byReport ? reason : "there is no such session",
    sessionAlive: isAlive(sight),
    reportExists,
    reportJsonPath: reportPaths(label, context)[task ? "json" : "olderJson"],
    lastLines: lastLines(transcriptOf(sight, context), lines),
    updatedAt: new Date(Date.now() - (sight.pane?.quietSeconds ?? 0) * 1000).toISOString(),
    workdir: task?.workdir,
    branch: task?.branch,
    sshHost: place.sshHost,
    socket,
    attach: place.sshHost ? `ssh -t ${place.sshHost} ${quote(remoteAttach(sight))}` : remoteAttach(sight),
  };
}

const ADVICE: Record<State, string> = {
  starting: "The prompt is sent once it is ready. You will be woken, so do not poll.",
  working: "You will be woken when it is done or needs you, so do not poll.",
  done: "Run `complete LABEL`, read the report, and tell the owner what was done, what is uncertain, and the options.",
  ended: "Run `complete LABEL` for its report.",
  asking: "Show the owner the question. They can attach, or choose the keys for `answer LABEL KEY...`.",
  interrupted: "Look with `monitor LABEL`, then `send` a follow-up or `stop` it.",
  unsent: "Look with `monitor LABEL`. If the prompt is not there, `restart LABEL`.",
  stalled: "Look with `monitor LABEL`. If it hangs, ask the owner whether to `restart LABEL`.",
  failed: "Look with `monitor LABEL`, then `send` a follow-up to try again.",
  died: "`complete LABEL` shows what it left, and `restart LABEL` starts it again.",
};

export const adviceOn = ({ state, label }: Pick<Sight, "state" | "label">) => ADVICE[state].replaceAll("LABEL", label);
