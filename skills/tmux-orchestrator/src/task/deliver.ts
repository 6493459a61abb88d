// Gets a task's last prompt to its agent, once. The caller holds the task's lock.
import { CommandError, type Context, pause } from "@clawkit/runtime";
import { NOTE_EVENT } from "../agents/hook.ts";
import { profileOf } from "../agents/profiles.ts";
import { plain } from "../agents/screen.ts";
import { quote, runOn } from "../machine/shell.ts";
import { isAlive, look, type Sight, subjectOf } from "./sight.ts";
import { isWaiting, promptPath, readIfThere, saveTask, type Task } from "./store.ts";
import type { Sent } from "./view.ts";

const ENTERS = 5;
const STEP_MS = 60;
/** How long a program that we do not know must be silent to count as ready. */
const UNKNOWN_READY_SECONDS = 2;
/** After this, an agent counts as loaded without its sign, which its owner may have switched off. */
const LOADING_MS = 20_000;

type Delivery = Pick<Sent, "prompt" | "verified">;

const textOf = ({ pane }: Sight) => plain(pane?.screen ?? "");
const isBlocked = (sight: Sight) => !isAlive(sight) || !!sight.screen.dialog;

/** Looks until a test passes or the time is up, and gives the last sight. The test also gets the one before. */
async function lookUntil(task: Task, ms: number, test: (sight: Sight, before?: Sight) => boolean, context: Context) {
  const deadline = performance.now() + ms;
  let before: Sight | undefined;
  for (let round = 0; ; round++) {
    const sight = await look(subjectOf(task), context);
    if (isBlocked(sight) || test(sight, before) || performance.now() > deadline) return sight;
    before = sight;
    await pause(STEP_MS * Math.min(5, 1 + round / 4));
  }
}

function isReady(task: Task, sight: Sight): boolean {
  const { loaded, hasKnownInput } = profileOf(task.agent);
  const isLoading = loaded && !loaded.test(textOf(sight)) && Date.now() - Date.parse(task.startedAt) < LOADING_MS;
  if (isBlocked(sight) || isLoading) return false;
  if (sight.screen.typed !== undefined) return true;
  if (hasKnownInput) return false;
  return task.prompts > 1 || (textOf(sight) !== "" && (sight.pane?.quietSeconds ?? 0) > UNKNOWN_READY_SECONDS);
}

/** Without bracketed paste, each line would be submitted by itself. tmux cannot be asked, so the first output is kept. */
async function requireBrackets(task: Task, context: Context): Promise<void> {
  const script = `grep -c -a '\\[?2004h' ${quote(`${task.runFolder}/first-output`)} || true`;
  for (let round = 0; round < 5; round++) {
    if (Number(await runOn(task, script, context)) > 0) return;
    await pause(200);
  }
  throw new CommandError({
    code: "no_paste",
    message: "This agent cannot take several lines, or one of over 1,000 bytes, as one prompt, so nothing was sent.",
    hint: "Put the text in a file, and `send` one line that names it.",
  });
}

/** Presses Enter until the prompt has left the input. It never presses it on a dialog. */
async function submit(task: Task, pasted: Sight, acknowledged: number, context: Context): Promise<Sight | undefined> {
  const { runFolder } = task;
  // A command of the agent's own, such as /clear, fires no hook.
  const expectsHook = acknowledged > 0 && !pasted.screen.busy && !pasted.screen.typed?.startsWith("/");
  const hasLeft = (sight: Sight) =>
    sight.screen.typed === undefined && !profileOf(task.agent).hasKnownInput
      ? textOf(sight) !== textOf(pasted)
      : (sight.screen.typed === "" && textOf(sight) !== textOf(pasted)) || (sight.screen.busy && !pasted.screen.busy);
  const isAcknowledged = (sight: Sight) => sight.events.prompts > acknowledged;
  let sight = pasted;
  for (let press = 1; press <= ENTERS && !isBlocked(sight); press++) {
    const enter = `run=${quote(runFolder)}; ${NOTE_EVENT}; ${press === 1 ? "note Sent;" : ""} t send-keys -t ${sight.pane?.id} Enter`;
    await runOn(task, enter, context);
    sight = await lookUntil(task, 600 * press, (now) => isAcknowledged(now) || hasLeft(now), context);
    if (!isAcknowledged(sight) && hasLeft(sight) && (expectsHook || task.agent.name === "claude"))
      sight = await lookUntil(task, 3000, isAcknowledged, context);
    // An agent may ask its first question, or be done and gone, before we look again.
    if (isAcknowledged(sight) || hasLeft(sight) || isBlocked(sight)) return sight;
  }
  return undefined;
}

async function wasReceivedWhole(task: Task, prompt: string, context: Context): Promise<boolean> {
  const payload = await runOn(task, `cat ${quote(`${task.runFolder}/UserPromptSubmit.json`)}`, context);
  const bare = (text: string) => text.replace(/\s+/g, "").normalize();
  try {
    return bare(JSON.parse(payload).prompt).includes(bare(prompt));
  } catch {
    return false;
  }
}

/** Puts the prompt into the agent's input, and gives the screen once it is there. */
async function paste(task: Task, prompt: string, ready: Sight, context: Context): Promise<Sight> {
  const buffer = `clawkit-${task.run}`;
  await runOn(
    task,
    `printf %s ${quote(prompt)} | t load-buffer -b ${buffer} - && t paste-buffer -p -r -d -b ${buffer} -t ${ready.pane?.id}`,
    context,
  );
  const hasLanded = (now: Sight, before?: Sight) =>
    !!before &&
    textOf(now) !== textOf(ready) &&
    (now.screen.typed ? now.screen.typed === before.screen.typed : !now.screen.busy && textOf(now) === textOf(before));
  return lookUntil(task, 10_000, hasLanded, context);
}

export async function deliver(given: Task, patienceMs: number, context: Context): Promise<Delivery> {
  if (!isWaiting(given)) return { prompt: given.unsent ? "unconfirmed" : "none" };
  const prompt = readIfThere(promptPath(given.label, given.prompts, context));
  // Twice in a row, since a dialog may follow the first drawing of the input.
  const ready = await lookUntil(
    given,
    patienceMs,
    (now, before) => !!before && isReady(given, now) && isReady(given, before),
    context,
  );
  if (!isReady(given, ready)) return { prompt: "waiting" };
  if (given.agent.command !== undefined && (prompt.includes("\n") || Buffer.byteLength(prompt) > 1000))
    await requireBrackets(given, context).catch((error) => {
      saveTask({ ...given, prompts: given.prompts - 1, unsent: undefined }, context);
      throw error;
    });

  // After an attempt that a dialog or a crash cut short, only an empty input shows that the text is not there.
  const isThere = given.unsent === "pasted" && ready.screen.typed !== "";
  const pasted = isThere
    ? ready
    : await paste(saveTask({ ...given, unsent: "pasted" }, context), prompt, ready, context);
  if (isBlocked(pasted)) return { prompt: "waiting" };
  const acknowledged = ready.events.prompts;
  const task = saveTask({ ...given, unsent: { acknowledged } }, context);
  const hasVanished = pasted.screen.typed === "" && textOf(pasted) === textOf(ready);
  const after = hasVanished ? undefined : await submit(task, pasted, acknowledged, context);
  if (!after) return { prompt: "unconfirmed" };
  saveTask({ ...task, unsent: undefined }, context);
  const verified = after.events.prompts > acknowledged ? await wasReceivedWhole(task, prompt, context) : undefined;
  return { prompt: ready.screen.busy ? "queued" : "submitted", verified };
}
