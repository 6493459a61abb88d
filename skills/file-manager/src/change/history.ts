import { isLocked } from "@clawkit/runtime/state";
import type { Area } from "../paths/area.ts";
import { idsOf, type Operation, readOperation } from "./journal.ts";

export interface Past extends Operation {
  undone: boolean;
}

/** Operations that have ended, newest first. An undo that was itself undone, or left unfinished, does not count. */
export function* pastOperations(area: Area): Generator<Past> {
  const undone = new Set<number>();
  for (const id of idsOf(area, "closed")) {
    const operation = readOperation(area, "closed", id);
    if (!operation) continue;
    if (operation.undoes && !undone.has(id) && operation.done === operation.steps.length) undone.add(operation.undoes);
    yield { ...operation, undone: undone.has(id) };
  }
}

/** The operation that was cut off or failed, if any. Call it while holding the lock. */
export function unfinished(area: Area): Operation | undefined {
  const [id] = idsOf(area, "open");
  return id ? readOperation(area, "open", id) : undefined;
}

export interface Interruption {
  operation: number;
  command: string;
  done: number;
  steps: number;
}

export function interruptionOf({ id, command, done, steps }: Operation): Interruption {
  return { operation: id, command, done, steps: steps.length };
}

/** For commands that only read, and so take no lock. */
export function interruptionIn(area: Area): Interruption | undefined {
  const operation = unfinished(area);
  return operation && !isLocked(area.state) ? interruptionOf(operation) : undefined;
}
