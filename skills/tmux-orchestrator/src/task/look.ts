// The commands that only read.
import { execFileSync } from "node:child_process";
import { type Context, type Outcome, pause, stopAfter } from "@clawkit/runtime";
import { lastLines } from "../agents/screen.ts";
import { observe, tmuxName } from "../machine/observe.ts";
import { runOn } from "../machine/shell.ts";
import { ensureWatcher } from "../watch/ensure.ts";
import {
  find,
  look,
  type PlaceFlags,
  placeOf,
  type Subject,
  sightOf,
  subjectOf,
  unknownTask,
  type Which,
} from "./sight.ts";
import { allTasks } from "./store.ts";
import { adviceOn, attachWords, remoteAttach, transcriptOf, type View, viewOf } from "./view.ts";

const DAY_MS = 86_400_000;

async function standing(which: Which, context: Context): Promise<Outcome<{ task: View }>> {
  const sight = await look(find(which, context), context);
  const task = viewOf(sight, context);
  return {
    data: { task },
    next: sight.task ? adviceOn(task) : `${unknownTask(sight, context).message} So it is not watched.`,
  };
}

export function status(which: Which, context: Context): Promise<Outcome<{ task: View }>> {
  ensureWatcher(context);
  return standing(which, context);
}

export async function wait(input: Which & { timeout: number }, context: Context): Promise<Outcome<{ task: View }>> {
  const stop = stopAfter(input.timeout, context.stopSignal?.());
  let [before, now] = [undefined, await status(input, context)] as [View | undefined, Outcome<{ task: View }>];
  // Twice in a row, since a queued follow-up starts a moment after a turn ends.
  while (now.data.task.status === "running" || now.data.task.state !== before?.state) {
    if (stop.aborted)
      return {
        ...now,
        problem: { code: "timeout", message: "It is still running.", hint: adviceOn(now.data.task), retryable: true },
      };
    await pause(400, stop);
    [before, now] = [now.data.task, await standing(input, context)];
  }
  return now;
}

export async function list(
  input: PlaceFlags & { lines: number; all?: boolean },
  context: Context,
): Promise<Outcome<{ tasks: View[] }>> {
  const place = placeOf(input, context);
  const records = allTasks(context);
  ensureWatcher(context, records);
  const here = records.filter((task) => task.sshHost === place.sshHost);
  const sighting = await observe(
    place,
    { sessions: "cc-*", folders: here.map((task) => task.runFolder), history: input.lines },
    context,
  );
  const ours = here.filter((task) => task.socket === sighting.socket);
  const isRecent = ({ stopped, endedAt }: (typeof ours)[number]) =>
    !endedAt || (!stopped && Date.now() - Date.parse(endedAt) < DAY_MS);
  const known = sighting.panes.filter((pane) => ours.some(({ run }) => run === pane.run)).map(({ session }) => session);
  const others = [...new Set(sighting.panes.map(({ session }) => session))].filter(
    (session) => !known.includes(session),
  );
  const subjects: Subject[] = [
    ...ours
      .filter((task) => !others.includes(tmuxName(`cc-${task.label}`)) && (input.all || isRecent(task)))
      .map(subjectOf),
    ...others.map((session) => ({ label: session.slice(3), session, place })),
  ];
  const elsewhere = records.filter((task) => !task.endedAt && !ours.includes(task)).map(({ label }) => label);
  return {
    data: { tasks: subjects.map((subject) => viewOf(sightOf(subject, sighting, context), context, input.lines)) },
    next:
      elsewhere.length > 0
        ? `On other machines or sockets: ${elsewhere.join(", ")}. \`status LABEL\` finds each.`
        : undefined,
  };
}

export async function monitor(
  input: Which & { lines: number; attach?: boolean },
  context: Context,
): Promise<Outcome<{ screen?: string; attach: string }>> {
  const sight = await look(find(input, context), context, input.lines);
  if (!sight.task && !sight.pane) throw unknownTask(sight, context);
  const { attach, sshHost } = viewOf(sight, context);
  if (!input.attach) return { data: { screen: lastLines(transcriptOf(sight, context), input.lines), attach } };
  if (!context.terminal) return { data: { attach }, next: "This is no terminal. Give the owner that command." };
  const options = { stdio: "inherit", env: { ...context.env, TMUX: undefined } } as const;
  try {
    if (sshHost) execFileSync("ssh", ["-t", sshHost, remoteAttach(sight)], options);
    else execFileSync("tmux", [...attachWords(sight)], options);
    return { data: { attach } };
  } catch {
    return {
      data: { attach },
      problem: { code: "attach_failed", message: `Could not attach: ${sight.reason}.`, hint: adviceOn(sight) },
    };
  }
}

export async function check(
  input: PlaceFlags,
  context: Context,
): Promise<Outcome<{ programs: Record<string, string | null> }>> {
  const names = ["tmux", "git", "claude", "codex"];
  const paths = (
    await runOn(placeOf(input, context), `for name in ${names.join(" ")}; do command -v $name || echo; done`, context)
  ).split("\n");
  const programs = Object.fromEntries(names.map((name, index) => [name, paths[index] || null]));
  const missing = ["tmux", "git"].filter((name) => !programs[name]).join(" and ");
  return {
    data: { programs },
    problem: missing
      ? { code: "missing_program", message: `${missing} cannot be found.`, hint: "Install that." }
      : undefined,
  };
}
