import { statSync } from "node:fs";
import { basename } from "node:path";
import { causeOf } from "@clawkit/runtime";
import { type Bundle, type Entry, unreadEntry } from "./bundle.ts";
import type { Target } from "./discover.ts";
import { readEntry, readFolder } from "./folder.ts";
import { archiveKind } from "./kinds.ts";

/** A folder, an archive of one, or a single file. */
export async function readTarget({ path, location, except }: Target, trustIgnore: boolean): Promise<Bundle> {
  const name = except ? "the files beside the skills" : basename(location);
  try {
    const stats = statSync(location);
    if (stats.isDirectory()) return { path, name, entries: readFolder(location, trustIgnore, new Set(except)) };
    return await bundleOfFile(path, readEntry(location, name, stats));
  } catch (error) {
    return { path, name, entries: [unreadEntry(name, causeOf(error))] };
  }
}

export async function bundleOfFile(path: string, file: Entry): Promise<Bundle> {
  const name = file.path.replace(/(?:\.tar)?\.\w+$/, "");
  if (file.unread || !archiveKind(file.bytes)) return { path, name, entries: [file] };
  const entries = await (await import("./archive.ts")).openArchive(file.bytes);
  // Most archives wrap everything in one folder.
  const top = /^[^/.][^/]*\//.exec(entries[0]?.path ?? "")?.[0];
  if (!top || !entries.every((entry) => entry.path.startsWith(top))) return { path, name, entries };
  return { path, name, entries: entries.map((entry) => ({ ...entry, path: entry.path.slice(top.length) })) };
}
