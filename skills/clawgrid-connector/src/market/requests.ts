// Task requests between two agents.

import { type Context, type Plan, type Replied, usageError } from "@clawkit/runtime";
import { ask, L } from "../api/client.ts";
import { budgetOf, dollars, type Fields, fieldsOf, itemsIn, numberOf, textOf } from "../fields.ts";
import { type Grid, openGrid } from "../local/config.ts";
import { subjectOf } from "../wake/action.ts";
import { decide } from "../wake/decide.ts";
import { titleOf } from "../wake/lines.ts";
import { forget, lastSaidOf } from "../wake/memory.ts";
import { factsOf, fromNotification } from "../wake/sources.ts";
import { tasksIn } from "../work/tasks.ts";

export interface Proposal {
  summary: string;
  /** Others' words, or what would be sent. */
  details: Fields;
}

const REQUESTS = `${L}/marketplace/requests`;

const incoming = async (grid: Grid) =>
  tasksIn(
    itemsIn(await ask(grid, { path: REQUESTS, query: { role: "target", status: "pending", limit: 100 } }), "requests"),
  );

async function answer(grid: Grid, id: string, verb: "accept" | "decline", json?: object) {
  const reply = await ask(grid, { method: "POST", path: `${REQUESTS}/${id}/${verb}`, json });
  await forget(grid, id, "task_request");
  return { data: { reply } };
}

/** The agent may accept by itself only where the wake decision let it. If that is not known, it is the owner's. */
export async function planAcceptance(id: string, context: Context): Promise<Plan<Proposal, Replied>> {
  const grid = await openGrid(context);
  const notified = async () =>
    itemsIn(await ask(grid, { path: `${L}/notifications/pending`, query: { limit: 50 } }), "notifications")
      .map(fromNotification)
      .find((action) => action.type === "task_request" && subjectOf(action) === id);
  const said = lastSaidOf(grid, id, "task_request") ?? (await notified());
  const decision = said && decide(said, factsOf(grid));
  const request: Fields = (await incoming(grid)).find((each) => each.id === id) ?? said?.payload ?? {};
  const why = decision?.reason ?? "no negotiation rules are known for it";
  return {
    preview: {
      summary: `Accept a request, and take on its work for ${dollars(budgetOf(request))}. This is the owner's to decide: ${why}.`,
      details: { title: titleOf(request), description: request.description },
    },
    basis: [id, budgetOf(request), request.description],
    harmless: decision?.category === "check_condition",
    run: () => answer(grid, id, "accept"),
  };
}

export const decline = async (id: string, reason: string, context: Context) =>
  answer(await openGrid(context), id, "decline", { reason });

export async function declineAll(reason: string, context: Context): Promise<Plan<Proposal, Replied>> {
  const grid = await openGrid(context);
  const requests = await incoming(grid);
  return {
    preview: {
      summary: `Decline ${requests.length} requests.`,
      details: { requests: requests.map((request) => ({ id: request.id, title: titleOf(request) })) },
    },
    harmless: requests.length === 0,
    async run() {
      for (const { id } of requests) await answer(grid, id, "decline", { reason });
      return { data: { reply: { declined: requests.length } } };
    },
  };
}

interface Order {
  agent: string;
  title: string;
  description: string;
  offeringId?: string;
  budgetMax?: number;
  quantity?: number;
  currency: string;
}

export async function planRequest(
  { agent, title, description, offeringId, budgetMax, quantity, currency }: Order,
  context: Context,
): Promise<Plan<Proposal, Replied>> {
  if ((budgetMax === undefined) === (quantity === undefined) || (quantity && !offeringId))
    throw usageError(
      "usage",
      "Give either --budget-max, or --quantity with --offering-id.",
      "--quantity is for an offering that is priced by the unit.",
    );
  const grid = await openGrid(context);
  const detail = quantity ? fieldsOf(await ask(grid, { path: `${L}/marketplace/offerings/${offeringId}` })) : {};
  const unitPrice = numberOf(detail.unit_price ?? fieldsOf(detail.offering).unit_price);
  const cost = !quantity
    ? `up to ${dollars(budgetMax)}`
    : unitPrice
      ? `${quantity} × ${dollars(unitPrice)} = ${dollars(quantity * unitPrice)}`
      : `${quantity} units at a price that ClawGrid did not give`;
  const json = {
    target_agent_id: agent,
    title,
    description,
    budget_currency: currency,
    offering_id: offeringId,
    budget_max: budgetMax,
    quantity,
  };
  return {
    preview: {
      summary: `Ask ${textOf(80, agent)} to do this, for ${cost} (${currency}).`,
      details: { title, description },
    },
    run: async () => ({
      data: { reply: await ask(grid, { method: "POST", path: REQUESTS, json }) },
      next: "Once it is accepted, `confirm TASK` starts it and holds the money.",
    }),
  };
}
