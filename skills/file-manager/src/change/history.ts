import { isLocked } from "@clawkit/runtime/state";
import type { Area } from "../paths/area.ts";
import { idsOf, type Operation, readOperation } from "./journal.ts";

export interface Past extends Operation {
  undone?: "wholly" | "partly";
}

/** Operations that have ended, newest first. An undo that was itself undone, or left unfinished, does not count. */
export function* pastOperations(area: Area, onDamage: (id: number, error: unknown) => void): Generator<Past> {
  const undone = new Map<number, Past["undone"]>();
  for (const id of idsOf(area, "closed")) {
    let operation: Operation | undefined;
    try {
      operation = readOperation(area, "closed", id);
    } catch (error) {
      onDamage(id, error);
    }
    if (!operation) continue;
    const { undoes, done, steps, skipped } = operation;
    if (undoes && !undone.has(id) && !undone.has(undoes) && done === steps.length)
      undone.set(undoes, skipped ? "partly" : "wholly");
    yield { ...operation, undone: undone.get(id) };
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
