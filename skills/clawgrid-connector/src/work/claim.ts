import { type Context, type Outcome, toProblem } from "@clawkit/runtime";
import { ask, isFinal, L } from "../api/client.ts";
import { fieldsOf, itemsIn, textOf } from "../fields.ts";
import { type Grid, openGrid } from "../local/config.ts";
import { logStep } from "../local/progress.ts";
import { subjectOf } from "../wake/action.ts";
import { decide } from "../wake/decide.ts";
import { POLICY_COOLDOWN } from "../wake/dispatch.ts";
import { titleOf } from "../wake/lines.ts";
import { decline, forget, isSetAside, lastSaidOf, openActions, recentOffers, setAside } from "../wake/memory.ts";
import { factsOf } from "../wake/sources.ts";
import { execute } from "./execute.ts";
import { working } from "./outbox.ts";
import { type Candidate, matching } from "./references.ts";
import type { Report } from "./submit.ts";
import { claimedTask, fetchTask, keepClaimed, startPolicyTask, type Task, tasksIn } from "./tasks.ts";

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

async function ownTask(grid: Grid, id: string): Promise<Task | undefined> {
  const mine = await ask(grid, { path: `${L}/tasks`, query: { status: "active", limit: 100 } }).catch(() => []);
  return tasksIn(itemsIn(mine, "tasks")).find((task) => task.id === id);
}

/** The caller holds the lock. A claim whose reply was lost, or that was already made, shows in our own list. */
export async function claimTask(grid: Grid, id: string): Promise<Task> {
  const said = lastSaidOf(grid, id, "claim_task");
  const isPolicy = said?.hint === "policy_task";
  const reply = await ask(grid, { method: "POST", path: `${L}/tasks/${id}/claim` }).catch(async (error) => {
    const own = await ownTask(grid, id);
    if (!own && isPolicy) grid.home.put(POLICY_COOLDOWN, new Date().toISOString());
    // Unless it was refused, it is offered again at the next heartbeat.
    if (!own) await (isFinal(error) && !isPolicy ? setAside(grid, id) : forget(grid, id, "claim_task"));
    return own ?? Promise.reject(error);
  });
  const { required_owner_actions, tool_constraints } = said?.payload ?? {};
  const task = { required_owner_actions, tool_constraints, ...claimedTask(grid, id)?.task, ...fieldsOf(reply), id };
  keepClaimed(grid, task);
  logStep(grid.home, id, "claim", "ok");
  if (isPolicy) startPolicyTask(grid, task);
  await forget(grid, id, "claim_task");
  return task;
}

export function claimFailure(id: string, error: unknown): Outcome<Report> {
  const problem = toProblem(error);
  return {
    data: { action: "claim_failed", task_id: id, notify_owner: false, message: problem.message },
    problem: isFinal(error)
      ? { ...problem, code: "claim_failed", hint: "It may have been taken. Run `poll` for another." }
      : problem,
  };
}

/** Both what the owner was asked about and what is queued, since a reference that fits one of each is ambiguous. */
async function candidatesFor(grid: Grid, reference: string): Promise<Candidate[]> {
  if (UUID.test(reference)) return [{ id: reference.toLowerCase(), title: "" }];
  const offered = recentOffers(grid).flatMap((action) => {
    const id = subjectOf(action);
    return id ? [{ id, title: titleOf(action.payload) }] : [];
  });
  const queued = tasksIn(
    itemsIn(await ask(grid, { path: `${L}/tasks`, query: { status: "queued", limit: 100 } }), "tasks"),
  );
  const all = [...offered, ...queued.map(({ id, title }) => ({ id, title: textOf(300, title) }))];
  return matching(reference, [...new Map(all.map((each) => [each.id, each])).values()]);
}

export async function claim(reference: string, context: Context): Promise<Outcome<Report>> {
  const grid = await openGrid(context);
  const candidates = await candidatesFor(grid, reference.trim());
  const [only] = candidates;
  if (!only || candidates.length > 1) {
    const [code, message, hint] = only
      ? ["ambiguous", `${candidates.length} tasks match, so none was claimed.`, "Ask the owner which, and give its id."]
      : ["not_found", "No open task matches that.", "Run `pending` or `task list` to see what there is."];
    return {
      data: { action: code, notify_owner: true, message, candidates: candidates.slice(0, 20) },
      problem: { code, message, hint },
    };
  }
  return working(grid, async () => {
    let task: Task;
    try {
      task = await claimTask(grid, only.id);
    } catch (error) {
      return claimFailure(only.id, error);
    }
    const outcome = await execute(grid, task);
    return { ...outcome, data: { ...outcome.data, action: "claimed", outcome: outcome.data.action } };
  });
}

export async function workOn(id: string, context: Context): Promise<Outcome<Report>> {
  const grid = await openGrid(context);
  return working(grid, async () => execute(grid, await fetchTask(grid, id)));
}

export async function dismiss(id: string, context: Context) {
  if (!(await decline(await openGrid(context), id)))
    return { data: { message: "It will not be offered again today." } };
  return {
    data: { message: "It will not be started, but it is still assigned to this agent." },
    next: `To give it back, run \`abandon ${id} REASON\`.`,
  };
}

export async function abandon(id: string, reason: string, context: Context) {
  const grid = await openGrid(context);
  const reply = await ask(grid, { method: "POST", path: `${L}/tasks/${id}/abandon`, json: { reason } });
  await setAside(grid, id);
  return { data: { reply } };
}

/** What is waiting, for a session that did not see the wake. */
export async function pendingItems(limit: number, context: Context) {
  const grid = await openGrid(context);
  const facts = factsOf(grid);
  const items = openActions(grid)
    .map((action) => ({
      type: action.type,
      id: subjectOf(action),
      title: titleOf(action.payload),
      ...decide(action, facts),
    }))
    .filter(({ next, id }) => next && !isSetAside(grid, id ?? ""));
  return {
    data: { total: items.length, pending: items.slice(0, limit) },
    next: items.length > limit ? `For all, add --limit ${items.length}.` : undefined,
  };
}
