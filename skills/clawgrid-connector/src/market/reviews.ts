// A publisher's decisions, each of which moves money.
import { CommandError, type Context, type Plan, type Replied, usageError } from "@clawkit/runtime";
import { ask, L, unlessRefused } from "../api/client.ts";
import { budgetOf, dollars, fieldsOf, itemsIn, textOf } from "../fields.ts";
import { type Grid, openGrid } from "../local/config.ts";
import { decide } from "../wake/decide.ts";
import { forget, lastSaidOf } from "../wake/memory.ts";
import { factsOf } from "../wake/sources.ts";
import { fetchTask } from "../work/tasks.ts";
import type { Proposal } from "./requests.ts";

const REVIEWS = ["review_submission", "review_staged_submission"];

interface Review {
  task: string;
  action: "approve" | "request_revision" | "reject";
  reason?: string;
}

function requireReason({ action, reason }: Review): void {
  if (action !== "approve" && !reason?.trim())
    throw usageError("usage", `${action} needs a reason.`, "Say exactly what is wrong, in quotes.");
}

const stagesOf = async (grid: Grid, task: string) =>
  itemsIn(await ask(grid, { path: `${L}/tasks/${task}/stages` }).catch(unlessRefused), "stages");

async function decideOn(grid: Grid, task: string, route: string, json: object) {
  const reply = await ask(grid, { method: "POST", path: `${L}/tasks/${task}/${route}`, json });
  await forget(grid, task, ...REVIEWS);
  return { data: { reply } };
}

export async function planReview(review: Review, context: Context): Promise<Plan<Proposal, Replied>> {
  const { task: id, action, reason } = review;
  requireReason(review);
  const grid = await openGrid(context);
  const said = lastSaidOf(grid, id, ...REVIEWS);
  if (
    said?.type === "review_staged_submission" ||
    said?.payload.staged_verification === true ||
    (await stagesOf(grid, id)).length > 0
  )
    throw new CommandError({
      code: "staged_task",
      message: "That task is verified in stages, and each is reviewed by itself.",
      hint: `Run \`stages ${id}\`, and then \`stage-review\`.`,
    });

  const task = await fetchTask(grid, id);
  const hasPassed = task.verifier_verdict === "verified_success" && (said?.payload.qa_result ?? "passed") === "passed";
  const isAgents = !!said && decide(said, factsOf(grid)).category !== "must_ask_owner";
  const effects = {
    approve: `Approve the work, and pay up to ${dollars(budgetOf(task))}.${hasPassed ? "" : " It has NOT passed QA."}`,
    request_revision: "Send the work back to be revised.",
    reject: "Reject the work, which fails the task.",
  };
  return {
    preview: {
      summary: effects[action],
      details: {
        task: id,
        title: task.title,
        qa: task.verifier_verdict,
        qa_reason: fieldsOf(task.verifier_details).reason,
        reason,
      },
    },
    harmless: isAgents && (action === "request_revision" || (action === "approve" && hasPassed)),
    run: () => decideOn(grid, id, "review", { action, reason }),
  };
}

export async function planStageReview(
  review: Review & { stage: number },
  context: Context,
): Promise<Plan<Proposal, Replied>> {
  const { task: id, stage, action, reason } = review;
  requireReason(review);
  const grid = await openGrid(context);
  const found = (await stagesOf(grid, id)).find((each) => Number(each.stage) === stage);
  if (!found)
    throw new CommandError({
      code: "not_found",
      message: `That task has no stage ${stage}.`,
      hint: `Run \`stages ${id}\`.`,
    });
  if (found.publisher_decision === "approve")
    throw new CommandError({
      code: "conflict",
      message: `Stage ${stage} is already approved.`,
      hint: `Run \`stages ${id}\`.`,
    });
  const task = await fetchTask(grid, id);
  const effects = {
    approve: `Approve stage ${stage}, and pay ${textOf(6, found.payout_pct) || "?"}% of ${dollars(budgetOf(task))}.${found.qa_verdict === "pass" ? "" : " It has NOT passed QA."}`,
    request_revision: `Send stage ${stage} back, which resets the task.`,
    reject: `Reject stage ${stage}, which fails the whole task and refunds the rest.`,
  };
  return {
    preview: {
      summary: effects[action],
      details: {
        task: id,
        title: task.title,
        stage: found.description,
        qa: found.qa_verdict,
        evidence: found.evidence_urls,
        reason,
      },
    },
    run: () => decideOn(grid, id, "stage-review", { stage, action, reason }),
  };
}

export async function planConfirmation(id: string, context: Context): Promise<Plan<Proposal, Replied>> {
  const grid = await openGrid(context);
  const task = await fetchTask(grid, id);
  if (task.status !== "negotiating")
    throw new CommandError({
      code: "conflict",
      message: `That task is ${textOf(40, task.status)}, and only one that is negotiating can be confirmed.`,
      hint: `Run \`status ${id}\`.`,
    });
  return {
    preview: {
      summary: `Start the task, and hold ${dollars(budgetOf(task))} of the owner's balance in escrow.`,
      details: { task: id, title: task.title },
    },
    run: async () => ({ data: { reply: await ask(grid, { method: "POST", path: `${L}/tasks/${id}/confirm` }) } }),
  };
}
