import { readdirSync, type Stats } from "node:fs";
import { basename, dirname, join } from "node:path";
import { hasAccents, statOf } from "../paths/resolve.ts";

/** The files as they will be once the steps planned so far have run. */
export interface Future {
  /** Where the thing that will be at a path is now. Nothing if there will be none, or only a new folder. */
  sourceOf(path: string): string | undefined;
  kindAt(path: string): "folder" | "link" | "file" | undefined;
  /** The path of what will be there under that name, or under one that reads the same. */
  occupantOf(path: string): string | undefined;
  isEmpty(folder: string): boolean;
  put(path: string, source: string | typeof NEW_FOLDER): void;
  clear(path: string): void;
}

export const NEW_FOLDER = Symbol("new folder");

const kindOf = (stats: Stats | undefined) =>
  stats && (stats.isDirectory() ? "folder" : stats.isSymbolicLink() ? "link" : "file");

export function futureFiles(): Future {
  const changes = new Map<string, string | typeof NEW_FOLDER | null>();
  /** For each folder that was asked about, its accented names by their composed form. */
  const spellings = new Map<string, Map<string, string>>();

  function sourceOf(path: string): string | undefined {
    for (let above = path; above !== "/"; above = dirname(above)) {
      const change = changes.get(above);
      if (change !== undefined) return typeof change === "string" ? change + path.slice(above.length) : undefined;
    }
    return path;
  }

  function kindAt(path: string) {
    const source = sourceOf(path);
    return changes.get(path) === NEW_FOLDER ? "folder" : source ? kindOf(statOf(source)) : undefined;
  }

  function namesIn(folder: string): string[] {
    const source = sourceOf(folder);
    return source && statOf(source)?.isDirectory() ? readdirSync(source) : [];
  }

  function spellingsIn(folder: string): Map<string, string> {
    const known =
      spellings.get(folder) ??
      new Map(
        namesIn(folder)
          .filter(hasAccents)
          .map((name) => [name.normalize(), name]),
      );
    spellings.set(folder, known);
    return known;
  }

  return {
    sourceOf,
    kindAt,
    occupantOf(path) {
      const twin = hasAccents(basename(path)) && spellingsIn(dirname(path)).get(basename(path).normalize());
      return [path, ...(twin ? [join(dirname(path), twin)] : [])].find(kindAt);
    },
    isEmpty: (folder) =>
      !namesIn(folder).some((name) => kindAt(join(folder, name))) &&
      ![...changes].some(([path, change]) => change && dirname(path) === folder),
    put(path, source) {
      changes.set(path, source);
      if (hasAccents(basename(path))) spellingsIn(dirname(path)).set(basename(path).normalize(), basename(path));
    },
    clear: (path) => void changes.set(path, null),
  };
}
