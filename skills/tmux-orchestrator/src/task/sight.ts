// Finds the task that a command names, and looks at it.
import { CommandError, type Context, didYouMean, resolvePath, usageError } from "@clawkit/runtime";
import { profileOf } from "../agents/profiles.ts";
import { type Reading, readScreen } from "../agents/screen.ts";
import { type Events, observe, type Pane, type Sighting, tmuxName } from "../machine/observe.ts";
import type { Place } from "../machine/shell.ts";
import { judge, type Verdict } from "./judge.ts";
import { allTasks, isWaiting, promptPath, readIfThere, readTask, type Task } from "./store.ts";

export interface PlaceFlags extends Place {
  target?: "local" | "ssh";
}

export interface Which extends PlaceFlags {
  label?: string;
  session?: string;
}

/** A session that the older scripts started has no record. */
export interface Subject {
  label: string;
  session: string;
  place: Place;
  task?: Task;
}

export interface Sight extends Subject, Verdict {
  socket: string;
  pane?: Pane;
  screen: Reading;
  events: Events;
  /** Changes with each prompt, whoever typed it. */
  turn: string;
}

export function placeOf({ target, sshHost, socket }: PlaceFlags, context: Context): Place {
  if (target === "ssh" && !sshHost) throw usageError("usage", "--target ssh needs --ssh-host.", "Name the host.");
  if (target === "local" && sshHost)
    throw usageError("usage", "--target local contradicts --ssh-host.", "Leave one out.");
  return { sshHost, socket: socket && !sshHost ? resolvePath(socket, context) : socket };
}

export const subjectOf = (task: Task): Subject => ({
  label: task.label,
  session: `cc-${task.label}`,
  place: task,
  task,
});

export function find(which: Which, context: Context): Subject {
  const label = which.label ?? which.session?.replace(/^cc-/, "");
  if (!label) throw usageError("usage", "No task is named.", "Give its label. `list` shows them.");
  const [session, place, task] = [which.session ?? `cc-${label}`, placeOf(which, context), readTask(label, context)];
  const isIt =
    task &&
    (which.label ?? task.label) === task.label &&
    tmuxName(session) === tmuxName(`cc-${task.label}`) &&
    (!(which.target || place.sshHost) || place.sshHost === task.sshHost) &&
    (!place.socket || place.socket === task.socket || place.socket.startsWith("~"));
  if (task && which.label && which.label !== task.label) throw unknownTask({ label, session, place }, context);
  return isIt ? subjectOf(task) : { label, session, place };
}

const squeezed = (text: string) => text.replace(/[\s❯›>│]+/g, "");

export function sightOf(subject: Subject, { socket, panes, events: all }: Sighting, context: Context): Sight {
  const { task, session } = subject;
  const pane = panes.find((each) => (task ? each.run === task.run : each.session === tmuxName(session)));
  const events = all.get(task?.runFolder ?? "") ?? { prompts: 0 };
  const pasted = (task?.prompts ?? 0) - (task?.unsent === "waiting" ? 1 : 0);
  const isOurs = (line: string) =>
    Array.from({ length: pasted }).some((_, index) =>
      squeezed(readIfThere(promptPath(subject.label, index + 1, context))).includes(squeezed(line)),
    );
  const screen = readScreen(pane?.screen ?? "", profileOf(task?.agent ?? { name: "claude" }), isOurs);
  const turn = `${task?.run}-${task?.prompts}-${events.prompts}`;
  // An acknowledgement may come after the sender gave up.
  const isUnsent = task?.unsent
    ? typeof task.unsent === "string" || events.prompts <= task.unsent.acknowledged
    : task?.prompts === 0;
  const verdict = judge({
    pane: pane ?? (task?.exit === undefined ? undefined : { exit: task.exit, quietSeconds: 0 }),
    screen,
    events,
    stall: task?.stall ?? 180,
    unsent:
      task && isUnsent
        ? { entered: !isWaiting(task), seconds: (Date.now() - Date.parse(task.startedAt)) / 1000 }
        : undefined,
    finished: task?.finished === turn,
    stopped: task?.stopped,
  });
  return { ...subject, ...verdict, socket, pane, screen, events, turn };
}

export async function look(subject: Subject, context: Context, history = 0): Promise<Sight> {
  const folders = subject.task ? [subject.task.runFolder] : [];
  return sightOf(
    subject,
    await observe(subject.place, { sessions: subject.session, folders, history }, context),
    context,
  );
}

export const isAlive = (sight: Sight): sight is Sight & { pane: Pane } => !!sight.pane && sight.pane.exit === undefined;

export function unknownTask({ label }: Subject, context: Context): CommandError {
  const labels = allTasks(context).map((task) => task.label);
  return new CommandError({
    code: "no_task",
    message: `This skill has started no task "${label}" there.${didYouMean(
      label,
      labels.filter((each) => each !== label),
    )}`,
    hint: "`list` shows the tasks.",
  });
}
