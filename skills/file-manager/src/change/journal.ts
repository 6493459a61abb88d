// One file for each operation: its steps on the first line, then a line before and after each of them.
// It is in `open/` until the operation ends, and in `closed/` after.
import { existsSync, readdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writeFileAtomic } from "@clawkit/runtime";
import { appendRecord, flushFolder, makePrivateFolder, readRecords } from "@clawkit/runtime/state";
import type { Area } from "../paths/area.ts";
import type { Step } from "./steps.ts";

type Shelf = "open" | "closed";

interface Head {
  /** Counts up from 1. */
  id: number;
  command: string;
  time: string;
  files: number;
  bytes: number;
  /** The operation that this one reverses. */
  undoes?: number;
  /** How many things it left out because of conflicts. */
  skipped: number;
  steps: Step[];
}

export type Mark = { step: number; state: "begun" | "verified" | "done" };

export interface Operation extends Head {
  /** How many steps are done. */
  done: number;
  /** How far the next one got, if it was begun. */
  next?: "begun" | "verified";
}

const folderOf = (area: Area, shelf: Shelf) => join(area.state, "journal", shelf);
const pathOf = (area: Area, shelf: Shelf, id: number) => join(folderOf(area, shelf), `${id}.jsonl`);

/** Newest first. */
export function idsOf(area: Area, shelf: Shelf): number[] {
  const names = existsSync(folderOf(area, shelf)) ? readdirSync(folderOf(area, shelf)) : [];
  return names
    .filter((name) => /^\d+\.jsonl$/.test(name))
    .map((name) => Number.parseInt(name, 10))
    .sort((a, b) => b - a);
}

export function nextId(area: Area): number {
  return Math.max(idsOf(area, "open")[0] ?? 0, idsOf(area, "closed")[0] ?? 0) + 1;
}

export function readOperation(area: Area, shelf: Shelf, id: number): Operation | undefined {
  const records = readRecords<Head, Mark>(pathOf(area, shelf, id), 1);
  if (!records) return undefined;
  const [head, ...marks] = records;
  const last = marks.at(-1);
  if (!last) return { ...head, done: 0 };
  return last.state === "done" ? { ...head, done: last.step + 1 } : { ...head, done: last.step, next: last.state };
}

export function openOperation(area: Area, head: Head): Operation {
  for (const shelf of ["open", "closed"] as const) makePrivateFolder(folderOf(area, shelf));
  writeFileAtomic(pathOf(area, "open", head.id), `${JSON.stringify({ version: 1, ...head })}\n`, 0o600);
  flushFolder(folderOf(area, "open"));
  return { ...head, done: 0 };
}

/** Writes a mark down, and only then applies it. Beginning a step also says that the one before is done. */
export function mark(area: Area, operation: Operation, state: Mark["state"], step = operation.done): void {
  appendRecord(pathOf(area, "open", operation.id), { step, state });
  Object.assign(operation, state === "done" ? { done: step + 1, next: undefined } : { done: step, next: state });
}

export function closeOperation(area: Area, id: number): void {
  if (existsSync(pathOf(area, "open", id))) renameSync(pathOf(area, "open", id), pathOf(area, "closed", id));
}

/** For an operation that changed nothing. */
export function discardOperation(area: Area, id: number): void {
  rmSync(pathOf(area, "open", id), { force: true });
}
