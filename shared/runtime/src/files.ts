import {
  closeSync,
  existsSync,
  fchmodSync,
  fsyncSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Context } from "./context.ts";
import { decodeText } from "./encoding.ts";
import { CommandError, causeOf, usageError } from "./errors.ts";
import { resolvePath } from "./places.ts";

const MAX_INPUT_BYTES = 16 * 1024 * 1024;

/** Reads a file that a user wrote, or standard input for `-`, in any Unicode encoding. */
export function readTextFile(path: string): string {
  const decoded = decodeText(readBounded(path));
  if (decoded.encoding !== "unknown") return decoded.text;
  throw usageError(
    "bad_encoding",
    `${nameOf(path)} is not UTF-8 or UTF-16 (line ${decoded.badLine}); it may be in a legacy code page.`,
    "Save it as UTF-8.",
  );
}

/** The same, for a path as it was given in a flag. */
export function readNamedFile(path: string, context: Context): string {
  return readTextFile(path === "-" ? path : resolvePath(path, context));
}

export const readJsonFile = (path: string): unknown => parseJson(readTextFile(path), nameOf(path));

/** `name` says where the text is from. */
export function parseJson(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw usageError(
      "bad_json",
      `${name} is not valid JSON: ${jsonFault(error, text).reason}.`,
      "Correct it. JSON has straight double quotes, no comments and no trailing commas.",
    );
  }
}

/** Where and why `JSON.parse` failed, without the quotation that its message may hold: that could be a secret. */
export function jsonFault(error: unknown, text: string): { line: number; reason: string } {
  if (text.trim() === "") return { line: 1, reason: "it is empty" };
  const [, what = "", position] =
    /^(.*?)(?:(?: in JSON)? at position (\d+)|, (?:\.\.\.)?"|$)/s.exec(causeOf(error)) ?? [];
  const line = text.slice(0, Number(position ?? 0)).split("\n").length;
  return { line, reason: position ? `${what} on line ${line}` : what };
}

/** Replaces a file in one step, keeping its mode, so that a crash leaves the old content or the new. `newMode` is for a new file. */
export function writeFileAtomic(path: string, content: string | Uint8Array, newMode?: number): void {
  try {
    const mode = statSync(path, { throwIfNoEntry: false })?.mode;
    replace(mode === undefined ? path : realpathSync(path), content, mode ?? newMode);
  } catch (error) {
    const cause = existsSync(dirname(path)) ? causeOf(error) : "its folder does not exist";
    throw new CommandError({
      code: "io_error",
      message: `Cannot write ${path}: ${cause}.`,
      hint: "Put that right and retry.",
    });
  }
}

function replace(path: string, content: string | Uint8Array, mode?: number): void {
  const temporary = join(dirname(path), `.${basename(path)}.${Math.random().toString(36).slice(2)}.tmp`);
  const file = openSync(temporary, "wx", mode);
  try {
    if (mode !== undefined) fchmodSync(file, mode);
    writeFileSync(file, content);
    fsyncSync(file);
    renameSync(temporary, path);
  } finally {
    closeSync(file);
    rmSync(temporary, { force: true });
  }
}

function readBounded(path: string): Buffer {
  const bytes = Buffer.allocUnsafe(MAX_INPUT_BYTES + 1);
  let size = 0;
  let file = 0;
  try {
    if (path !== "-") file = openSync(path, "r");
    for (let read = -1; read !== 0; size += read) read = readSync(file, bytes, size, bytes.length - size, null);
  } catch (error) {
    // A secret is easily given where the name of its file belongs.
    const name = /^(?:0x)?[\da-f]{64}$|^(?:[a-z]+ ){11,}[a-z]+$|^(?:sk|ab|lf|tp)[-_][\w-]{16,}$/i.test(basename(path))
      ? "that file, whose name looks like a secret"
      : nameOf(path);
    throw usageError("unreadable_file", `Cannot read ${name}: ${causeOf(error)}.`, "Check the path.");
  } finally {
    if (file !== 0) closeSync(file);
  }
  if (size <= MAX_INPUT_BYTES) return bytes.subarray(0, size);
  throw usageError("file_too_large", `${nameOf(path)} is over 16 MiB.`, "Check that it is the file you meant.");
}

function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}
