import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import {
  CommandError,
  type Context,
  HIDDEN,
  hideSecrets,
  jsonFault,
  type Outcome,
  parseKeepingDigits,
  usageError,
} from "@clawkit/runtime";
import { readShareableText, requireNoSecret, requireShareable } from "@clawkit/runtime/shareable";
import { dollars, type Fields, fieldsOf, textOf } from "../fields.ts";
import { type Grid, openGrid } from "../local/config.ts";
import { readProgress } from "../local/progress.ts";
import { TAG } from "../settings.ts";
import { reportRun } from "./debug.ts";
import {
  type Artifact,
  artifactsOf,
  type Delivery,
  deliver,
  isSaved,
  lastSubmission,
  save,
  savedArtifact,
  toldOfRejection,
  working,
} from "./outbox.ts";
import { wantsWork } from "./rounds.ts";
import { claimedTask, fetchTask } from "./tasks.ts";
import { uploadFile } from "./upload.ts";

const MAX_FILE_BYTES = 50_000_000;
const MAX_LOG_CHARACTERS = 20_000;

/** What `poll`, `claim`, `work` and `submit` answer. The names are those of the older scripts. */
export interface Report extends Fields {
  action: string;
  /** If false, the owner must not be told. */
  notify_owner: boolean;
  message: string;
}

export const digestOf = (content: string | Buffer) => createHash("sha256").update(content).digest("hex");

export function datasetFor(
  { home, key }: Grid,
  task: string,
  round: number,
  items: unknown[],
  metadata: Fields,
): Artifact {
  const log = (home.text(`logs/${task}.log`) ?? "").replaceAll(key, HIDDEN).slice(-MAX_LOG_CHARACTERS);
  return {
    artifact_type: "dataset",
    data: { items, item_count: items.length },
    metadata: { scraped_at: new Date().toISOString(), ...metadata },
    idempotency_key: `${task}_v${round}`,
    task_log: log
      .split("\n")
      .map((line) => hideSecrets(line.replaceAll(task, "this task")))
      .join("\n"),
    _local: { digest: digestOf(JSON.stringify(items)) },
  };
}

export function reportOn(grid: Grid, task: string, delivery: Delivery): Outcome<Report> {
  if (delivery.state === "submitted") {
    const { earned_today_usd: earned_today, daily_progress } = readProgress(grid.home);
    const message = `Submitted ${task}. ${dollars(earned_today)} earned today.`;
    return {
      data: { action: "completed", task_id: task, notify_owner: false, message, earned_today, daily_progress },
      next: "It is submitted. Tell the owner nothing.",
    };
  }
  const { state, cause, keptAt } = delivery;
  const data = { task_id: task, kept_at: keptAt };
  if (state === "saved")
    return {
      data: {
        ...data,
        action: "submit_pending",
        notify_owner: false,
        message: `It is saved, but not yet submitted. ${cause}`,
      },
      next: "The next heartbeat or poll sends it. Do not do the work again.",
    };
  return {
    data: {
      ...data,
      action: "submit_failed",
      notify_owner: true,
      message: `${TAG} ERROR: Work was refused, and is kept at ${keptAt}. ${cause}`,
    },
    problem: { code: "submission_refused", message: cause, hint: "Give the owner that line." },
    delivered: () => toldOfRejection(grid, task),
  };
}

function requireNoKey(content: string | Buffer, name: string, { key, context }: Grid): void {
  requireNoSecret(content, name, { ...context, env: { ...context.env, GRID_KEY: key } });
}

function readFile(written: string, grid: Grid): Buffer {
  const path = requireShareable(written, grid.context);
  const stats = statSync(path);
  if (!stats.isFile() || stats.size === 0 || stats.size > MAX_FILE_BYTES)
    throw usageError("usage", `${path} is not a file of 1 byte to 50 MB.`, "Check the path.");
  const content = readFileSync(path);
  requireNoKey(content, path, grid);
  return content;
}

/** A whole artifact, `{"items": […]}`, or a bare list. */
function readPayload(file: string, grid: Grid): { items: unknown[]; metadata: Fields } {
  const text = readShareableText(file, grid.context);
  requireNoKey(text, file, grid);
  const hint = 'Write it as {"items": [{…}, …]}, or use --file-submit to deliver a file as it is.';
  let json: unknown;
  try {
    json = parseKeepingDigits(text);
  } catch (error) {
    throw usageError("bad_json", `${file} is not valid JSON: ${jsonFault(error, text).reason}.`, hint);
  }
  const { data, items: direct, metadata } = fieldsOf(json);
  const items = [json, direct, fieldsOf(data).items].find(Array.isArray);
  if (items?.length) return { items, metadata: fieldsOf(metadata) };
  throw usageError("bad_payload", `${file} has no items.`, hint);
}

/** Which submission this is, or nothing if it is one that was already made. */
async function roundFor(grid: Grid, id: string, digest: string): Promise<{ round: number; task?: Fields } | undefined> {
  const last = lastSubmission(grid, id);
  // Work must be saved even when the server cannot be asked.
  const task = await fetchTask(grid, id).catch(() => undefined);
  const isRevising = task?.status === "revising";
  const isOpen = !last || (!!task && task.status !== "revision_requested" && (await wantsWork(grid, task)));
  if (last?.digest === digest && !isOpen) return undefined;
  if (task?.status === "revision_requested")
    throw new CommandError({
      code: "revision_not_accepted",
      message: "A revision was requested, and has not been accepted.",
      hint: `Run \`revision accept ${id}\` first.`,
    });
  if (!isOpen)
    throw new CommandError({
      code: "already_submitted",
      message: `Other work was already submitted for this task, ${task ? `which is now ${textOf(40, task.status)}` : "and ClawGrid cannot be asked how it stands"}.`,
      hint: "Keep this file. Submit again only after a revision is requested.",
      retryable: !task,
    });
  const earlier = last?.round ?? (isRevising ? Math.max(1, (await artifactsOf(grid, id).catch(() => [])).length) : 0);
  return { round: earlier + 1, task };
}

interface Submission {
  task: string;
  file: string;
  description?: string;
  upload?: boolean;
  fileSubmit?: boolean;
}

export async function submit(
  { task: id, file, description, upload, fileSubmit }: Submission,
  context: Context,
): Promise<Outcome<Report>> {
  if (upload && fileSubmit)
    throw usageError("usage", "--upload and --file-submit cannot be combined.", "Leave one out.");
  const grid = await openGrid(context);
  const filename = basename(file);
  if (upload) {
    const { id: file_id, url } = await uploadFile(grid, id, filename, readFile(file, grid));
    return {
      data: { action: "uploaded", notify_owner: false, message: `Uploaded ${filename}.`, task_id: id, file_id, url },
      next: "That is only evidence. Now submit the result.",
    };
  }
  const content = fileSubmit ? readFile(file, grid) : undefined;
  const { items, metadata } = content ? { items: [], metadata: {} } : readPayload(file, grid);
  const digest = digestOf(content ?? JSON.stringify(items));

  return working(grid, async () => {
    if (isSaved(grid, id)) {
      const isSame = savedArtifact(grid, id)._local?.digest === digest;
      const earlier = await deliver(grid, id, true);
      if (isSame) return reportOn(grid, id, earlier);
      if (earlier.state === "saved")
        throw new CommandError({
          code: "submission_pending",
          message: `Other work for this task is saved, and may have arrived. ${earlier.cause}`,
          hint: "Keep this file, and try again later.",
          retryable: true,
        });
    }
    const { round, task } = (await roundFor(grid, id, digest)) ?? {};
    if (!round)
      return {
        data: {
          action: "completed",
          task_id: id,
          notify_owner: false,
          message: "That was already submitted.",
          repeated: true,
        },
      };
    const task_type = task?.task_type ?? claimedTask(grid, id)?.task.task_type;
    const dataset = datasetFor(grid, id, round, items, { task_type, executor: "ai", ...metadata });
    const { metadata: _, task_log: __, ...bare } = dataset;
    save(
      grid,
      id,
      content ? { ...bare, _local: { digest, file: { filename, description: description ?? filename } } } : dataset,
      content,
    );
    const delivery = await deliver(grid, id, false);
    await reportRun(grid, id, 2, `${dataset.metadata?.executor}`, delivery);
    return reportOn(grid, id, delivery);
  });
}
