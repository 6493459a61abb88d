// Turns a batch into a plan that the runtime can show, keep and run.
import { join } from "node:path";
import { type Context, count, type Outcome, type Plan, type Problem, toProblem } from "@clawkit/runtime";
import { interruptionOf, unfinished } from "../change/history.ts";
import { nextId, type Operation, openOperation } from "../change/journal.ts";
import { cleanUp, runOperation } from "../change/run.ts";
import type { Step } from "../change/steps.ts";
import { nameInTrash } from "../change/trash.ts";
import { type Area, areaOf } from "../paths/area.ts";
import { refusal } from "../paths/guard.ts";
import { type Changed, describeInterruption, type Preview, RECOVER_HINT } from "../report/changes.ts";
import { show, size } from "../report/words.ts";
import type { Batch, Planned } from "./batch.ts";

const MAX_FILES = 50;
const MAX_BYTES = 100 * 1024 * 1024;
const MAX_LISTED = 50;

export type Proposal = Plan<Preview, Changed>;

export interface Intent {
  command: string;
  force?: boolean;
  /** How many lines of the preview to give. */
  limit?: number;
  undoes?: number;
  /** Its size was agreed to earlier. */
  anySize?: boolean;
  /** A sentence to put first. */
  about?: string;
}

/** No change is planned on top of a half-finished one. */
export async function areaForChange(context: Context): Promise<Area> {
  const area = await areaOf(context);
  const operation = unfinished(area);
  if (operation) throw refusal("interrupted", describeInterruption(interruptionOf(operation)), RECOVER_HINT);
  return area;
}

export function previewOf(
  { items, conflicts }: Pick<Batch, "items" | "conflicts">,
  { command, about, limit = MAX_LISTED }: Intent,
  { home }: Area,
): Preview {
  const files = items.reduce((sum, item) => sum + item.files, 0);
  const bytes = items.reduce((sum, item) => sum + item.bytes, 0);
  return {
    command,
    about,
    files,
    bytes,
    needsForce: files > MAX_FILES || bytes > MAX_BYTES,
    items: items.slice(0, limit),
    totalItems: items.length,
    conflicts: conflicts.slice(0, limit),
    totalConflicts: conflicts.length,
    home,
  };
}

export function forceNeeded({ needsForce, files, bytes }: Preview, force: boolean | undefined): Problem | undefined {
  if (!needsForce || force) return undefined;
  return {
    code: "needs_force",
    message: `This is ${count(files, "file")} and ${size(bytes)}, over the limit of 50 files or 100 MB.`,
    hint: "If the owner agrees to that much, add --force.",
  };
}

function strangerIn({ conflicts }: Batch, { force }: Intent, area: Area): Problem | undefined {
  const stranger = !force && conflicts.find(({ cause, resolution }) => cause === "different" && resolution === "taken");
  if (!stranger) return undefined;
  return {
    code: "needs_force",
    message: `${show(stranger.path, area)} is not what that operation put there: it was rewritten or replaced.`,
    hint: "Undo the later operations first, leave it with --on-conflict skip, or take it as it is with --force.",
  };
}

function conflictIn({ conflicts }: Batch, area: Area): Problem | undefined {
  const [first, ...others] = conflicts.filter(({ resolution }) => resolution === "error");
  if (!first) return undefined;
  const more = others.length > 0 ? ` There are ${others.length} more conflicts.` : "";
  if (first.cause === "missing") {
    return {
      code: "missing",
      message: `What was at ${show(first.path, area)} has since been moved, or emptied from the trash.${more}`,
      hint: "Undo the later operations first (see history), or pass --on-conflict skip to do the rest.",
    };
  }
  return {
    code: "conflict",
    message: `${show(first.path, area)} already exists.${more}`,
    hint: "Ask the owner, then pass --on-conflict skip, rename or replace. Replace sends the old one to the trash.",
  };
}

export function propose(batch: Batch, intent: Intent, area: Area, context: Context): Proposal {
  const preview = previewOf(batch, intent, area);
  return {
    preview,
    basis: [batch.steps, batch.stamps, intent.undoes],
    problem: conflictIn(batch, area),
    needs: strangerIn(batch, intent, area) ?? forceNeeded(preview, intent.force || intent.anySize),
    harmless: batch.steps.length === 0 && !intent.undoes,
    async run() {
      if (batch.steps.length === 0 && !intent.undoes)
        return { data: { ...preview, done: 0 }, next: "There was nothing to do." };
      const id = nextId(area);
      const time = new Date().toISOString();
      const steps = batch.steps.map((step, index) =>
        placed(step, `${Date.parse(time).toString(36)}-${id}-${index}`, area),
      );
      const skipped = batch.conflicts.filter(({ resolution }) => resolution === "skip").length;
      const { command, undoes } = intent;
      return carryOut(
        openOperation(area, { id, command, time, files: preview.files, bytes: preview.bytes, undoes, skipped, steps }),
        preview,
        area,
        context,
      );
    },
  };
}

function placed(step: Planned, id: string, { trash }: Area): Step {
  if (step.action !== "discard") return step;
  const label = { id, name: nameInTrash(id, step.from), original_path: step.from, size: step.size, files: step.files };
  return { action: "move", from: step.from, to: join(trash, label.name), label, was: step.was };
}

export function carryOut(operation: Operation, preview: Preview, area: Area, { progress }: Context): Outcome<Changed> {
  const before = operation.done;
  const problem = runOperation(area, operation, progress);
  const data = { ...preview, operation: operation.id, done: operation.done - before };
  if (problem) return { data: { ...data, operation: operation.done > 0 ? operation.id : undefined }, problem };
  const next = `\`undo ${operation.id}\` reverses it.`;
  try {
    return { data: { ...data, expired: cleanUp(area) }, next };
  } catch (error) {
    return { data, next: `${next} Old things could not be cleared from the trash. ${toProblem(error).message}` };
  }
}
