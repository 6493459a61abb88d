import { basename, resolve } from "node:path";
import { type Context, causeOf, hideSecrets, oneLine, usageError } from "@clawkit/runtime";
import { isCredential } from "@clawkit/runtime/credentials";
import type { Area } from "../paths/area.ts";
import { isGlob, matcherOf } from "../paths/glob.ts";
import { statOf } from "../paths/resolve.ts";
import { type Paging, page } from "../report/page.ts";
import { compile, type Hit, type Query } from "./contents.ts";
import { skippedIn, startLooking } from "./start.ts";
import { inThreads } from "./threads.ts";
import { typeTest, unexpanded } from "./types.ts";
import { filesBelow, PROTECTED, type Skipped, walk } from "./walk.ts";

interface Input extends Paging {
  pattern: string[];
  in?: string[];
  type?: string;
  content?: boolean;
  regex?: boolean;
  caseSensitive?: boolean;
}

export async function search(input: Input, context: Context) {
  const { type, operands } = unexpanded(
    input.type,
    input.pattern,
    (name) => statOf(resolve(context.cwd, name))?.isFile() ?? false,
  );
  const [pattern, ...more] = operands;
  if (!pattern || more.length > 0) {
    throw usageError(
      "usage",
      `There must be one pattern, not ${operands.length}.`,
      "Put it in quotes, so that the shell neither splits nor expands it. Name the folder with --in.",
    );
  }
  const query = { pattern, regex: input.regex ?? false, caseSensitive: input.caseSensitive ?? false };
  try {
    compile(query);
  } catch (error) {
    throw usageError("usage", `${causeOf(error)}.`, "Correct it, or leave out --regex.");
  }
  const { area, paths, common } = await startLooking(input.in, context);
  const skipped: Skipped[] = [];
  const { hits, binary } = await (input.content ? byContent : byName)(paths, query, typeTest(type), area, skipped);
  const { items, next } = page(
    hits.sort((a, b) => (a.path < b.path ? -1 : 1)),
    input,
  );
  const matches = items.map(({ path, lines }) => ({
    path,
    lines: lines.map(({ line, text }) => ({ line, text: oneLine(hideSecrets(text.trim()), 400) })),
  }));
  return { data: { ...common, matches, total: hits.length, binary, ...skippedIn(skipped) }, next };
}

type Finder = (
  paths: string[],
  query: Query,
  wanted: (name: string) => boolean,
  area: Area,
  skipped: Skipped[],
) => Promise<{ hits: Hit[]; binary?: number }>;

const byContent: Finder = async (paths, query, wanted, area, skipped) => {
  const found = await inThreads("findText", filesBelow(paths, area, skipped, wanted), query);
  for (const share of found) skipped.push(...share.skipped);
  return { hits: found.flatMap(({ hits }) => hits), binary: found.reduce((sum, { binary }) => sum + binary, 0) };
};

const byName: Finder = async (paths, query, wanted, area, skipped) => {
  const text = compile(query);
  const contains = (name: string) => name.search(text) >= 0;
  const glob =
    !query.regex && isGlob(query.pattern)
      ? matcherOf(query.pattern, { dot: true, nocase: !query.caseSensitive })
      : undefined;
  // `report [1]` may be a name's own brackets.
  const matches = glob && !query.pattern.includes("[") ? glob : (name: string) => glob?.(name) || contains(name);
  const hits: Hit[] = [];
  const lines: Hit["lines"] = [];
  for (const path of paths) {
    if (statOf(path)?.isDirectory()) {
      walk(path, area, skipped, (folder, entries) => {
        for (const entry of entries) {
          if (!matches(entry.name) || !wanted(entry.name)) continue;
          if (!isCredential(entry.name)) hits.push({ path: `${folder}/${entry.name}`, lines });
          else if (!entry.isDirectory()) skipped.push({ path: `${folder}/${entry.name}`, reason: PROTECTED });
        }
      });
    } else if (matches(basename(path)) && wanted(basename(path))) hits.push({ path, lines });
  }
  return { hits };
};
