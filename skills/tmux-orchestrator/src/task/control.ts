// What can be done to a task that has been started.
import { CommandError, type Context, type Outcome, type Plan, pause, writeFileAtomic } from "@clawkit/runtime";
import { lastLines } from "../agents/screen.ts";
import { runOn } from "../machine/shell.ts";
import { STATUS_OF } from "./judge.ts";
import { end } from "./launch.ts";
import { promptFrom } from "./prompt.ts";
import { find, isAlive, look, type Sight, unknownTask, type Which } from "./sight.ts";
import { begin, deliverAndReport, type Preview, risksOf } from "./start.ts";
import { isWaiting, promptPath, saveTask, type Task, withTaskLock } from "./store.ts";
import { adviceOn, type Sent, viewOf } from "./view.ts";

const FOLLOW_UP_SECONDS = 10;

/** Does something under the task's lock, with the task as it then is. */
function withSight<Result>(
  which: Which,
  context: Context,
  work: (sight: Sight, task: Task) => Promise<Result>,
): Promise<Result> {
  const subject = find(which, context);
  if (!subject.task) throw unknownTask(subject, context);
  return withTaskLock(subject.label, context, async () => {
    const sight = await look(find(which, context), context);
    if (!sight.task) throw unknownTask(subject, context);
    return work(sight, sight.task);
  });
}

const refusal = (code: string, sight: Sight) =>
  new CommandError({ code, message: `Nothing was sent: ${sight.reason}.`, hint: adviceOn(sight) });

export async function send(
  input: Which & { text?: string; promptFile?: string; clear?: boolean },
  context: Context,
): Promise<Outcome<Sent>> {
  const prompt = promptFrom(input.text, input.promptFile, context);
  return withSight(input, context, async (sight, task) => {
    if (!isAlive(sight)) throw refusal("agent_exited", sight);
    if (sight.state === "asking") throw refusal("needs_input", sight);
    if (isWaiting(task)) throw refusal("prompt_waiting", sight);
    if (sight.screen.typed) {
      // While it works, the key that clears its input would interrupt it instead.
      if (input.clear && !sight.screen.busy) {
        await runOn(task, `t send-keys -t ${sight.pane.id} C-c`, context);
        await pause(500);
      }
      if ((await look(sight, context)).screen.typed)
        throw new CommandError({
          code: "input_not_empty",
          message: "Something is already typed in the agent's input, and the follow-up would be joined to it.",
          hint: `Look with \`monitor ${task.label}\`. When the agent is at rest, --clear drops that text.`,
        });
    }
    writeFileAtomic(promptPath(task.label, task.prompts + 1, context), prompt, 0o600);
    return deliverAndReport(
      saveTask({ ...task, prompts: task.prompts + 1, unsent: "waiting" }, context),
      FOLLOW_UP_SECONDS,
      context,
    );
  });
}

export async function planAnswer(input: Which & { keys: string[] }, context: Context): Promise<Plan<Preview, Sent>> {
  const sight = await look(find(input, context), context);
  if (!isAlive(sight) || sight.state !== "asking")
    throw new CommandError({
      code: "no_dialog",
      message: `There is no dialog to answer: ${sight.reason}.`,
      hint: adviceOn(sight),
    });
  const screen = sight.screen.dialog ?? lastLines(sight.pane.screen, 15);
  const summary = `In ${sight.session}, press ${input.keys.join(", ")} to answer this:`;
  return {
    preview: { summary, screen },
    // A blinking mark is no change.
    basis: [summary, screen.replace(/[^\p{L}\p{N}\p{P}❯›>]/gu, "")],
    async run() {
      await runOn(
        sight.place,
        input.keys.map((key) => `t send-keys -t ${sight.pane.id} ${key}; sleep 0.3`).join("\n"),
        context,
      );
      if (sight.task) return withSight(input, context, (_, task) => deliverAndReport(task, FOLLOW_UP_SECONDS, context));
      return { data: { task: viewOf(await look(sight, context), context), prompt: "none" } };
    },
  };
}

const isAtWork = (sight: Sight) =>
  isAlive(sight) && (STATUS_OF[sight.state] === "running" || ["asking", "stalled"].includes(sight.state));

export async function planStop(
  which: Which,
  context: Context,
): Promise<Plan<Preview, { label: string; session: string }>> {
  const sight = await look(find(which, context), context);
  const { label, session } = sight;
  if (!sight.task && !sight.pane) throw unknownTask(sight, context);
  return {
    preview: { summary: `End ${session}, which has not finished. What it has changed so far stays.` },
    basis: [session, sight.task?.run],
    harmless: !isAtWork(sight),
    async run() {
      await withTaskLock(label, context, () => end(find(which, context), context));
      return { data: { label, session }, next: `\`complete ${label}\` reports on what it changed.` };
    },
  };
}

export async function planRestart(input: Which & { timeout: number }, context: Context): Promise<Plan<Preview, Sent>> {
  const sight = await look(find(input, context), context);
  if (!sight.task) throw unknownTask(sight, context);
  const risks = risksOf(sight.task);
  return {
    preview: { summary: [`End ${sight.session}, and give a new agent its first prompt.`, ...risks].join("\n") },
    basis: [risks, sight.task.run],
    harmless: !isAtWork(sight) && risks.length === 0,
    run: () =>
      withSight(input, context, async (now, task) => {
        await end(now, context);
        return begin(task, input.timeout, context);
      }),
  };
}
