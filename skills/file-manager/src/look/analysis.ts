import type { Context } from "@clawkit/runtime";
import { type Paging, page } from "../report/page.ts";
import { confirmDuplicates, type Duplicates } from "./duplicates.ts";
import { skippedIn, startLooking } from "./start.ts";
import { inThreads } from "./threads.ts";
import { filesBelow, type Skipped } from "./walk.ts";

const TOP = 10;
const PATHS_PER_GROUP = 20;

export async function analyze(input: Paging & { paths?: string[]; duplicates?: boolean }, context: Context) {
  const { area, paths, common } = await startLooking(input.paths, context);
  const skipped: Skipped[] = [];
  const shares = filesBelow(paths, area, skipped, () => true);
  const measured = await inThreads("measureFiles", shares, { heads: input.duplicates ?? false });

  const types = new Map<string, { type: string; files: number; bytes: number }>();
  let largest: { path: string; bytes: number }[] = [];
  const alike = new Map<string, string[]>();
  const totals = { files: 0, bytes: 0 };
  for (const [index, { folder, names }] of shares.entries()) {
    const { sizes = [], heads = [], skipped: unread = [] } = measured[index] ?? {};
    skipped.push(...unread);
    for (const [place, name] of names.entries()) {
      const bytes = sizes[place] ?? -1;
      if (bytes < 0) continue;
      const path = `${folder}/${name}`;
      const type = name.lastIndexOf(".") > 0 ? name.slice(name.lastIndexOf(".") + 1).toLowerCase() : "";
      if (!types.has(type)) types.set(type, { type, files: 0, bytes: 0 });
      for (const sum of [totals, types.get(type) ?? totals]) {
        sum.files++;
        sum.bytes += bytes;
      }
      if (bytes > (largest[TOP - 1]?.bytes ?? -1))
        largest = [...largest, { path, bytes }].sort((a, b) => b.bytes - a.bytes).slice(0, TOP);
      const key = input.duplicates && bytes > 0 && `${bytes} ${heads[place]}`;
      if (key && !alike.get(key)?.push(path)) alike.set(key, [path]);
    }
  }
  const groups = input.duplicates
    ? await confirmDuplicates([...alike.values()].filter(({ length }) => length > 1).flat(), skipped)
    : undefined;
  const { items, next } = page(groups ?? [], input);
  const bounded = (group: Duplicates) => ({
    ...group,
    copies: group.paths.length,
    paths: group.paths.slice(0, PATHS_PER_GROUP),
  });
  const data = {
    ...common,
    paths,
    ...totals,
    types: [...types.values()].sort((a, b) => b.bytes - a.bytes).slice(0, 2 * TOP),
    totalTypes: types.size,
    largest,
    duplicates: groups && items.map(bounded),
    totalDuplicates: groups?.length,
    wasted: groups?.reduce((sum, { wasted }) => sum + wasted, 0),
    ...skippedIn(skipped),
  };
  return { data, next };
}
