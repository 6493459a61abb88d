import { type Dirent, readdirSync } from "node:fs";
import { causeOf } from "@clawkit/runtime";
import { isCredential } from "@clawkit/runtime/credentials";
import type { Area } from "../paths/area.ts";
import { statOf } from "../paths/resolve.ts";

/** What was passed over. */
export interface Skipped {
  path: string;
  reason: string;
}

export const PROTECTED = "it is protected";

/** Some files of one folder. Work is dealt to threads in these. */
export interface Share {
  folder: string;
  names: string[];
}

const SHARE_SIZE = 200;

/**
 * Calls `visit` with the entries of a folder and of each folder below it. It follows no link, and enters neither the
 * trash nor a protected folder. Protected files are among the entries: testing only the wanted ones is much quicker.
 */
export function walk(
  start: string,
  area: Area,
  skipped: Skipped[],
  visit: (folder: string, entries: Dirent[]) => void,
): void {
  const pending = [start];
  for (let folder = pending.pop(); folder !== undefined; folder = pending.pop()) {
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      skipped.push({ path: folder, reason: causeOf(error) });
      continue;
    }
    const base = folder === "/" ? "" : folder;
    if (area.trash === `${base}/.trash` || area.closed.some((path) => path.startsWith(`${base}/`))) {
      entries = entries.filter(({ name }) => isOpen(`${base}/${name}`, area, skipped, pending));
    }
    for (const entry of entries) {
      if (!entry.isDirectory()) continue;
      if (isCredential(entry.name)) skipped.push({ path: `${base}/${entry.name}`, reason: PROTECTED });
      else pending.push(`${base}/${entry.name}`);
    }
    visit(base, entries);
  }
}

function isOpen(path: string, { closed, trash, roots }: Area, skipped: Skipped[], pending: string[]): boolean {
  if (!closed.includes(path)) return path !== trash;
  skipped.push({ path, reason: PROTECTED });
  pending.push(...roots.filter((root) => root.startsWith(`${path}/`) && statOf(root)));
  return false;
}

export function sharesOf(folder: string, names: string[]): Share[] {
  return Array.from({ length: Math.ceil(names.length / SHARE_SIZE) }, (_, index) => ({
    folder,
    names: names.slice(index * SHARE_SIZE, (index + 1) * SHARE_SIZE),
  }));
}

/** The regular files below some paths that pass a test, without the protected ones. */
export function filesBelow(
  paths: readonly string[],
  area: Area,
  skipped: Skipped[],
  wanted: (name: string) => boolean,
): Share[] {
  const shares: Share[] = [];
  function add(folder: string, all: string[]) {
    const names = all.filter((name) => {
      if (!wanted(name)) return false;
      return !isCredential(name) || !skipped.push({ path: `${folder}/${name}`, reason: PROTECTED });
    });
    shares.push(...sharesOf(folder, names));
  }
  for (const path of paths) {
    const cut = path.lastIndexOf("/");
    if (statOf(path)?.isFile()) add(path.slice(0, cut), [path.slice(cut + 1)]);
    else
      walk(path, area, skipped, (folder, entries) =>
        add(
          folder,
          entries.filter((entry) => entry.isFile()).map(({ name }) => name),
        ),
      );
  }
  return shares;
}
