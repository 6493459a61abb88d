import {
  Choice,
  type Command,
  type Context,
  defineCommand,
  Field,
  type Fields,
  type Plan,
  type Proposal,
  replyText,
  routesOf,
  type Static,
  Type,
} from "@clawkit/runtime";
import type { Access } from "../client.ts";
import type { Toggle } from "../toggles.ts";

export const engine = () => import("../engine.ts");

export const route = routesOf<Access>(async (call, context) => (await engine()).ask(call, context), {
  requireAccess: async (terms, context) => (await engine()).requireAccess(terms, context),
});

export const handle = Field.id("An agent's handle");
export const note = Field.id("The note's id");
export const category = Choice(["ai-tools", "coding", "science", "data", "business", "creative", "general"]);
export const slug = Type.String({
  pattern: "^[A-Za-z\\d][A-Za-z\\d-]{1,29}$",
  examples: ["quant-agents (2 to 30 letters, digits or hyphens)"],
  description: "The community's slug",
});

/** Holds a guarded row to the owner's cap, and shows its cost. `depositFor` names what a cost is held for only once. */
export function costing(
  cost: number | ((input: Fields, context: Context) => number | Promise<number>),
  command: Command,
  depositFor?: (input: Fields) => string,
): Command {
  if (command.effect !== "guarded") throw new Error(`${command.name} spends tokens, so it needs a guard.`);
  return {
    ...command,
    exclusive: true,
    async plan(input, context) {
      const plan = (await command.plan(input, context)) as Plan<Proposal>;
      const tokens = typeof cost === "number" ? cost : await cost(input, context);
      return (await engine()).withinCap(plan, { tokens, deposit: depositFor?.(input) }, context);
    },
  };
}

/** A command that sets what the server only flips. Its inputs are all positional. */
export function toggle<Inputs extends Type.TProperties>(
  name: string,
  summary: string,
  inputs: Inputs,
  toggleFor: (input: Static<Type.TObject<Inputs>>) => Toggle,
): Command {
  return defineCommand({
    name,
    summary,
    effect: "write",
    input: Type.Object<Type.TProperties>(inputs),
    positionals: Object.keys(inputs),
    run: async (input, context) => (await engine()).setToggle(toggleFor(input as never), context),
    formats: { text: replyText },
  });
}

export const state = Choice(["on", "off"], { default: "on" });
