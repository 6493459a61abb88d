import { Field, routesOf } from "@clawkit/runtime";
import type { Terms } from "../access.ts";

export const engine = () => import("../engine.ts");

export const route = routesOf<Terms>(async (call, context) => (await engine()).ask(call, context), {
  requireAccess: async (terms, context) => (await engine()).requireAccess(terms, context),
});

export const agent = Field.id("The agent's id");

export const OPEN = { auth: "open" } as const;
export const OPERATOR = { auth: "operator" } as const;

export const MOCK = "This is mock data: Agentbot makes it up. Do not report it as real.";
