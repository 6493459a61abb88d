// From what the user wrote to real paths that may be used.
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { didYouMean, usageError } from "@clawkit/runtime";
import { isCredential } from "@clawkit/runtime/credentials";
import { show } from "../report/words.ts";
import type { Area } from "./area.ts";
import { alternativesOf, isGlob, matcherOf } from "./glob.ts";
import { isProtected, protectedError, refusal, requireAllowed } from "./guard.ts";
import { isWithin, resolveLinks, resolveParent, statOf } from "./resolve.ts";

/** Not normalised, since `..` after a link must be left to `resolveLinks`. */
export function absolute(written: string, { cwd, home }: Area): string {
  if (written === "" || written.includes("\0"))
    throw usageError("usage", "A path is empty, or holds a NUL.", "Check the arguments.");
  if (/^~(?:\/|$)/.test(written)) return home + written.slice(1);
  return written.startsWith("/") ? written : `${cwd}/${written}`;
}

/** For what is moved or deleted: `link/` must not mean the folder that the link leads to. */
export const withoutSlash = (written: string) => (isGlob(written) ? written : written.replace(/(?<=.)\/+$/, ""));

/** The folder to look in when none is named. */
export function defaultFolder(area: Area): string {
  const here = resolveLinks(area.cwd);
  return area.roots.some((root) => isWithin(here, root)) ? here : (area.roots[0] ?? here);
}

/**
 * The things that some names and globs stand for. A name that exists is never a glob.
 * A link stands for itself, unless `followLinks` is set or it is written with a slash at the end.
 */
export function findAll(operands: readonly string[], area: Area, followLinks = false): string[] {
  const found = operands.flatMap((written) => {
    const path = resolveParent(absolute(written, area));
    if (statOf(path)) return [path];
    const matches = isGlob(written)
      ? alternativesOf(written).flatMap((each) => expand(absolute(each, area), area))
      : [];
    if (matches.length > 0) return matches;
    throw notFound(written, path, area);
  });
  const unnameable = found.find((path) => !statOf(path));
  if (unnameable)
    throw refusal(
      "bad_name",
      `${show(unnameable, area)} has a name that is not valid UTF-8.`,
      "Narrow the glob, or name its folder.",
    );
  // A link called .env is protected, whatever its target is called.
  const linked = followLinks && found.find((path) => isCredential(basename(path)));
  if (linked) throw protectedError(linked, area);
  return [...new Set(found.map((path) => requireAllowed(followLinks ? resolveLinks(path) : path, area)))];
}

function notFound(written: string, path: string, area: Area) {
  if (isGlob(written))
    return refusal("not_found", `Nothing matches ${show(written, area)}.`, "Use list or search to see what is there.");
  // Whether something exists elsewhere is not ours to tell.
  const folder = join(requireAllowed(path, area), "..");
  const guess = statOf(folder)?.isDirectory() ? didYouMean(path.slice(folder.length + 1), readdirSync(folder)) : "";
  return refusal("not_found", `${show(path, area)} does not exist.${guess}`, "Use list or search to find it.");
}

function expand(pattern: string, area: Area): string[] {
  const parts = pattern.split("/").filter(Boolean);
  let start = "/";
  for (let next = parts[0]; next && parts.length > 1; next = parts[0]) {
    const inner = resolveLinks(`${start}/${next}`);
    if (isGlob(next) && !statOf(inner)) break;
    start = inner;
    parts.shift();
  }
  const matches = parts.reduce(
    (paths, part, index) => [...new Set(paths.flatMap(stepOf(part, index === parts.length - 1, area)))],
    [requireAllowed(start, area)],
  );
  return matches
    .filter((path) => path !== area.trash && (!pattern.endsWith("/") || statOf(path)?.isDirectory()))
    .sort();
}

/** From a folder to what one part of a glob matches in it. Like a shell's, `*` passes over hidden names and `**` over links. */
function stepOf(part: string, isLast: boolean, area: Area): (folder: string) => string[] {
  const entriesOf = (folder: string) =>
    statOf(folder)?.isDirectory() && folder !== area.trash && !isProtected(folder, area)
      ? readdirSync(folder, { withFileTypes: true })
      : [];
  if (part === "**" && !isLast) {
    const below = (folder: string): string[] => [
      folder,
      ...entriesOf(folder)
        .filter((entry) => entry.isDirectory() && !entry.name.startsWith("."))
        .flatMap(({ name }) => below(join(folder, name))),
    ];
    return below;
  }
  const matches = matcherOf(part, { dot: false, nocase: false });
  return (folder) =>
    entriesOf(folder)
      .filter(({ name }) => matches(name))
      .map(({ name }) => join(folder, name));
}

/** Without those that are inside another: they go with it. */
export function outermost(paths: readonly string[]): string[] {
  const all = new Set(paths);
  const isInner = (path: string): boolean => path !== "/" && (all.has(join(path, "..")) || isInner(join(path, "..")));
  return paths.filter((path) => !isInner(path));
}
