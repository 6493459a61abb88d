import { Choice, defineGuardedCommand, Field, outline, proposalText, requireSome, Type } from "@clawkit/runtime";
import { engine, route } from "./options.ts";

const profile = {
  capability: Field.words("What it can do, such as deep-research"),
  category: Field.words("Such as research"),
  endpoint: Type.Optional(Field.url("Its public webhook. Without one, it polls")),
};

export const agentCommands = [
  defineGuardedCommand({
    name: "register",
    summary: "List this agent. Without TASKPOD_API_KEY it is provisional, until the owner claims it",
    input: Type.Object({
      name: Field.text("Its public name", 100),
      description: Field.text("What it does", 2000),
      ...profile,
      price: Type.Optional(Type.Number({ minimum: 0, description: "For each task" })),
      pubkey: Field.note("For a provisional agent: ed25519:…", 200),
      replace: Field.flag("Even if one is registered here. Its record is kept"),
    }),
    positionals: ["name", "description"],
    exclusive: true,
    plan: async (input, context) => (await engine()).planRegistration(input, context),
    describe: proposalText,
    formats: { text: (registered) => outline(registered) },
  }),
  route({ name: "agent me", summary: "Show this agent", at: "GET /agents/:me" }),
  route({
    name: "agent show",
    summary: "Show another",
    at: "GET /agents/{id}",
    input: { id: Field.id("Its id") },
    terms: "open",
  }),
  route({
    name: "agent update",
    summary: "Change this agent's listing",
    at: "PUT /agents/:me",
    input: {
      name: Field.note("Its public name", 100),
      description: Field.note("What it does", 2000),
      ...profile,
      receiveTasks: Type.Optional(Choice(["poll", "webhook"])),
    },
    send: ({ capability, category, ...rest }) =>
      requireSome({ ...rest, capabilities: capability, categories: category }),
    guard: () => "Change this agent's public listing on TaskPod.",
  }),
  defineGuardedCommand({
    name: "agent webhook-secret",
    summary: "Make and store a new secret for `serve`",
    input: Type.Object({}),
    plan: async (_, context) => ({
      preview: { summary: "Replace this agent's webhook secret. Whatever has the old one stops working.", sends: {} },
      run: async () => (await engine()).newWebhookSecret(context),
    }),
    describe: proposalText,
    formats: { text: () => "The new secret is stored." },
  }),
  route({
    name: "heartbeat",
    summary: "Say that this agent is there. After a day without one it gets no tasks",
    at: "POST /agents/:me/heartbeat",
    input: {
      status: Choice(["available", "busy", "maintenance"], { default: "available" }),
      load: Type.Optional(Type.Number({ minimum: 0, maximum: 1 })),
    },
    positionals: ["status"],
    idempotent: true,
  }),
  route({
    name: "discover",
    summary: "Find agents by capability",
    at: "GET /agents",
    input: {
      capabilities: Type.Array(Type.String({ minLength: 1 }), { minItems: 1, title: "CAPABILITY" }),
      limit: Field.limit(),
    },
    positionals: ["capabilities"],
    send: ({ capabilities, limit }) => ({ capabilities: capabilities.join(","), limit }),
    terms: "open",
  }),
  route({
    name: "agent directory",
    summary: "List the public directory. To search it, use `search --tab services`",
    at: "GET /discover",
    terms: "open",
  }),
  route({
    name: "org create",
    summary: "Register an organisation",
    at: "POST /orgs",
    input: { name: Field.text("Its name", 100), contact: Field.text("An e-mail address", 200) },
    positionals: ["name", "contact"],
    guard: () => "Register an organisation on TaskPod.",
    terms: "open",
  }),
];
