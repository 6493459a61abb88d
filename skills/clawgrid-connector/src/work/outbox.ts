// Finished work is saved before it is sent, and leaves only when the server has it, or has refused it for good.

import { readdirSync, readFileSync, renameSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { readJsonFile, toProblem, writeFileAtomic } from "@clawkit/runtime";
import { makePrivateFolder, readState, withLock, writeState } from "@clawkit/runtime/state";
import { isAskedToWait, STOP } from "../api/brakes.ts";
import { ask, isFinal, L, statusOf, unlessRefused } from "../api/client.ts";
import { type Fields, fieldsOf, idOf, itemsIn, numberOf } from "../fields.ts";
import type { Grid } from "../local/config.ts";
import { figuresIn, logStep, noteProgress, readProgress } from "../local/progress.ts";
import type { WakeAction } from "../wake/action.ts";
import { forget, notYetPassedOn } from "../wake/memory.ts";
import { fetchTask, markPolicyTask } from "./tasks.ts";
import { uploadFile } from "./upload.ts";

const SAVED = "pending_artifacts";
const UNTOLD = "state/untold";

export interface Artifact {
  artifact_type: string;
  data: { items: unknown[]; item_count: number };
  metadata?: Fields;
  idempotency_key: string;
  task_log?: string;
  /** Ours, and never sent: what tells one submission from another, and a file that is yet to be uploaded. */
  _local?: { digest: string; file?: { filename: string; description: string } };
}

export type Delivery =
  { state: "submitted"; reply: Fields } | { state: "saved" | "rejected"; cause: string; keptAt: string };

/** One lock for claiming and submitting, so that overlapping runs do neither twice. */
export const working = <Result>({ home, context }: Grid, work: () => Promise<Result>, patienceMs?: number) =>
  withLock(home.path("state/working"), context, work, patienceMs);

export const isSaved = ({ home }: Grid, task: string) => home.has(`${SAVED}/${task}.json`);

export const savedArtifact = ({ home }: Grid, task: string) =>
  readJsonFile(home.path(`${SAVED}/${task}.json`)) as Artifact;

export const lastSubmission = ({ home }: Grid, task: string) =>
  readState<{ round: number; digest?: string }>(home.path(`state/submitted/${task}.json`), 1);

export const wasRefused = ({ home }: Grid, task: string) =>
  home.has("rejected_artifacts") &&
  readdirSync(home.path("rejected_artifacts")).some((name) => name.startsWith(`${task}-`));

const roundOf = ({ idempotency_key: key }: Artifact) => Number(/_v(\d+)$/.exec(key ?? "")?.[1] ?? 1);

export function save({ home }: Grid, task: string, artifact: Artifact, file?: Buffer): void {
  makePrivateFolder(home.path(SAVED));
  if (file) writeFileAtomic(home.path(`${SAVED}/${task}.file`), file, 0o600);
  home.putJson(`${SAVED}/${task}.json`, artifact);
}

export async function artifactsOf(grid: Grid, task: string): Promise<Fields[]> {
  return itemsIn(await ask(grid, { path: `/api/tasks/${task}/artifacts` }).catch(unlessRefused));
}

/** Whether the server honours the idempotency key is not documented, so a retry looks first. */
async function hasArrived(grid: Grid, task: string, artifact: Artifact): Promise<boolean> {
  const held = await artifactsOf(grid, task);
  return (
    held.length >= roundOf(artifact) &&
    held.some(({ data }) => isDeepStrictEqual(itemsIn(data), artifact.data.items.map(fieldsOf)))
  );
}

async function withUpload(grid: Grid, task: string, artifact: Artifact): Promise<Artifact> {
  const { file, digest = "" } = artifact._local ?? {};
  if (!file) return artifact;
  const { id, url } = await uploadFile(
    grid,
    task,
    file.filename,
    readFileSync(grid.home.path(`${SAVED}/${task}.file`)),
  );
  const uploaded = {
    ...artifact,
    data: { items: [{ type: "file", ...file, file_id: id, url }], item_count: 1 },
    _local: { digest },
  };
  save(grid, task, uploaded);
  return uploaded;
}

async function send(grid: Grid, task: string, isRetry: boolean): Promise<Fields> {
  const artifact = await withUpload(grid, task, savedArtifact(grid, task));
  if (isRetry && (await hasArrived(grid, task, artifact))) return {};
  const { _local, ...json } = { ...artifact, idempotency_key: artifact.idempotency_key ?? `${task}_v1` };
  const post = async () =>
    fieldsOf(await ask(grid, { method: "POST", path: `${L}/tasks/${task}/artifacts`, json, timeoutMs: 30_000 }));
  try {
    return await post();
  } catch (error) {
    // The task is in the wrong status, which an earlier copy of this very request may have caused.
    if (![409, 422].includes(statusOf(error) ?? 0)) throw error;
    if (await hasArrived(grid, task, artifact)) return {};
    if ((await fetchTask(grid, task).catch(unlessRefused))?.status !== "stalled") throw error;
    await ask(grid, { method: "PATCH", path: `${L}/tasks/${task}/status`, json: { status: "working" } });
    return post();
  }
}

async function noteSubmitted(grid: Grid, task: string, reply: Fields): Promise<void> {
  const { home } = grid;
  const artifact = savedArtifact(grid, task);
  writeState(home.path(`state/submitted/${task}.json`), 1, {
    round: roundOf(artifact),
    digest: artifact._local?.digest,
  });
  for (const ending of ["json", "file"]) home.remove(`${SAVED}/${task}.${ending}`);
  logStep(home, task, "submit", "ok");
  const { task_type: type, executor } = artifact.metadata ?? {};
  const done = (numberOf(readProgress(home).tasks_completed_today) ?? 0) + 1;
  noteProgress(home, {
    ...figuresIn(reply),
    tasks_completed_today: done,
    status: "active",
    consecutive_idle_count: 0,
    last_task: { id: task, type, executor },
  });
  markPolicyTask(grid, task, "submitted");
  await forget(grid, task, "claim_task", "execute_task", "handle_revision");
}

function keepRejected({ home }: Grid, task: string, cause: string): string {
  const kept = (ending: string) => home.path(`rejected_artifacts/${task}-${stamp}.${ending}`);
  const stamp = Date.now();
  makePrivateFolder(home.path("rejected_artifacts"));
  home.putJson(`${UNTOLD}/${task}.json`, { cause, keptAt: kept("json") });
  for (const ending of ["json", "file"])
    if (home.has(`${SAVED}/${task}.${ending}`)) renameSync(home.path(`${SAVED}/${task}.${ending}`), kept(ending));
  logStep(home, task, "submit", "rejected", cause);
  return kept("json");
}

/** A 403 may be about the task, or about the whole account, which can pass. */
async function isSuspension(grid: Grid, error: unknown): Promise<boolean> {
  if (statusOf(error) !== 403) return false;
  return ask(grid, { path: `${L}/me` }).then(
    (me) => fieldsOf(me).status === "suspended",
    () => true,
  );
}

/** Sends what is saved for a task. The caller holds the lock. */
export async function deliver(grid: Grid, task: string, isRetry: boolean): Promise<Delivery> {
  let reply: Fields;
  try {
    reply = await send(grid, task, isRetry).catch((error) =>
      toProblem(error).code === "outcome_unknown" && !isAskedToWait(grid.home)
        ? send(grid, task, true)
        : Promise.reject(error),
    );
  } catch (error) {
    const { message: cause, code } = toProblem(error);
    const isHopeless =
      (isFinal(error) && !grid.home.has(STOP) && !(await isSuspension(grid, error))) || code === "bad_json";
    return isHopeless
      ? { state: "rejected", cause, keptAt: keepRejected(grid, task, cause) }
      : { state: "saved", cause, keptAt: grid.home.path(`${SAVED}/${task}.json`) };
  }
  await noteSubmitted(grid, task, reply);
  return { state: "submitted", reply };
}

const idsIn = ({ home }: Grid, folder: string) =>
  (home.has(folder) ? readdirSync(home.path(folder)) : []).flatMap(
    (name) => idOf(/^(.+)\.json$/.exec(name)?.[1]) ?? [],
  );

/** The tasks whose saved work went through. The caller holds the lock. */
export async function deliverSaved(grid: Grid): Promise<string[]> {
  const submitted: string[] = [];
  for (const task of idsIn(grid, SAVED))
    if (!isAskedToWait(grid.home) && (await deliver(grid, task, true)).state === "submitted") submitted.push(task);
  return submitted;
}

/** A notice for each refusal that the owner has not been told of. */
export function rejectionNotices(grid: Grid): WakeAction[] {
  return idsIn(grid, UNTOLD).flatMap((task) => {
    const { cause, keptAt } = grid.home.cached(`${UNTOLD}/${task}.json`);
    const notices = notYetPassedOn(grid, [
      {
        type: "notification",
        payload: { task_id: task, title: "ERROR", body: `Work was refused, and is kept at ${keptAt}. ${cause}` },
      },
    ]);
    if (notices.length === 0) grid.home.remove(`${UNTOLD}/${task}.json`);
    return notices;
  });
}

export const toldOfRejection = ({ home }: Grid, task: string) => home.remove(`${UNTOLD}/${task}.json`);

/** For the heartbeat, which leaves it to a run that is already at work. */
export async function retrySaved(grid: Grid): Promise<WakeAction[]> {
  await working(grid, () => deliverSaved(grid), 0).catch(
    (error) => toProblem(error).code === "busy" || Promise.reject(error),
  );
  return rejectionNotices(grid);
}
