// A thing in the trash is `.trash/<id>_<name>`, and its label is `.trash/.labels/<id>.json`.
// The label is written first and removed last, so there is never a thing without one.
import { existsSync, readdirSync, renameSync, rmdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { toProblem, writeFileAtomic } from "@clawkit/runtime";
import { makePrivateFolder, readState, writeState } from "@clawkit/runtime/state";
import type { Area } from "../paths/area.ts";
import { refusal } from "../paths/guard.ts";
import { statOf } from "../paths/resolve.ts";
import type { Label } from "./steps.ts";
import { removeTree } from "./trees.ts";

export interface Trashed extends Label {
  deleted_at: string;
  /** Where it is now. */
  path: string;
}

const labelsOf = (trash: string) => join(trash, ".labels");

export function nameInTrash(id: string, path: string): string {
  // A name can have 255 bytes, and a character takes up to four.
  return `${id}_${[...basename(path)].slice(0, 55).join("")}`;
}

function requireRealFolder(trash: string): void {
  if (statOf(trash)?.isDirectory() === false)
    throw refusal("bad_trash", `${trash} is a link or a file, not a folder.`, "Move it away.");
}

export function writeLabel(trash: string, label: Label): void {
  requireRealFolder(trash);
  makePrivateFolder(trash);
  // A workspace is often a repository.
  if (!existsSync(join(trash, ".gitignore"))) writeFileAtomic(join(trash, ".gitignore"), "*\n");
  writeState(join(labelsOf(trash), `${label.id}.json`), 1, { ...label, deleted_at: new Date().toISOString() });
}

export function removeLabel(trash: string, { id }: Pick<Label, "id">): void {
  rmSync(join(labelsOf(trash), `${id}.json`), { force: true });
}

/** Newest first. Whatever has no readable label is not ours to restore or destroy. */
export function listTrash({ trash }: Area, writtenBefore?: number): { items: Trashed[]; damaged: string[] } {
  requireRealFolder(trash);
  const items: Trashed[] = [];
  const damaged: string[] = [];
  for (const name of existsSync(labelsOf(trash)) ? readdirSync(labelsOf(trash)) : []) {
    const file = join(labelsOf(trash), name);
    const id = /^([\w-]+)\.json$/.exec(name)?.[1];
    if (!id || (writtenBefore && (statOf(file)?.mtimeMs ?? 0) >= writtenBefore)) continue;
    try {
      const label = readState<Trashed>(file, 1) as Trashed;
      const path = join(trash, basename(label.name));
      if (!label.name.startsWith(`${id}_`) || !label.original_path.startsWith("/")) throw new TypeError();
      if (statOf(path)) items.push({ ...label, id, deleted_at: new Date(label.deleted_at).toISOString(), path });
    } catch (error) {
      const { code, message } = toProblem(error);
      damaged.push(code === "internal_error" ? `${file} is damaged. It was left as it is.` : message);
    }
  }
  return {
    items: items.sort((a, b) =>
      a.deleted_at === b.deleted_at ? (a.id < b.id ? 1 : -1) : a.deleted_at < b.deleted_at ? 1 : -1,
    ),
    damaged,
  };
}

/** The only place where a user's data is destroyed. A thing leaves the trash whole before any of it goes. */
export function destroy({ trash }: Area, items: readonly Trashed[]): void {
  const furnace = join(trash, ".destroying");
  if (items.length === 0 && !existsSync(furnace)) return;
  requireRealFolder(furnace);
  makePrivateFolder(furnace);
  for (const item of items) {
    renameSync(item.path, join(furnace, item.id));
    removeLabel(trash, item);
  }
  // One thing that cannot be removed must not keep the others.
  const faults = readdirSync(furnace).flatMap((name) => {
    try {
      removeTree(Buffer.from(join(furnace, name)));
      return [];
    } catch (error) {
      return [error];
    }
  });
  if (faults.length > 0) throw faults[0];
  rmdirSync(furnace);
}
