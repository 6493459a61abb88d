import { closeSync, type Dirent, openSync, readdirSync, readlinkSync, readSync } from "node:fs";
import { join } from "node:path";
import { causeOf } from "@clawkit/runtime";
import { readUpTo } from "@clawkit/scanning";
import { readIgnoreRules } from "@clawkit/skill-format";
import {
  type Entry,
  HEAD_BYTES,
  MAX_FILE_BYTES,
  MAX_FILES,
  MAX_TOTAL_BYTES,
  TOO_LARGE,
  TOO_MANY,
  unreadEntry,
} from "./bundle.ts";

export const IGNORE_FILE = ".vettrignore";

/** Every file in a folder, dotfiles too. Links are listed and never followed. */
export function readFolder(root: string, trustIgnore: boolean, except?: Set<string>): Entry[] {
  const entries: Entry[] = [];
  let ignored = trustIgnore ? ignoreRules(root) : undefined;
  let total = 0;
  // Breadth first, so that a huge `node_modules` cannot use up the limits before the skill's own files are read.
  const folders = [""];
  for (const folder of folders) {
    for (const item of listing(root, folder, entries)) {
      if (entries.length >= MAX_FILES || folders.length > MAX_FILES || total > MAX_TOTAL_BYTES) {
        return [...entries, unreadEntry(`${folder}…`, TOO_MANY)];
      }
      if (except?.size && except.has(join(root, folder, item.name))) continue;
      const path = folder + item.name + (item.isDirectory() ? "/" : "");
      if (isIgnored(path)) entries.push(unreadEntry(path, `${IGNORE_FILE} leaves it out`, { excused: true }));
      else if (/(?:^|\/)\.git\/objects\/$/.test(path))
        entries.push(unreadEntry(path, "it is git's history", { excused: true }));
      else if (item.isDirectory()) folders.push(path);
      else total += entries[entries.push(readEntry(`${root}/${path}`, path, item)) - 1]?.bytes.length ?? 0;
    }
  }
  return entries;

  function isIgnored(path: string): boolean {
    try {
      return path !== "SKILL.md" && (ignored?.(path) ?? false);
    } catch {
      ignored = undefined;
      return false;
    }
  }
}

/** An ignore file that cannot be used leaves nothing out. */
function ignoreRules(root: string) {
  try {
    return readIgnoreRules(root, [IGNORE_FILE]);
  } catch {
    return undefined;
  }
}

function listing(root: string, folder: string, entries: Entry[]): Dirent[] {
  try {
    return readdirSync(`${root}/${folder}`, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    entries.push(unreadEntry(folder || ".", causeOf(error)));
    return [];
  }
}

export function readEntry(location: string, path: string, kind: Pick<Dirent, "isFile" | "isSymbolicLink">): Entry {
  try {
    if (kind.isSymbolicLink()) return unreadEntry(path, "it is a link", { link: readlinkSync(location) });
    if (!kind.isFile()) return unreadEntry(path, "it is not a regular file");
    const bytes = readUpTo(location, MAX_FILE_BYTES);
    return typeof bytes === "number" ? { path, bytes: headOf(location), unread: TOO_LARGE } : { path, bytes };
  } catch (error) {
    return unreadEntry(path, causeOf(error));
  }
}

function headOf(location: string): Buffer {
  const file = openSync(location, "r");
  try {
    const head = Buffer.alloc(HEAD_BYTES);
    return head.subarray(0, readSync(file, head));
  } finally {
    closeSync(file);
  }
}
