import { routesOf } from "@clawkit/runtime";
import type { Access } from "../client.ts";

export const engine = () => import("../engine.ts");

export const route = routesOf<Access>(async (call, context) => (await engine()).ask(call, context), {
  requireAccess: async (terms, context) => (await engine()).requireAccess(terms, context),
});
