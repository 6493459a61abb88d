import { posix } from "node:path";
import { type Context, hideSecrets } from "@clawkit/runtime";
import { withoutSecrets } from "../agents/environment.ts";
import { lastLines } from "../agents/screen.ts";
import { enter, quote, runOn } from "../machine/shell.ts";
import { STATUS_OF } from "../task/judge.ts";
import { look, type Subject } from "../task/sight.ts";
import { amend, type Checks, readTask } from "../task/store.ts";
import { transcriptOf } from "../task/view.ts";
import { assess } from "./assess.ts";
import { type Changes, changesIn } from "./changes.ts";
import { runCheck } from "./checks.ts";

const TRANSCRIPT_LINES = 60;

export type Report = Awaited<ReturnType<typeof gather>>["report"];

async function lastWords({ task }: Subject, context: Context): Promise<string | null> {
  const text = task && (await runOn(task, `cat ${quote(`${task.runFolder}/Stop.json`)} 2>/dev/null || true`, context));
  try {
    const { last_assistant_message: claude, "last-assistant-message": codex } = JSON.parse(text || "{}");
    return hideSecrets(`${claude ?? codex ?? ""}`.slice(0, 4000)) || null;
  } catch {
    return null;
  }
}

function without(changes: Changes, paths: string[]): Changes {
  const kept = (path: string) =>
    !paths.includes(path) || changes.committed.includes(path) || changes.staged.includes(path);
  return {
    ...changes,
    files: changes.files.filter(kept),
    unstaged: changes.unstaged.filter(kept),
    untracked: changes.untracked.filter(kept),
  };
}

export async function gather(subject: Subject, wish: Checks & { workdir: string }, context: Context) {
  const { label, place, task } = subject;
  const sight = await look(subject, context, TRANSCRIPT_LINES);
  const [workdir = "", scratch = ""] = (
    await runOn(place, `${enter(wish.workdir)}; pwd -P ${task ? "" : "&& mktemp -d"}`, context)
  ).split("\n");
  const site = { workdir, runFolder: task?.runFolder ?? scratch, baseline: task?.baseline };
  const evidence = async () => changesIn(place, site, await withoutSecrets(context));
  // What lint and build write, now or for an earlier report, is not put down to the agent.
  const found = await evidence();
  const earlier = (task && readTask(label, context)?.writtenByChecks) ?? [];
  const changes = found && without(found, earlier);
  const lint = await runCheck("lint", wish.lintCmd, place, workdir, context);
  const build = await runCheck("build", wish.buildCmd, place, workdir, context);
  const after = lint.skipped && build.skipped ? found : await evidence();
  const writtenByChecks = (after?.files ?? []).filter((path) => !changes?.files.includes(path));
  if (task) await amend(task, { writtenByChecks }, context);
  if (scratch) await runOn(place, `rm -rf ${quote(scratch)}`, context);
  const { files = [], diffStat = "", prefix: _, ...byKind } = changes ?? {};
  const scope = wish.scope?.map((glob) =>
    glob.replace(/^(!?)(\/.*)/, (_, not, path) => not + (posix.relative(workdir, path) || ".")),
  );
  const finished = sight.state === "done" || sight.state === "ended";
  const report = {
    version: 1,
    label,
    workdir,
    createdAt: new Date().toISOString(),
    taskStatus: STATUS_OF[sight.state],
    changedFiles: files,
    diffStat,
    lint,
    build,
    ...assess({ changes, lint, build, scope, finished, hasBaseline: !!task?.baseline }),
    changes: { ...byKind, writtenByChecks },
    branch: task?.branch,
    /** The agent's own words. Nothing above rests on them. */
    agentClaims: { verified: false, lastMessage: await lastWords(subject, context) },
    transcript: hideSecrets(lastLines(transcriptOf(sight, context), TRANSCRIPT_LINES)),
  };
  return { report, sight };
}
