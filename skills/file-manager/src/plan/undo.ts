import { CommandError, type Context } from "@clawkit/runtime";
import { type Past, pastOperations } from "../change/history.ts";
import type { Operation } from "../change/journal.ts";
import { isTransfer, type Step } from "../change/steps.ts";
import type { Area } from "../paths/area.ts";
import { refusal } from "../paths/guard.ts";
import { when } from "../report/words.ts";
import { type Batch, newBatch, type OnConflict } from "./batch.ts";
import { areaForChange, type Proposal, propose } from "./proposal.ts";
import type { Choices } from "./transfers.ts";

export function reverse(steps: readonly Step[], batch: Batch, onConflict: OnConflict | undefined): void {
  for (const step of steps.toReversed()) {
    try {
      reverseOne(step, batch);
    } catch (error) {
      if (onConflict !== "skip" || !(error instanceof CommandError)) throw error;
      batch.conflicts.push({ path: isTransfer(step) ? step.to : step.path, cause: "refused", resolution: "skip" });
    }
  }
}

function reverseOne(step: Step, batch: Batch): void {
  if (!isTransfer(step)) {
    if (step.action === "make-folder") batch.removeFolder(step.path);
    else batch.makeFolder(step.path, step.mode);
    return;
  }
  if (!batch.recognise(step.to, step.was)) return;
  // What came out of the trash goes back to the same place there, where an earlier undo will look for it.
  const label =
    step.label && step.label.original_path !== step.from ? { ...step.label, original_path: step.to } : step.label;
  if (step.action === "copy") batch.discard(step.to);
  else batch.transfer("move", step.to, step.from, label);
}

function chooseOperation(id: number | undefined, area: Area): Past {
  // A damaged journal may be that of the latest operation.
  const onDamage = (damaged: number, error: unknown) => {
    if (damaged === (id ?? damaged)) throw error;
  };
  for (const past of pastOperations(area, onDamage)) {
    if (id === undefined ? past.undone || past.undoes || past.done === 0 : past.id !== id) continue;
    if (past.undone !== "wholly") return past;
    throw refusal(
      "already_undone",
      `Operation ${id} has already been undone.`,
      "To do it again, undo that undo. See history.",
    );
  }
  throw refusal(
    "not_found",
    id === undefined ? "There is nothing to undo." : `There is no operation ${id}.`,
    "Run `history` to see the operations.",
  );
}

export const titleOf = ({ id, command, time }: Operation) => `operation ${id} (${command}, ${when(time)})`;

export async function planUndo(input: Choices & { operation?: number }, context: Context): Promise<Proposal> {
  const area = await areaForChange(context);
  const past = chooseOperation(input.operation, area);
  const batch = newBatch(area, input.onConflict, true);
  reverse(past.steps.slice(0, past.done), batch, input.onConflict);
  return propose(
    batch,
    { ...input, command: "undo", undoes: past.id, about: `This undoes ${titleOf(past)}.` },
    area,
    context,
  );
}
