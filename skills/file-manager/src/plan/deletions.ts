import { basename, relative } from "node:path";
import type { Context } from "@clawkit/runtime";
import { destroy, listTrash, type Trashed } from "../change/trash.ts";
import type { Area } from "../paths/area.ts";
import { isGlob, matcherOf } from "../paths/glob.ts";
import { refusal, requireRemovable } from "../paths/guard.ts";
import { absolute, findAll, outermost, withoutSlash } from "../paths/operands.ts";
import { isWithin, resolveParent, statOf } from "../paths/resolve.ts";
import { cutoffOf, show } from "../report/words.ts";
import { type Item, newBatch } from "./batch.ts";
import { areaForChange, forceNeeded, type Proposal, previewOf, propose } from "./proposal.ts";
import { survey } from "./survey.ts";
import { type Choices, destinationOf } from "./transfers.ts";

export async function planDelete(
  input: Choices & { paths: string[]; olderThan?: string },
  context: Context,
): Promise<Proposal> {
  const cutoff = input.olderThan === undefined ? undefined : cutoffOf(input.olderThan);
  const area = await areaForChange(context);
  const named = findAll(input.paths.map(withoutSlash), area);
  for (const path of named) requireRemovable(path, area);
  const chosen = cutoff === undefined ? named : named.filter((path) => survey(path, area).newest < cutoff);
  const batch = newBatch(area);
  for (const path of outermost(chosen)) batch.discard(path);
  const kept = named.length - chosen.length;
  const about =
    kept > 0
      ? `${kept} of ${named.length} are newer than that, and stay. A folder is as new as the newest thing in it.`
      : undefined;
  return propose(batch, { ...input, command: "delete", about }, area, context);
}

/** By id, else by where it was, else by name or glob. Of several from one place, the latest is meant. */
function findInTrash(written: string, items: readonly Trashed[], area: Area): Trashed[] {
  const path = resolveParent(absolute(written.replace(/(?<=.)\/+$/, ""), area)).normalize();
  const isBare = !written.replace(/\/+$/, "").includes("/");
  const parts = absolute(written, area).split("/");
  const fixed = parts.length - written.split("/").length + written.split("/").findIndex(isGlob);
  const base = resolveParent(`${parts.slice(0, fixed).join("/")}/`);
  const matches = isGlob(written) && matcherOf(parts.slice(fixed).join("/") || written, { dot: false, nocase: false });
  const tests: ((item: Trashed) => boolean)[] = [
    ({ id }) => id === written,
    ({ original_path }) => original_path.normalize() === path,
    ({ original_path }) => isBare && basename(original_path).normalize() === basename(path),
    ({ original_path: was }) =>
      matches && (isBare ? matches(basename(was)) : isWithin(was, base) && matches(relative(base, was))),
  ];
  const test = tests.find((each) => items.some(each));
  const found = [
    ...new Map(
      items
        .filter((item) => test?.(item))
        .toReversed()
        .map((item) => [item.original_path, item]),
    ).values(),
  ];
  if (found.length > 1 && test === tests[2]) {
    const places = found.slice(0, 5).map(({ id, original_path }) => `${show(original_path, area)} (${id})`);
    throw refusal(
      "ambiguous",
      `The trash has several things called ${show(written, area)}: ${places.join(", ")}.`,
      "Give the whole path, or the id.",
    );
  }
  return found;
}

const BACKUP = /\.bak(?: \(\d+\))?$/;

export async function planRestore(
  input: Choices & { items: string[]; to?: string },
  context: Context,
): Promise<Proposal> {
  const area = await areaForChange(context);
  const { items } = listTrash(area);
  const trashed = new Set<Trashed>();
  const backups: string[] = [];
  for (const written of input.items) {
    const isBackup = BACKUP.test(written) && statOf(resolveParent(absolute(written, area)));
    const found = isBackup ? [] : findInTrash(written, items, area);
    for (const item of found) trashed.add(item);
    if (found.length > 0) continue;
    if (!BACKUP.test(written))
      throw refusal(
        "not_found",
        `${show(written, area)} is not in the trash.`,
        "Run `trash` to see what is. A file that was inside a deleted folder comes back with that folder.",
      );
    backups.push(...findAll([written], area, true));
  }
  const elsewhere =
    input.to === undefined ? undefined : destinationOf(input.to, trashed.size + backups.length > 1, area);
  const target = (path: string) => elsewhere?.(basename(path)) ?? path;
  const batch = newBatch(area, input.onConflict);
  // A folder comes back before what was once inside it.
  for (const { path, deleted_at: _, ...label } of [...trashed].sort(
    (a, b) => a.original_path.length - b.original_path.length,
  )) {
    batch.transfer("move", path, target(label.original_path), label);
  }
  for (const path of backups) batch.transfer("copy", path, target(path.replace(BACKUP, "")));
  return propose(batch, { ...input, command: "restore" }, area, context);
}

export async function planEmptying(input: Choices & { olderThan?: string }, context: Context): Promise<Proposal> {
  const cutoff = input.olderThan === undefined ? Number.POSITIVE_INFINITY : cutoffOf(input.olderThan);
  const area = await areaForChange(context);
  const doomed = listTrash(area).items.filter(({ deleted_at }) => Date.parse(deleted_at) < cutoff);
  const items = doomed.map(
    ({ original_path, files, size }): Item => ({ action: "destroy", path: original_path, files, bytes: size }),
  );
  const about =
    doomed.length > 0 ? "This destroys them for good, and cannot be undone." : "There is nothing to destroy.";
  const preview = previewOf({ items, conflicts: [] }, { ...input, command: "empty-trash", about }, area);
  return {
    preview,
    basis: doomed,
    needs: forceNeeded(preview, input.force),
    harmless: doomed.length === 0,
    async run() {
      destroy(area, doomed);
      return { data: { ...preview, about: doomed.length > 0 ? undefined : about, done: doomed.length } };
    },
  };
}
