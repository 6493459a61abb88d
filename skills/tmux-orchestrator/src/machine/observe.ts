// All that is known of any number of tasks on one socket, from one script and two calls of tmux.
import { randomBytes } from "node:crypto";
import type { Context } from "@clawkit/runtime";
import { NEED_TMUX, type Place, quote, runOn } from "./shell.ts";

export interface Pane {
  id: string;
  session: string;
  /** The run that we started in it, if we did. */
  run: string;
  pid: number;
  /** How its program ended, if it has: a signal counts from 128. */
  exit?: number;
  createdAt: number;
  quietSeconds: number;
  /** With its colours, which tell a hint from typed text. */
  screen: string;
  /** The same, after the lines of history that were asked for. */
  transcript: string;
}

export interface Events {
  last?: { name: string; ageSeconds: number };
  /** How many prompts the agent's hook has reported. */
  prompts: number;
}

export interface Sighting {
  socket: string;
  panes: Pane[];
  /** By the run's folder. */
  events: Map<string, Events>;
}

const FIELDS =
  "pane_id @clawkit_run pane_pid pane_dead pane_dead_status pane_dead_signal window_activity session_created session_name";

/** tmux can miss the end of a pane's process until it next waits for a child. */
const REAP = "#{?#{==:#{pane_dead}#{pane_dead_status}#{pane_dead_signal},1},run-shell true,}";

/** tmux takes a dot in a session's name for a separator, and so changes it. */
export const tmuxName = (session: string) => session.replaceAll(".", "_");

/** `sessions` is a name, or `cc-*`. */
export async function observe(
  place: Place,
  { sessions, folders, history = 0 }: { sessions: string; folders: string[]; history?: number },
  context: Context,
): Promise<Sighting> {
  // A screen cannot guess this, and so cannot pose as another's.
  const mark = `@${randomBytes(8).toString("hex")}`;
  const heading = FIELDS.replace(/\S+/g, "##{$&}").replaceAll(" ", "|");
  const captures = history > 0 ? ["", `-S -${history}`] : [""];
  const commands = captures
    .flatMap((range) => [
      `display -p -t '#{pane_id}' '${range ? `${mark}+` : `${mark}|${heading}`}'`,
      `capture-pane -p -J ${range || "-e"} -t '#{pane_id}'`,
    ])
    .join("\n");
  const script = `${NEED_TMUX}
    printf '%s\\n' "$socket"
    for run in ${folders.map(quote).join(" ")}; do
      last= prompts=
      { read -r last < "$run/last"; read -r prompts < "$run/prompts"; } 2>/dev/null
      echo "\${#prompts} $last"
    done
    date +%s
    [ -O "$socket" ] && t list-panes -a -f ${quote(`#{m:${tmuxName(sessions)},#{session_name}}`)} -F ${quote(`${REAP}\n${commands}`)} 2>/dev/null | t source-file - 2>/dev/null
    true`;
  const [head = "", ...blocks] = (await runOn(place, script, context)).split(`${mark}|`);
  const [socket = "", ...rows] = head.split("\n");
  const now = Number(rows[folders.length]);
  const events = folders.map((folder, index): [string, Events] => {
    const [prompts, time, name] = rows[index]?.split(" ") ?? [];
    return [folder, { prompts: Number(prompts), last: name ? { name, ageSeconds: now - Number(time) } : undefined }];
  });
  return { socket, events: new Map(events), panes: blocks.map((block) => paneIn(block.split(`${mark}+\n`), now)) };
}

function paneIn([block = "", transcript]: string[], now: number): Pane {
  const end = block.indexOf("\n");
  const [id = "", run = "", pid, dead, status, signal, activity, created, ...name] = block.slice(0, end).split("|");
  return {
    id,
    run,
    session: name.join("|"),
    pid: Number(pid),
    // How it ended is known a moment after that it has. Before 3.3, tmux never names a signal.
    exit:
      dead !== "1"
        ? undefined
        : status
          ? Number(status)
          : signal || now - Number(activity) > 3
            ? 128 + (Number(signal) || 0)
            : undefined,
    createdAt: Number(created) * 1000,
    quietSeconds: now - Number(activity),
    screen: block.slice(end + 1),
    transcript: transcript ?? block.slice(end + 1),
  };
}
