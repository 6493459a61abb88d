import { readdirSync, readlinkSync, type Stats } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { Context } from "@clawkit/runtime";
import { areaOf } from "../paths/area.ts";
import { isProtected } from "../paths/guard.ts";
import { defaultFolder, findAll } from "../paths/operands.ts";
import { statOf } from "../paths/resolve.ts";
import { type Paging, page } from "../report/page.ts";
import { commonFields } from "./start.ts";
import { typeTest, unexpanded } from "./types.ts";

export interface Entry {
  path: string;
  name: string;
  kind: "file" | "folder" | "link" | "other";
  bytes: number;
  modified: string;
  target?: string;
  protected?: true;
}

export function entryOf(path: string, stats: Stats): Entry {
  const kind = stats.isFile() ? "file" : stats.isDirectory() ? "folder" : stats.isSymbolicLink() ? "link" : "other";
  const target = kind === "link" ? readlinkSync(path) : undefined;
  return {
    path,
    name: basename(path),
    kind,
    bytes: kind === "file" ? stats.size : 0,
    modified: stats.mtime.toISOString(),
    target,
  };
}

const { compare } = new Intl.Collator("en", { numeric: true });

/** As `ls` has them: the largest and the newest come first. */
const ORDERS = {
  name: (a: Entry, b: Entry) => compare(a.path, b.path),
  size: (a: Entry, b: Entry) => b.bytes - a.bytes,
  date: (a: Entry, b: Entry) => Date.parse(b.modified) - Date.parse(a.modified),
};

interface Input extends Paging {
  paths?: string[];
  type?: string;
  sort: keyof typeof ORDERS;
  reverse?: boolean;
  all?: boolean;
}

export async function list(input: Input, context: Context) {
  const area = await areaOf(context);
  const { type, operands } = unexpanded(
    input.type,
    input.paths ?? [],
    (name) => statOf(resolve(context.cwd, name))?.isFile() ?? false,
  );
  const wanted = typeTest(type);
  const paths = findAll(operands.length > 0 ? operands : [defaultFolder(area)], area, true).flatMap((path) => {
    if (!statOf(path)?.isDirectory()) return [path];
    return readdirSync(path)
      .filter((name) => input.all || !name.startsWith("."))
      .map((name) => join(path, name));
  });
  const entries = [...new Set(paths)].flatMap((path) => {
    if (path === area.trash || !wanted(basename(path))) return [];
    const stats = statOf(path);
    // A name that is not valid UTF-8 cannot be looked up, but is there.
    return stats
      ? entryOf(path, stats)
      : ({ path, name: basename(path), kind: "other", bytes: 0, modified: new Date(0).toISOString() } as Entry);
  });
  entries.sort((a, b) => ORDERS[input.sort](a, b) || ORDERS.name(a, b));
  const { items, next } = page(input.reverse ? entries.reverse() : entries, input);
  const marked = items.map((entry): Entry => (isProtected(entry.path, area) ? { ...entry, protected: true } : entry));
  return { data: { ...commonFields(area), entries: marked, total: entries.length }, next };
}
