// Makes a task's session, and ends it.
import { randomBytes } from "node:crypto";
import { type Context, writeFileAtomic } from "@clawkit/runtime";
import { withoutSecrets } from "../agents/environment.ts";
import { HOOK } from "../agents/hook.ts";
import { CLAUDE_SETTINGS, profileOf } from "../agents/profiles.ts";
import { plain } from "../agents/screen.ts";
import { tmuxName } from "../machine/observe.ts";
import { enter, fail, LOGIN_SHELL, NEED_TMUX, type Place, pathIn, quote, runOn } from "../machine/shell.ts";
import { SNAPSHOT } from "../report/changes.ts";
import { NAME } from "../settings.ts";
import { isAlive, look, type Subject } from "./sight.ts";
import { saveTask, type Task, taskPath } from "./store.ts";

type Site = Pick<Task, "socket" | "workdir" | "runFolder" | "baseline" | "branch">;

export const newRun = () => randomBytes(6).toString("hex");

const worktreeScript = (label: string) => `
  head=$(git rev-parse -q --verify HEAD) || ${fail("no_commit", "--worktree needs a git repository with a commit.", "Commit first, or leave it out.")}
  inside=$(git rev-parse --show-prefix); top=$(git rev-parse --show-toplevel); branch=${quote(`cc/${label}`)}; tree="$top-cc-"${quote(label)}
  if [ -d "$tree" ]; then
    [ "$(git -C "$tree" symbolic-ref -q --short HEAD)" = "$branch" ] || ${fail("worktree_taken", "The worktree's folder is in use for something else.", "Choose another label.")}
  elif git show-ref -q --verify "refs/heads/$branch"; then git worktree prune; git worktree add -q "$tree" "$branch" || exit
  else git worktree add -q -b "$branch" "$tree" "$head" || exit
  fi
  mkdir -p "$tree/$inside" && cd "$tree/$inside" || exit`;

/** Makes the run's folder and the worktree, and notes how the project stands. */
export async function prepare(
  place: Place,
  wish: { label: string; workdir: string; worktree?: boolean },
  context: Context,
): Promise<Site> {
  const { label, workdir, worktree } = wish;
  const folder = place.sshHost ? `~/.openclaw/clawkit/${NAME}/runs/${label}` : taskPath(label, context, "run");
  const script = `${NEED_TMUX}
    ${enter(workdir)}
    ${worktree ? worktreeScript(label) : ""}
    run=${pathIn(folder)}; umask 077; rm -rf "$run"; mkdir -p "$run" || exit
    printf '%s\\0' "$socket" "$(pwd -P)" "$run" "$branch"
    ${SNAPSHOT}
    if snapshot; then printf '%s\\0' "$head" "$tree"; fi`;
  const output = await runOn(place, `branch=\n${script}`, await withoutSecrets(context), 600_000);
  const [socket = "", real = "", runFolder = "", branch, head, tree] = output.split("\0");
  return {
    socket,
    workdir: real,
    runFolder,
    branch: branch || undefined,
    baseline: head && tree ? { head, tree } : undefined,
  };
}

/** A tmux server keeps the environment that it began with, so the caller's is copied to the session by name. */
export async function launch(task: Task, given: Context): Promise<void> {
  const context = await withoutSecrets(given);
  const session = quote(`=${tmuxName(`cc-${task.label}`)}:`);
  const start = `run=${quote(task.runFolder)}; export CLAWKIT_TASK_HOOK="$run/hook"
cd ${quote(task.workdir)} && exec ${profileOf(task.agent).launch(task.skipPermissions)}\n`;
  const files = { hook: HOOK, start, "settings.json": JSON.stringify(CLAUDE_SETTINGS) };
  const passed = Object.keys(task.sshHost ? {} : given.env).filter(
    (name) => /^\w+$/.test(name) && !/^(?:TMUX|TERM$|PWD$)/.test(name),
  );
  const program = task.sshHost ? `${LOGIN_SHELL} 'exec sh "$0"' "$run/start"` : 'sh "$run/start"';
  const script = `run=${quote(task.runFolder)}; ${enter(task.workdir)}; cd /
    (umask 077; mkdir -p "$run" "\${socket%/*}"; cd "$run" && rm -f last prompts first-output ./*.json &&
    ${Object.entries(files)
      .map(([name, content]) => `printf %s ${quote(content)} > ${name}`)
      .join(" && ")}) || exit
    { [ -O "\${socket%/*}" ] || [ -k "\${socket%/*}" ]; } && { [ ! -e "$socket" ] || [ -O "$socket" ]; } ||
      ${fail("foreign_socket", `${task.socket} or its folder belongs to another user.`, "Choose another with --socket.")}
    t set -g update-environment ${quote(passed.join(" "))} \\; \\
      new-session -d -x 200 -y 50 -s ${quote(tmuxName(`cc-${task.label}`))} ${program} \\; set -gu update-environment \\; \\
      set -t ${session} destroy-unattached off \\; set -w -t ${session} remain-on-exit on \\; \\
      set -p -t ${session} @clawkit_run ${task.run} \\; \\
      pipe-pane -t ${session} ${quote(`dd bs=4096 count=256 2>/dev/null > ${quote(`${task.runFolder}/first-output`)}`.replace(/[#%]/g, "$&$&"))} \\; start-server`;
  await runOn(task, script, context);
}

export function keepTranscript({ label }: Task, screen: string, context: Context): void {
  writeFileAtomic(taskPath(label, context, "transcript.txt"), plain(screen), 0o600);
}

/** Ends a session, and whatever its agent started. The caller holds the task's lock. */
export async function end(subject: Subject, context: Context): Promise<void> {
  const sight = await look(subject, context, 2000);
  const { task, pane } = sight;
  if (task && pane) keepTranscript(task, pane.transcript, context);
  if (task && !task.endedAt) {
    const finished = sight.state === "done" ? sight.turn : task.finished;
    saveTask(
      { ...task, finished, stopped: isAlive(sight), exit: pane?.exit, endedAt: new Date().toISOString() },
      context,
    );
  }
  if (!pane) return;
  const group = `-- -${pane.pid} 2>/dev/null`;
  const insist = `kill -s TERM ${group}; for try in 1 2 3 4 5 6 7 8 9 10; do kill -s 0 ${group} || exit 0; sleep 0.2; done; kill -s KILL ${group}`;
  await runOn(subject.place, `t kill-session -t ${pane.id}; ${isAlive(sight) ? insist : ""}\ntrue`, context);
}
