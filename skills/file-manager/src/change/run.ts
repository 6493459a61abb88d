// Runs an operation's steps, each written down before it begins. The caller holds the lock.
import { dirname } from "node:path";
import { CommandError, causeOf, type Problem } from "@clawkit/runtime";
import { audit } from "@clawkit/runtime/state";
import type { Area } from "../paths/area.ts";
import { RECOVER_HINT } from "../report/changes.ts";
import { show } from "../report/words.ts";
import { closeOperation, discardOperation, mark, type Operation } from "./journal.ts";
import { type Attempt, perform, settle } from "./perform.ts";
import { isTransfer, type Step } from "./steps.ts";
import { destroy, listTrash, removeLabel, writeLabel } from "./trash.ts";

export function attemptOf({ id, time, steps, done, next }: Operation): Attempt | undefined {
  const step = steps[done];
  return step && { step, tag: `${id}-${Date.parse(time).toString(36)}-${done}`, verified: next === "verified" };
}

/** Deals with the step that was under way when the operation stopped. */
export function settleOperation(area: Area, operation: Operation): void {
  const attempt = operation.next && attemptOf(operation);
  if (attempt && settle(attempt, () => mark(area, operation, "begun"))) mark(area, operation, "done");
  if (operation.done > 0) closeRolledBack(area, operation);
}

/** An unfinished operation stays open until its rollback has changed something, so that a failed one can be retried. */
function closeRolledBack(area: Area, { undoes }: Operation): void {
  if (undoes) closeOperation(area, undoes);
}

const entersTrash = (step: Step) => isTransfer(step) && step.label && step.label.original_path === step.from;

/** Returns why it stopped, if it did. It is then left open for `recover`, unless nothing was changed. */
export function runOperation(
  area: Area,
  operation: Operation,
  progress: (message: string) => void,
): Problem | undefined {
  const { id, steps } = operation;
  let current = steps[operation.done];
  try {
    for (let index = operation.done; index < steps.length; index++) {
      current = steps[index] as Step;
      if (index > 0 && index % 1000 === 0) progress(`${index} of ${steps.length}…`);
      mark(area, operation, "begun", index);
      if (index === 1) closeRolledBack(area, operation);
      if (isTransfer(current) && current.label && entersTrash(current)) writeLabel(dirname(current.to), current.label);
      perform(attemptOf(operation) as Attempt, () => mark(area, operation, "verified"));
      if (isTransfer(current) && current.label && !entersTrash(current))
        removeLabel(dirname(current.from), current.label);
    }
    if (operation.done < steps.length) mark(area, operation, "done");
    closeRolledBack(area, operation);
    closeOperation(area, id);
    return undefined;
  } catch (error) {
    return stopped(area, operation, current, error);
  }
}

function stopped(area: Area, operation: Operation, step: Step | undefined, error: unknown): Problem {
  let isUntouched = false;
  try {
    settleOperation(area, operation);
    isUntouched = operation.done === 0;
    if (isUntouched) discardOperation(area, operation.id);
  } catch {
    // The same fault, such as a full disk, may stop this too. `recover` does it again.
    isUntouched = false;
  }
  const cause = error instanceof CommandError ? error.problem.message : `${causeOf(error)}.`;
  const place = step
    ? ` at ${show(isTransfer(step) ? (step.label?.original_path ?? step.from) : step.path, area)}`
    : "";
  return {
    code: "step_failed",
    message: `Stopped${place}: ${cause} ${isUntouched ? "Nothing was changed." : `${operation.done} of ${operation.steps.length} steps are done, and no file was lost.`}`,
    hint: isUntouched ? "Put that right and retry." : `Put that right. ${RECOVER_HINT}`,
  };
}

/** Destroys what has been in the trash too long, and returns how many things that was. */
export function cleanUp(area: Area): number {
  const cutoff = Date.now() - area.trashDays * 86_400_000;
  const expired = listTrash(area, cutoff).items.filter(({ deleted_at }) => Date.parse(deleted_at) < cutoff);
  if (expired.length > 0)
    audit(area.state, { event: "expired", paths: expired.map(({ original_path }) => original_path) });
  destroy(area, expired);
  return expired.length;
}
