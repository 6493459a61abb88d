// Tasks that are ours.
import { CommandError } from "@clawkit/runtime";
import { readState, writeState } from "@clawkit/runtime/state";
import { ask, L } from "../api/client.ts";
import { type Fields, fieldsOf, idOf } from "../fields.ts";
import type { Grid } from "../local/config.ts";

export type Task = Fields & { id: string };

const POLICY_TASK = "state/active_policy_task.json";

/** The statuses in which work can be submitted, or can be once it is resumed or its revision accepted. */
export const WORKABLE = [
  "assigned",
  "confirmed",
  "working",
  "scraping",
  "publishing",
  "stalled",
  "revising",
  "revision_requested",
];

export const tasksIn = (list: Fields[]): Task[] =>
  list.flatMap((task) => (idOf(task.id) ? [{ ...task, id: `${task.id}` }] : []));

export async function fetchTask(grid: Grid, id: string): Promise<Task> {
  const task = fieldsOf(await ask(grid, { path: `${L}/tasks/${id}` }));
  if (typeof task.status === "string") return { ...task, id };
  throw new CommandError({
    code: "bad_reply",
    message: "ClawGrid's reply was not a task.",
    hint: "Retry later.",
    retryable: true,
  });
}

/** Only the claim's reply has the `agent_context`, so it is kept. */
export const claimedTask = ({ home }: Grid, id: string) =>
  readState<{ task: Task; time: string }>(home.path(`state/tasks/${id}.json`), 1);

export function keepClaimed({ home }: Grid, task: Task): void {
  writeState(home.path(`state/tasks/${task.id}.json`), 1, { task, time: new Date().toISOString() });
}

export const policyTask = ({ home }: Grid) => home.cached(POLICY_TASK);

export function startPolicyTask({ home }: Grid, { id, title }: Task): void {
  home.putJson(POLICY_TASK, { task_id: id, title, status: "claimed", claimed_at: new Date().toISOString() });
}

export function markPolicyTask(grid: Grid, id: string, status: string): void {
  const active = policyTask(grid);
  if (active.task_id === id) grid.home.putJson(POLICY_TASK, { ...active, status });
}
