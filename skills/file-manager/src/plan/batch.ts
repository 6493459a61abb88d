// Builds the steps of one operation. All of the guard's checks and all conflicts are decided here.
import { basename, dirname, extname, join } from "node:path";
import { isRespelling } from "../change/perform.ts";
import type { Label, Likeness, Step } from "../change/steps.ts";
import type { Area } from "../paths/area.ts";
import { refusal, requireAllowed, requireRemovable } from "../paths/guard.ts";
import { isWithin, statOf } from "../paths/resolve.ts";
import { show } from "../report/words.ts";
import { futureFiles, NEW_FOLDER } from "./future.ts";
import { survey } from "./survey.ts";

export type OnConflict = "error" | "skip" | "rename" | "replace";

/** A line of the preview. */
export interface Item {
  action: "copy" | "move" | "delete" | "restore" | "destroy" | "make-folder" | "remove-folder";
  path: string;
  to?: string;
  files: number;
  bytes: number;
}

export interface Conflict {
  /** What is in the way, or missing. */
  path: string;
  cause: "exists" | "missing" | "refused" | "edited" | "different";
  /** What was edited, or is a different thing, is taken as it is. */
  resolution: OnConflict | "taken";
}

/** A thing that is to go to the trash gets its place there only when the plan runs. */
export type Planned = Step | { action: "discard"; from: string; size: number; files: number; was: Likeness };

export interface Batch {
  steps: Planned[];
  items: Item[];
  conflicts: Conflict[];
  /** Of everything that the steps touch. */
  stamps: string[];
  /** `label` is for a thing that is in the trash, or is going back to its old place there. */
  transfer(action: "copy" | "move", from: string, to: string, label?: Label): void;
  discard(path: string): void;
  /** Notes it if what is at a path is not as an earlier step left it. Returns whether to go on with it. */
  recognise(path: string, was: Likeness): boolean;
  makeFolder(path: string, mode?: number): void;
  /** Only if it will be empty by then. */
  removeFolder(path: string): void;
}

/** `exact` is for replaying a journal, whose names may have stood beside others that read the same. */
export function newBatch(area: Area, onConflict: OnConflict = "error", exact = false): Batch {
  const future = futureFiles();
  const lists: Pick<Batch, "steps" | "items" | "conflicts" | "stamps"> = {
    steps: [],
    items: [],
    conflicts: [],
    stamps: [],
  };
  const { steps, items, conflicts, stamps } = lists;
  const numbers = new Map<string, number>();

  /** A path from a journal or a label was real once. A link may have been put in its way since. */
  function allow(path: string): void {
    for (let above = dirname(path); above !== "/"; above = dirname(above)) {
      if (future.kindAt(above) !== "link") continue;
      throw refusal(
        "outside_roots",
        `${show(path, area)} leads through a link that is new or broken.`,
        "Remove the link, or choose another place.",
      );
    }
    requireAllowed(path, area);
  }

  function measure(path: string) {
    const source = future.sourceOf(path);
    const empty = { files: 0, bytes: 0, stamp: "", likeness: { identity: "", shape: "", changed: 0 } };
    const { files, bytes, stamp, likeness } = source ? survey(source, area) : empty;
    stamps.push(stamp);
    return { amount: { files, bytes }, was: likeness };
  }

  function recognise(path: string, was: Likeness): boolean {
    if (!future.kindAt(path)) return true;
    const now = measure(path).was;
    // Some file systems keep times only to two seconds.
    if (now.shape === was.shape && Math.abs(now.changed - was.changed) < (now.identity === was.identity ? 1 : 2000))
      return true;
    const cause = now.identity === was.identity ? "edited" : "different";
    const isSkipped = cause === "different" && onConflict === "skip";
    conflicts.push({ path, cause, resolution: isSkipped ? "skip" : "taken" });
    return !isSkipped;
  }

  function isMissing(path: string, shown = path): boolean {
    if (future.kindAt(path)) return false;
    conflicts.push({ path: shown, cause: "missing", resolution: onConflict === "skip" ? "skip" : "error" });
    return true;
  }

  function discard(path: string): void {
    allow(path);
    requireRemovable(path, area);
    if (isMissing(path)) return;
    const { amount, was } = measure(path);
    steps.push({ action: "discard", from: path, size: amount.bytes, files: amount.files, was });
    items.push({ action: "delete", path, ...amount });
    future.clear(path);
  }

  function makeFolder(path: string, mode?: number): void {
    const kind = future.kindAt(path);
    if (kind === "folder") return;
    if (kind)
      throw refusal(
        "not_a_folder",
        `${show(path, area)} is not a folder.`,
        "Choose another destination, or move that away.",
      );
    allow(path);
    makeFolder(dirname(path));
    steps.push({ action: "make-folder", path, mode });
    items.push({ action: "make-folder", path, files: 0, bytes: 0 });
    future.put(path, NEW_FOLDER);
  }

  function freeName(path: string, isFolder: boolean): string {
    // `a (2).bak` would be a backup of `a (2)`.
    const ending = isFolder || path.endsWith(".bak") ? "" : (/\.tar\.\w+$/.exec(path)?.[0] ?? extname(path));
    for (let number = numbers.get(path) ?? 2; ; number++) {
      numbers.set(path, number);
      const candidate = join(dirname(path), `${basename(path, ending)} (${number})${ending}`);
      if (!future.occupantOf(candidate)) return candidate;
    }
  }

  /** Where the thing can go, if anywhere. */
  function makeWay(action: "copy" | "move", from: string, to: string): string | undefined {
    const occupant = exact ? future.kindAt(to) && to : future.occupantOf(to);
    if (!occupant || (action === "move" && from !== to && (occupant === from || isRespelling(from, to)))) return to;
    conflicts.push({ path: occupant, cause: "exists", resolution: onConflict });
    if (onConflict === "rename") return freeName(to, future.kindAt(from) === "folder");
    if (onConflict !== "replace") return undefined;
    if (isWithin(from, occupant))
      throw refusal(
        "same_path",
        `${show(from, area)} cannot replace itself, or a folder that it is in.`,
        "Choose another destination.",
      );
    discard(occupant);
    return to;
  }

  function transfer(action: "copy" | "move", from: string, wanted: string, label?: Label): void {
    const role = !label ? action : label.original_path === from ? "delete" : "restore";
    if (label && dirname(role === "delete" ? wanted : from) !== area.trash) {
      throw refusal("outside_roots", "That operation used another workspace's trash.", "Run this in that workspace.");
    }
    if (role !== "restore") allow(from);
    if (role !== "delete") allow(wanted);
    if (action === "move") requireRemovable(from, area);
    if (isMissing(from, role === "restore" ? wanted : from)) return;
    if (wanted !== from && isWithin(wanted, from))
      throw refusal("same_path", `${show(from, area)} cannot go inside itself.`, "Choose another destination.");
    const to = makeWay(action, from, wanted);
    if (!to) return;
    if (role !== "delete") makeFolder(dirname(to));
    const { amount, was } = measure(from);
    steps.push({ action, from, to, was, label: label && { ...label, size: amount.bytes, files: amount.files } });
    items.push(
      role === "restore"
        ? { action: role, path: to, ...amount }
        : { action: role, path: from, to: role === "delete" ? undefined : to, ...amount },
    );
    future.put(to, future.sourceOf(from) ?? NEW_FOLDER);
    if (action === "move") future.clear(from);
  }

  function removeFolder(path: string): void {
    if (future.kindAt(path) !== "folder" || !future.isEmpty(path) || area.roots.includes(path)) return;
    allow(path);
    steps.push({ action: "remove-folder", path, mode: (statOf(path)?.mode ?? 0o777) & 0o7777 });
    items.push({ action: "remove-folder", path, files: 0, bytes: 0 });
    future.clear(path);
  }

  return { ...lists, transfer, discard, recognise, makeFolder, removeFolder };
}
