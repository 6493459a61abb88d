// Reaching the agent or its owner when nobody is waiting on a command.
import type { Context, Notice } from "../context.ts";
import { CommandError } from "../errors.ts";
import { runOpenClaw } from "./program.ts";

/** The owner's chat, as OpenClaw addresses it. */
export interface OwnerRoute {
  channel: string;
  to: string;
  accountId?: string;
}

const flagsOf = ({ channel, to, accountId }: OwnerRoute, target: string) => [
  `--channel=${channel}`,
  `--${target}=${to}`,
  ...(accountId ? [`--account=${accountId}`] : []),
];

/** Sends the owner a text with no model turn. It says whether OpenClaw did. */
export async function tellOwner(text: string, route: OwnerRoute, context: Context): Promise<boolean> {
  return !(await runOpenClaw(["message", "send", ...flagsOf(route, "target"), `--message=${text}`], context)).failure;
}

/**
 * Starts a model turn, or throws. With `job`, it runs in a session of its own as a scheduled job, which survives a
 * restart of the gateway. Otherwise, or if that fails, it is an event in the main session, which does not.
 */
export async function wakeAgent(
  notice: Notice,
  context: Context,
  job?: { timeoutSeconds: number; route?: OwnerRoute },
): Promise<void> {
  if (context.wake) return context.wake(notice);
  if (job) {
    const once = [
      "--name",
      notice.name,
      "--at",
      "5s",
      "--session",
      "isolated",
      "--delete-after-run",
      "--timeout-seconds",
      `${job.timeoutSeconds}`,
    ];
    const delivery = ["--announce", ...(job.route ? flagsOf(job.route, "to") : [])];
    if (!(await runOpenClaw(["cron", "add", ...once, ...delivery, "--message", notice.text], context)).failure) return;
  }
  const mode = notice.canWait ? "next-heartbeat" : "now";
  const { failure } = await runOpenClaw(["system", "event", "--text", notice.text, "--mode", mode], context);
  if (failure)
    throw new CommandError({
      code: "wake_failed",
      message: `The agent could not be woken: ${failure}.`,
      hint: "Check that OpenClaw's gateway is running.",
      retryable: true,
    });
}
