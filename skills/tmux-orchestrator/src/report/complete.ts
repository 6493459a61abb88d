import { type Context, type Plan, resolvePath, usageError } from "@clawkit/runtime";
import { sendQueuedWakes } from "@clawkit/runtime/openclaw";
import { find, unknownTask, type Which } from "../task/sight.ts";
import type { Preview } from "../task/start.ts";
import { type Checks, homeOf } from "../task/store.ts";
import { ensureWatcher } from "../watch/ensure.ts";
import { announce } from "../watch/occasions.ts";
import { checksToConfirm } from "./checks.ts";
import { reportPaths } from "./files.ts";
import type { Report } from "./gather.ts";
import { writeReport } from "./report.ts";

interface Completion {
  report: Report;
  markdown: string;
  reportJsonPath: string;
  reportMdPath: string;
  wakeSent: boolean;
}

export async function planCompletion(
  input: Which & Checks & { workdir?: string; wake: boolean },
  context: Context,
): Promise<Plan<Preview, Completion>> {
  const subject = find(input, context);
  const { task, label, place } = subject;
  const workdir =
    task?.workdir ?? (input.workdir && (place.sshHost ? input.workdir : resolvePath(input.workdir, context)));
  if (!workdir)
    throw usageError("no_task", unknownTask(subject, context).message, "Check the label, or give --workdir.");
  const { lintCmd = task?.lintCmd, buildCmd = task?.buildCmd, scope = task?.scope } = input;
  const risks = checksToConfirm(input, context);
  return {
    preview: { summary: [`In ${workdir}:`, ...risks].join("\n") },
    harmless: risks.length === 0,
    async run() {
      const { report, markdown, sight, isShared } = await writeReport(
        subject,
        { workdir, lintCmd, buildCmd, scope },
        context,
      );
      const isQueued = input.wake && (await announce(sight, context));
      const failure = isQueued ? await sendQueuedWakes(homeOf(context), context) : undefined;
      ensureWatcher(context);
      const { json, md, olderJson } = reportPaths(label, context);
      const next = [
        "Tell the owner what was done, what is uncertain, and the options.",
        report.scopeDrift && "Ask them about the files outside the scope.",
        failure && `${failure} The wake is kept, and retried.`,
        !isShared && `${olderJson} belongs to someone else, so do not trust it.`,
      ];
      return {
        data: { report, markdown, reportJsonPath: json, reportMdPath: md, wakeSent: isQueued && !failure },
        next: next.filter(Boolean).join(" "),
      };
    },
  };
}
