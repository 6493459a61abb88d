// Whether a task that we have submitted to wants more.
import { ask } from "../api/client.ts";
import { type Fields, itemsIn } from "../fields.ts";
import type { Grid } from "../local/config.ts";
import { lastSubmission } from "./outbox.ts";
import { type Task, WORKABLE } from "./tasks.ts";

/** How often it went back to being worked on, after work had been handed in. */
function resetsIn(history: Fields[]): number {
  let [resets, isHandedIn] = [0, false];
  for (const { to_status: status } of history) {
    const isOpen = status === "queued" || WORKABLE.includes(`${status}`);
    if (isHandedIn && isOpen) resets++;
    isHandedIn = ["pending_acceptance", "disputed"].includes(`${status}`) || (isHandedIn && !isOpen);
  }
  return resets;
}

/** A status of `working` alone does not show it, since a server may be slow to close a task. */
export async function wantsWork(grid: Grid, { id, status = "assigned" }: Task): Promise<boolean> {
  const last = lastSubmission(grid, id);
  if (!WORKABLE.includes(`${status}`)) return false;
  if (!last || `${status}`.startsWith("revisi")) return true;
  return resetsIn(itemsIn(await ask(grid, { path: `/api/tasks/${id}/history` }).catch(() => []))) >= last.round;
}
