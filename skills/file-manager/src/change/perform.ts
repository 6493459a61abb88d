// Carries out one step so that, wherever it is cut off, the thing is whole at one end or at both.
// A copy grows under a temporary name and gets its real one in a single move; a source loses its name before it is removed.
import { linkSync, lstatSync, mkdirSync, readdirSync, realpathSync, renameSync, rmdirSync, unlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { flushFolder } from "@clawkit/runtime/state";
import { identityOf, statOf } from "../paths/resolve.ts";
import { isTransfer, type Step, type Transfer } from "./steps.ts";
import { copyTree, isSameTree, removeTree, requireRemovableTree } from "./trees.ts";

/** A step under way. */
export interface Attempt {
  step: Step;
  /** Unique to this step of this operation. */
  tag: string;
  /** Whether the journal says that a whole copy was made and checked. */
  verified: boolean;
}

const bytes = (path: string) => Buffer.from(path);
const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code ?? "";
const partOf = ({ to }: Transfer, tag: string) => join(dirname(to), `.file-manager-${tag}.part`);
const remainsOf = ({ from }: Transfer, tag: string) => join(dirname(from), `.file-manager-${tag}.moved`);

function isSameFile(first: string, second: string): boolean {
  if (!statOf(first) || !statOf(second)) return false;
  const [a, b] = [lstatSync(first, { bigint: true }), lstatSync(second, { bigint: true })];
  return a.dev === b.dev && a.ino === b.ino;
}

/** On a file system that ignores case or accents, two names can be one entry. */
export function isRespelling(from: string, to: string): boolean {
  return dirname(from) === dirname(to) && isSameFile(from, to) && !readdirSync(dirname(to)).includes(basename(to));
}

/** Renames without ever replacing. Only a hard link can promise that, so files take one where they can. */
function place(from: string, to: string): void {
  if (statOf(to)) {
    if (!isRespelling(from, to)) throw new Error(`${to} has appeared since the plan was made`);
  } else if (lstatSync(from).isFile() && tryLink(from, to)) {
    try {
      unlinkSync(from);
    } catch (error) {
      if (statOf(from)) unlinkSync(to);
      throw error;
    }
    return;
  }
  renameSync(from, to);
}

function tryLink(from: string, to: string): boolean {
  try {
    linkSync(from, to);
    return true;
  } catch (error) {
    if (/^E(?:PERM|NOTSUP|OPNOTSUPP|NOSYS|MLINK)$/.test(codeOf(error))) return false;
    throw error;
  }
}

function requireNoLinkIn(folder: string): void {
  if (realpathSync(folder) !== folder) throw new Error(`${folder} has become a link since the plan was made`);
}

export function perform({ step, tag }: Attempt, noteVerified: () => void): void {
  if (!isTransfer(step)) {
    requireNoLinkIn(dirname(step.path));
    if (step.action === "make-folder") mkdirSync(step.path, step.mode);
    else rmdirSync(step.path);
    return;
  }
  const { from, to } = step;
  for (const folder of [dirname(from), dirname(to)]) requireNoLinkIn(folder);
  if (step.action === "move") {
    try {
      place(from, to);
      return;
    } catch (error) {
      // A read-only folder cannot change its parent, but can be copied like one on another file system.
      if (codeOf(error) !== "EXDEV" && !(codeOf(error) === "EACCES" && statOf(from)?.isDirectory())) throw error;
    }
    requireRemovableTree(bytes(from));
  }
  const part = partOf(step, tag);
  copyTree(bytes(from), bytes(part));
  if (!isSameTree(bytes(from), bytes(part)))
    throw new Error("the copy differs from the original, which may be changing");
  noteVerified();
  place(part, to);
  flushFolder(dirname(to));
  if (step.action === "move") removeSource(step, tag);
}

/** Once it has lost its name nothing new can open it, so it is compared once more before it goes. */
function removeSource(step: Transfer, tag: string): void {
  const remains = remainsOf(step, tag);
  if (!statOf(remains)) renameSync(step.from, remains);
  if (!isSameTree(bytes(remains), bytes(step.to))) {
    place(remains, step.from);
    throw new Error(`it no longer matches its copy at ${step.to}, so both were kept`);
  }
  renameSync(remains, `${remains}-gone`);
  removeTree(bytes(`${remains}-gone`));
}

/** Another program may have put a new file under the old name, as a logger does. */
const isOriginal = (path: string, { was }: Transfer) => identityOf(path) === was.identity;

/** Whether a step that was cut off got far enough to count as done. It changes nothing. */
function hasLanded({ step, tag, verified }: Attempt): boolean {
  if (!isTransfer(step)) return Boolean(statOf(step.path)) === (step.action === "make-folder");
  const part = partOf(step, tag);
  if (!statOf(step.to)) return false;
  if (verified) {
    const isPlaced = !statOf(part) || isSameFile(part, step.to);
    const source = statOf(remainsOf(step, tag)) ? remainsOf(step, tag) : isOriginal(step.from, step) && step.from;
    return isPlaced && (step.action === "copy" || !source || isSameTree(bytes(source), bytes(step.to)));
  }
  if (step.action === "copy" || isRespelling(step.from, step.to)) return false;
  return !statOf(step.from) || isOriginal(step.to, step) || isSameFile(step.from, step.to);
}

/** Tidies up after a step that was cut off, and returns whether it is now done. If not, its source is as it was. */
export function settle(attempt: Attempt, noteUnverified: () => void): boolean {
  const { step, tag, verified } = attempt;
  const landed = hasLanded(attempt);
  if (!isTransfer(step)) return landed;
  // Otherwise, with the part gone, a stranger's file at the destination would pass for our copy.
  if (!landed && verified) noteUnverified();
  removeTree(bytes(partOf(step, tag)));
  if (step.action === "copy") return landed;
  const remains = remainsOf(step, tag);
  removeTree(bytes(`${remains}-gone`));
  if (!landed) {
    if (statOf(remains)) place(remains, step.from);
  } else if (verified && (statOf(remains) || isOriginal(step.from, step))) removeSource(step, tag);
  // Both names are links to one file. Counting them guards against two spellings of a single name.
  else if (isSameFile(step.from, step.to) && lstatSync(step.to).nlink > 1) unlinkSync(step.from);
  return landed;
}
