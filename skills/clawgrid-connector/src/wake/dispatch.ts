// Passes wake actions on, and only then acknowledges them.

import { entryOf, type OwnerRoute, tellOwner, wakeAgent } from "@clawkit/runtime/openclaw";
import { withLock } from "@clawkit/runtime/state";
import { ask, L } from "../api/client.ts";
import { textOf } from "../fields.ts";
import type { Grid } from "../local/config.ts";
import { NAME } from "../settings.ts";
import { isSaved } from "../work/outbox.ts";
import { isWork, subjectOf, type WakeAction } from "./action.ts";
import { decide } from "./decide.ts";
import { type Item, notYetPassedOn, remember } from "./memory.ts";
import { inOrder, needsAttention, workOrder } from "./order.ts";
import { factsOf, keyOf, notificationOf, secondsFor } from "./sources.ts";

/** The rest wait for the next heartbeat. */
const MAX_STEPS = 10;
export const POLICY_COOLDOWN = "state/policy_claim_cooldown";
const POLICY_COOLDOWN_MS = 300_000;

/** Only a real address: "last" and handles that start with @ reach nobody, or the wrong person. */
function ownerRoute({ home }: Grid): OwnerRoute | undefined {
  const stored = home.cached("state/owner_delivery.json");
  const [channel, to, accountId] = [textOf(60, stored.channel), textOf(200, stored.to), textOf(100, stored.accountId)];
  return channel && to && channel !== "last" && !/^(?:last$|@)/.test(to) ? { channel, to, accountId } : undefined;
}

/** Lines that need no thought cost no model turn, if the owner's chat is known. */
async function deliver(grid: Grid, items: Item[]): Promise<void> {
  const route = ownerRoute(grid);
  const isOnlyNews = items.every(({ decision }) => decision.category === "announce");
  if (
    route &&
    isOnlyNews &&
    (await tellOwner(items.map(({ decision }) => decision.line).join("\n"), route, grid.context))
  )
    return;
  const notice = { name: "clawgrid-wake", text: workOrder(items, entryOf(NAME)) };
  await wakeAgent(notice, grid.context, { route, timeoutSeconds: secondsFor(items.map(({ action }) => action)) });
}

export function announce(grid: Grid, line: string): Promise<void> {
  return deliver(grid, [
    { action: { type: "notification", payload: {} }, decision: { category: "announce", line, next: null, reason: "" } },
  ]);
}

/** The decisions on those actions that are due, in the order to take them. */
export function dueItems(grid: Grid, actions: WakeAction[]): Item[] {
  const facts = factsOf(grid);
  const isHeldBack = (action: WakeAction) =>
    (action.hint === "policy_task" && grid.home.ageMs(POLICY_COOLDOWN) < POLICY_COOLDOWN_MS) ||
    (isWork(action) && isSaved(grid, subjectOf(action) ?? ""));
  return inOrder(
    notYetPassedOn(
      grid,
      actions.filter((action) => !isHeldBack(action)),
    ).map((action) => ({ action, decision: decide(action, facts) })),
  );
}

/** Acknowledges whatever has been passed on, now or before. If that fails, it is done when the action comes again. */
export async function acknowledge(grid: Grid, actions: WakeAction[]): Promise<void> {
  const waiting = notYetPassedOn(grid, actions).map(keyOf);
  const ids = actions
    .filter((action) => !isWork(action) && !waiting.includes(keyOf(action)))
    .flatMap((action) => notificationOf(action) ?? []);
  if (ids.length > 0)
    await ask(grid, {
      method: "POST",
      path: `${L}/notifications/ack`,
      json: { ids: [...new Set(ids)] },
      idempotent: true,
    }).catch(() => {});
}

export function dispatch(grid: Grid, actions: WakeAction[]): Promise<Item[]> {
  // Waking can take longer than the minute between two heartbeats.
  return withLock(grid.home.path("state/waking"), grid.context, async () => {
    const due = dueItems(grid, actions);
    const steps = due.filter(needsAttention).slice(0, MAX_STEPS);
    if (steps.length > 0) await deliver(grid, steps);
    const done = due.filter((item) => steps.includes(item) || !needsAttention(item));
    if (done.length > 0) await remember(grid, done);
    await acknowledge(grid, actions);
    return steps;
  });
}
