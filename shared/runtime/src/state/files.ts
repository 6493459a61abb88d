// The files that skills keep for themselves. Only their owner can read them.
import { closeSync, fstatSync, fsyncSync, mkdirSync, openSync, readFileSync, readSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { decodeText } from "../encoding.ts";
import { CommandError, causeOf } from "../errors.ts";
import { writeFileAtomic } from "../files.ts";

export function makePrivateFolder(path: string): void {
  mkdirSync(path, { recursive: true, mode: 0o700 });
}

/** Makes a folder's entries survive a loss of power. Some file systems cannot, and need not. */
export function flushFolder(path: string): void {
  try {
    const folder = openSync(path, "r");
    try {
      fsyncSync(folder);
    } finally {
      closeSync(folder);
    }
  } catch (error) {
    if (!/^E(?:INVAL|NOTSUP|ACCES|PERM|ISDIR)$/.test((error as NodeJS.ErrnoException).code ?? "")) throw error;
  }
}

function readIfPresent(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

function parsed(text: string): Record<string, unknown> | undefined {
  try {
    const value = JSON.parse(text);
    return value && typeof value === "object" ? value : undefined;
  } catch {
    return undefined;
  }
}

function requireVersion(path: string, value: Record<string, unknown> | undefined, version: number): void {
  if (value?.version === version) return;
  const isNewer = typeof value?.version === "number" && value.version > version;
  throw new CommandError({
    code: isNewer ? "newer_state" : "corrupt_state",
    message: `${path} ${isNewer ? "was written by a newer version" : "is damaged"}. It was left as it is.`,
    hint: isNewer ? "Update this skill." : "Repair it, or move it away.",
  });
}

/** A JSON file of ours, with any fields that a later version added, or nothing if it does not exist. */
export function readState<State>(path: string, version: number): State | undefined {
  const bytes = readIfPresent(path);
  if (!bytes) return undefined;
  // Its owner may have edited it, as to put in a key.
  const decoded = decodeText(bytes);
  const state = "text" in decoded ? parsed(decoded.text) : undefined;
  requireVersion(path, state, version);
  return state as State;
}

export function writeState(path: string, version: number, state: object): void {
  makePrivateFolder(dirname(path));
  writeFileAtomic(path, `${JSON.stringify({ version, ...state }, null, 2)}\n`, 0o600);
}

/** Adds a line to a log of JSON lines, and waits until it is on the disk. */
export function appendRecord(path: string, record: object): void {
  try {
    const file = openSync(path, "a+", 0o600);
    try {
      // A line that a crash cut short must not swallow this one.
      const { size } = fstatSync(file);
      const last = Buffer.from("\n");
      if (size > 0) readSync(file, last, 0, 1, size - 1);
      writeFileSync(file, `${last[0] === 10 ? "" : "\n"}${JSON.stringify(record)}\n`);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
  } catch (error) {
    throw new CommandError({
      code: "io_error",
      message: `Cannot write ${path}: ${causeOf(error)}.`,
      hint: "Put that right and retry.",
    });
  }
}

/** The lines of a log whose first line has the version. Those that a crash cut short are passed over. */
export function readRecords<Head, Line>(path: string, version: number): [Head, ...Line[]] | undefined {
  const text = readIfPresent(path)?.toString();
  if (text === undefined) return undefined;
  const [head, ...lines] = text.split("\n").map(parsed);
  requireVersion(path, head, version);
  return [head, ...lines.filter(Boolean)] as [Head, ...Line[]];
}
