import { createHash } from "node:crypto";
import {
  CommandError,
  type Context,
  type Outcome,
  type Plan,
  resolvePath,
  usageError,
  writeFileAtomic,
} from "@clawkit/runtime";
import { chooseAgent, profileOf } from "../agents/profiles.ts";
import { checksToConfirm } from "../report/checks.ts";
import { removeReports } from "../report/files.ts";
import { ensureWatcher } from "../watch/ensure.ts";
import { occasionOf } from "../watch/occasions.ts";
import { deliver } from "./deliver.ts";
import { end, launch, newRun, prepare } from "./launch.ts";
import { promptFrom } from "./prompt.ts";
import { isAlive, look, type PlaceFlags, placeOf, type Subject, subjectOf } from "./sight.ts";
import { amend, type Checks, promptPath, readTask, saveTask, type Task, withTaskLock } from "./store.ts";
import { adviceOn, type Sent, viewOf } from "./view.ts";

interface Wish extends PlaceFlags, Checks {
  label: string;
  workdir: string;
  task?: string;
  promptFile?: string;
  agent?: string;
  command?: string;
  skipPermissions?: boolean;
  worktree?: boolean;
  stall: number;
  timeout: number;
}

export interface Preview {
  summary: string;
  screen?: string;
}

/** Sends the prompt that is due, and says how things then stand. The caller holds the lock. */
export async function deliverAndReport(task: Task, seconds: number, context: Context): Promise<Outcome<Sent>> {
  const delivery = await deliver(task, seconds * 1000, context).finally(() => ensureWatcher(context));
  const now = readTask(task.label, context) ?? task;
  const sight = await look(subjectOf(now), context);
  const data = { task: viewOf(sight, context), ...delivery };
  const hint = adviceOn(sight);
  if (delivery.verified === false)
    return {
      data,
      problem: {
        code: "prompt_changed",
        message: "The agent received another text than was sent.",
        hint: `Look with \`monitor ${task.label}\`.`,
      },
    };
  if (delivery.prompt !== "waiting" && delivery.prompt !== "unconfirmed") return { data, next: hint };
  const code = { asking: "needs_input", died: "agent_exited" }[sight.state as string] ?? `prompt_${delivery.prompt}`;
  const later = sight.state === "asking" && delivery.prompt === "waiting" ? " It is sent by itself after that." : "";
  return {
    data,
    problem: { code, message: `The prompt has not been submitted: ${sight.reason}.${later}`, hint },
    // The caller now knows, and needs no wake for it.
    delivered: () => amend(now, { told: occasionOf(sight) }, context),
  };
}

/** Starts an agent for a task whose first prompt is stored. The caller holds the lock. */
export async function begin(
  site: Omit<Task, "run" | "startedAt" | "prompts" | "wakes">,
  seconds: number,
  context: Context,
) {
  const fresh = {
    told: undefined,
    finished: undefined,
    reported: undefined,
    endedAt: undefined,
    stopped: undefined,
    exit: undefined,
  };
  const task: Task = {
    ...site,
    ...fresh,
    run: newRun(),
    startedAt: new Date().toISOString(),
    prompts: 1,
    wakes: 0,
    unsent: "waiting",
  };
  removeReports(task.label, context);
  saveTask(task, context);
  await launch(task, context).catch((error) => {
    saveTask({ ...task, endedAt: task.startedAt }, context);
    throw error;
  });
  return deliverAndReport(task, seconds, context);
}

/** Clears away a session whose agent has exited, and refuses to touch any other. */
async function makeRoom(subject: Subject, context: Context): Promise<void> {
  const sight = await look(subject, context);
  if (!isAlive(sight)) return sight.pane && end(subject, context);
  throw new CommandError({
    code: "already_running",
    message: `The agent in ${subject.session} is still there: ${sight.reason}.`,
    hint: `Choose another label, or use \`send\`, \`restart\` or \`stop\` on ${subject.label}.`,
  });
}

export function risksOf({
  agent,
  skipPermissions,
  workdir,
  sshHost,
}: Pick<Task, "agent" | "skipPermissions" | "workdir" | "sshHost">): string[] {
  const where = `in ${workdir}${sshHost ? ` on ${sshHost}` : ""}`;
  if (skipPermissions)
    return [`Let ${profileOf(agent).title} run any command and change any file without asking, starting ${where}.`];
  return agent.name === "custom" ? [`Run this as a coding agent ${where}: ${agent.command}`] : [];
}

export async function planStart(wish: Wish, context: Context): Promise<Plan<Preview, Sent>> {
  const { label, lintCmd, buildCmd, scope, stall, skipPermissions = false } = wish;
  const { sshHost, socket } = placeOf(wish, context);
  const agent = await chooseAgent(wish.agent, wish.command, context);
  if (skipPermissions && agent.command !== undefined)
    throw usageError(
      "usage",
      "--skip-permissions is only for claude and codex.",
      "Put the agent's own flag in its command.",
    );
  const prompt = promptFrom(wish.task, wish.promptFile, context);
  const workdir = sshHost ? wish.workdir : resolvePath(wish.workdir, context);
  if (!/^[/~]/.test(workdir))
    throw usageError("usage", `On ${sshHost}, --workdir must start with / or ~.`, "Give the whole path.");
  const risks = [...risksOf({ agent, skipPermissions, workdir, sshHost }), ...checksToConfirm(wish, context)];
  const preview = { summary: [...risks, "The prompt begins:"].join("\n"), screen: prompt.slice(0, 300) };

  const run = () =>
    withTaskLock(label, context, async () => {
      const earlier = readTask(label, context);
      if (earlier && !earlier.endedAt) await makeRoom(subjectOf(earlier), context);
      await makeRoom({ label, session: `cc-${label}`, place: { sshHost, socket } }, context);
      const site = await prepare({ sshHost, socket }, { label, workdir, worktree: wish.worktree }, context);
      writeFileAtomic(promptPath(label, 1, context), prompt, 0o600);
      return begin(
        { ...site, label, sshHost, agent, skipPermissions, stall, lintCmd, buildCmd, scope },
        wish.timeout,
        context,
      );
    });
  return {
    preview,
    basis: [preview, createHash("sha256").update(prompt).digest("hex")],
    harmless: risks.length === 0,
    run,
  };
}
