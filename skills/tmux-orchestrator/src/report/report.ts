import { type Context, hideSecrets, oneLine, quoted } from "@clawkit/runtime";
import { withoutSecrets } from "../agents/environment.ts";
import { lastLines } from "../agents/screen.ts";
import { pathIn, quote, runOn } from "../machine/shell.ts";
import { STATUS_OF } from "../task/judge.ts";
import { look, type Subject } from "../task/sight.ts";
import { amend, type Checks } from "../task/store.ts";
import { transcriptOf } from "../task/view.ts";
import { assess } from "./assess.ts";
import { changesIn } from "./changes.ts";
import { type Check, runCheck } from "./checks.ts";
import { writeReports } from "./files.ts";

const TRANSCRIPT_LINES = 60;
const LISTED = 50;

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

async function gather(subject: Subject, wish: Checks & { workdir: string }, context: Context) {
  const { label, place, task } = subject;
  const sight = await look(subject, context, TRANSCRIPT_LINES);
  const [workdir = "", scratch = ""] = (
    await runOn(place, `cd ${pathIn(wish.workdir)} && pwd -P ${task ? "" : "&& mktemp -d"}`, context)
  ).split("\n");
  // Before lint and build, so that what they write is not put down to the agent.
  const changes = await changesIn(
    place,
    { workdir, runFolder: task?.runFolder ?? scratch, baseline: task?.baseline },
    await withoutSecrets(context),
  );
  if (scratch) await runOn(place, `rm -rf ${quote(scratch)}`, context);
  const lint = await runCheck("lint", wish.lintCmd, place, workdir, context);
  const build = await runCheck("build", wish.buildCmd, place, workdir, context);
  const { files = [], diffStat = "", prefix: _, ...byKind } = changes ?? {};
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
    ...assess({ changes, lint, build, scope: wish.scope, finished, hasBaseline: !!task?.baseline }),
    changes: byKind,
    branch: task?.branch,
    /** The agent's own words. Nothing above rests on them. */
    agentClaims: { verified: false, lastMessage: await lastWords(subject, context) },
    transcript: hideSecrets(lastLines(transcriptOf(sight, context), TRANSCRIPT_LINES)),
  };
  return { report, sight };
}

const checkText = (name: string, { ok, skipped, summary, command = "" }: Check) =>
  skipped
    ? `${name}: skipped.`
    : `${name} (\`${oneLine(command)}\`): ${ok ? "passed." : `failed.\n\n${quoted(summary)}`}`;

function markdownOf(report: Report): string {
  const { label, risk, recommendation, notes, changes, outOfScope, agentClaims, transcript } = report;
  const lists = Object.entries({ ...changes, outOfScope }).flatMap(([kind, items]) => {
    if (!Array.isArray(items) || items.length === 0) return [];
    const more = items.length > LISTED ? [`- and ${items.length - LISTED} more, which the JSON report lists`] : [];
    const heading = kind
      .replace(/[A-Z]/g, " $&")
      .toLowerCase()
      .replace(/^./, (letter) => letter.toUpperCase());
    return [[`${heading}:`, ...items.slice(0, LISTED).map((item) => `- ${oneLine(item)}`), ...more].join("\n")];
  });
  return [
    `# ${label}`,
    `Risk: ${risk}. Recommendation: ${recommendation}. ${notes}`.trim(),
    `## Changes in ${report.workdir}`,
    ...(lists.length > 0 ? lists : ["None are known."]),
    report.diffStat.split("\n").at(-1)?.trim(),
    "## Checks",
    checkText("Lint", report.lint),
    checkText("Build", report.build),
    agentClaims.lastMessage && `## The agent's own claims, not verified\n\n${quoted(agentClaims.lastMessage)}`,
    transcript && `## The end of its screen\n\n${quoted(transcript)}`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

export async function writeReport(subject: Subject, wish: Checks & { workdir: string }, context: Context) {
  const { report, sight } = await gather(subject, wish, context);
  const markdown = markdownOf(report);
  const isShared = writeReports(subject.label, `${JSON.stringify(report, null, 2)}\n`, `${markdown}\n`, context);
  // A report on work in progress is not the one that its end calls for.
  if (subject.task && STATUS_OF[sight.state] !== "running")
    await amend(subject.task, { reported: sight.turn }, context);
  return { report, markdown, sight, isShared };
}
