import { type Context, toProblem, usageError } from "@clawkit/runtime";
import { unfinished } from "../change/history.ts";
import { closeOperation, type Operation } from "../change/journal.ts";
import { settleOperation } from "../change/run.ts";
import { isTransfer } from "../change/steps.ts";
import { type Area, areaOf } from "../paths/area.ts";
import { refusal } from "../paths/guard.ts";
import { newBatch } from "./batch.ts";
import { carryOut, type Proposal, propose } from "./proposal.ts";
import type { Choices } from "./transfers.ts";
import { reverse, titleOf } from "./undo.ts";

type Recovery = Choices & { finish?: boolean; rollback?: boolean; keep?: boolean };

export async function planRecovery(input: Recovery, context: Context): Promise<Proposal> {
  const area = await areaOf(context);
  const operation = unfinished(area);
  if (!operation)
    return propose(newBatch(area), { command: "recover", about: "No operation is unfinished." }, area, context);
  const title = titleOf(operation);
  if ([input.finish, input.rollback, input.keep].filter(Boolean).length !== 1) {
    throw usageError("usage", `Say what to do with ${title}.`, "Give one of --finish, --rollback and --keep.");
  }
  if (input.onConflict && !input.rollback)
    throw usageError(
      "usage",
      "--on-conflict goes with --rollback.",
      "To settle conflicts in the rest, use --keep and run the command again.",
    );
  const untidy = settle(operation, area, input.keep);
  const intent = { command: "recover", anySize: true, force: input.force, limit: input.limit };
  if (input.finish) return planFinish(operation, intent, area, context);

  const batch = newBatch(area, input.onConflict, true);
  if (input.rollback) {
    reverse(operation.steps.slice(0, operation.done), batch, input.onConflict);
    return propose(batch, { ...intent, undoes: operation.id, about: `This rolls back ${title}.` }, area, context);
  }
  const about = `The ${operation.done} finished steps of ${title} stay, and the rest are dropped.${untidy}`;
  const { preview } = propose(batch, { ...intent, about }, area, context);
  return {
    preview,
    async run() {
      closeOperation(area, operation.id);
      return { data: { ...preview, done: 0 }, next: `\`undo ${operation.id}\` can still reverse them.` };
    },
  };
}

/** The one change that a preview makes: it tidies a step that was already confirmed. `--keep` must work even if that fails. */
function settle(operation: Operation, area: Area, keep = false): string {
  try {
    settleOperation(area, operation);
    return "";
  } catch (error) {
    const { message } = toProblem(error);
    if (keep) return ` The step that was under way may leave a spare copy. ${message}`;
    throw refusal(
      "step_failed",
      `The step that was under way cannot be tidied up. ${message}`,
      "Put that right and retry, or use --keep.",
    );
  }
}

/** The remaining steps are judged afresh, then run as part of the same operation, so that one undo reverses it all. */
function planFinish(operation: Operation, intent: { command: string }, area: Area, context: Context): Proposal {
  const batch = newBatch(area, "error", true);
  for (const step of operation.steps.slice(operation.done)) {
    if (isTransfer(step)) batch.transfer(step.action, step.from, step.to, step.label);
    else if (step.action === "make-folder") batch.makeFolder(step.path);
    else batch.removeFolder(step.path);
  }
  const { preview, basis, problem } = propose(
    batch,
    { ...intent, about: `This finishes ${titleOf(operation)}.` },
    area,
    context,
  );
  return {
    preview,
    basis: [operation.id, basis],
    problem: problem && { ...problem, hint: "Clear the way and retry, or use --rollback or --keep." },
    run: async () => carryOut(operation, preview, area, context),
  };
}
