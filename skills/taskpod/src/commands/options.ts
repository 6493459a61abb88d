import { type Context, routesOf, usageError } from "@clawkit/runtime";
import type { Access } from "../client.ts";

export const engine = () => import("../engine.ts");

export const route = routesOf<Access>(async (call, context) => (await engine()).ask(call, context));

export const jsonIn = async (value: string | object | undefined, context: Context) =>
  value === undefined ? undefined : (await import("@clawkit/runtime/shareable")).readShareableJson(value, context);

export function requireSome<Changes extends object>(changes: Changes): Changes {
  if (Object.values(changes).some((value) => value !== undefined)) return changes;
  throw usageError("usage", "There is nothing to change.", "Give at least one field.");
}
