// Mandates are files that WachAI's own tool reads too. What it has no place for is in a log beside them.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import {
  ambiguityIn,
  CommandError,
  type Context,
  oneLine,
  parseJson,
  readJsonFile,
  readTextFile,
  resolvePath,
  toProblem,
  writeFileAtomic,
} from "@clawkit/runtime";
import { appendRecord, makePrivateFolder, readRecords, withLock } from "@clawkit/runtime/state";
import { storageFolder } from "@clawkit/xmtp/identity";
import { isMandateId, type Mandate, type Parsed, parseMandate } from "../document/mandate.ts";

const folderOf = (context: Context) => join(storageFolder(context), "mandates");
const notesPath = (context: Context) => join(storageFolder(context), "notes.jsonl");

function pathOf(id: string, context: Context): string {
  if (!isMandateId(id)) throw new Error("A mandate's id was not checked.");
  return join(folderOf(context), `${id}.json`);
}

export const exclusively = <Result>(context: Context, work: () => Promise<Result>) =>
  withLock(storageFolder(context), context, work);

export function storedIds(context: Context): string[] {
  const names = existsSync(folderOf(context)) ? readdirSync(folderOf(context)) : [];
  return names.flatMap((name) => (name.endsWith(".json") && isMandateId(name.slice(0, -5)) ? [name.slice(0, -5)] : []));
}

function readMandate(path: string): Parsed {
  const [text, name] = [readTextFile(path), path === "-" ? "Standard input" : path];
  const parsed = parseMandate(parseJson(text, name), name);
  const fault = ambiguityIn(text);
  if (!fault) return parsed;
  throw new CommandError({
    code: "bad_mandate",
    message: `${name} does not say one thing: ${fault}.`,
    hint: "It may have been edited. Ask its author for it again.",
  });
}

export function readStored(id: string, context: Context): Parsed | undefined {
  const path = pathOf(id, context);
  if (!existsSync(path)) return undefined;
  let message: string;
  try {
    const parsed = readMandate(path);
    if (parsed.mandate.mandateId === id) return parsed;
    message = `${path} holds the mandate ${parsed.mandate.mandateId}.`;
  } catch (error) {
    message = toProblem(error).message;
  }
  throw new CommandError({ code: "corrupt_state", message, hint: "Repair the file, or move it away." });
}

/** Fields that the file already has beside the mandate's own are kept. */
export function writeStored(mandate: Mandate, context: Context): void {
  const path = pathOf(mandate.mandateId, context);
  makePrivateFolder(folderOf(context));
  const before = existsSync(path) ? Object(readJsonFile(path)) : {};
  writeFileAtomic(path, `${JSON.stringify({ ...before, ...mandate }, null, 2)}\n`, 0o600);
}

/** By its id, or from a file; `-` is stdin. */
export function findMandate(reference: string, context: Context): Parsed {
  const stored = isMandateId(reference) && readStored(reference, context);
  if (stored) return stored;
  const path = reference === "-" ? reference : resolvePath(reference, context);
  if (path === "-" || existsSync(path)) return readMandate(path);
  throw new CommandError({
    code: "not_found",
    message: `"${oneLine(reference, 100)}" is neither a stored mandate nor a file.`,
    hint: "Run `list`, or `xmtp receive --once` for new ones.",
  });
}

/** Notes go by hash, so that none applies to another mandate with the same id. */
export type Note = { hash: string; time?: string } & (
  | { event: "rejected"; by: string; reason?: string; counteredBy?: string }
  | { event: "counters"; mandateId: string }
);

export function readNotes(context: Context): Note[] {
  const [, ...notes] = readRecords<object, Note>(notesPath(context), 1) ?? [];
  return notes;
}

/** The caller holds the lock. A note that is already there is not added again. */
export function addNote(note: Note, context: Context): boolean {
  if (readNotes(context).some(({ hash, event }) => hash === note.hash && event === note.event)) return false;
  if (!existsSync(notesPath(context))) writeFileAtomic(notesPath(context), '{"version":1}\n', 0o600);
  appendRecord(notesPath(context), { ...note, time: new Date().toISOString() });
  return true;
}
