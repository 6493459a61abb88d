import { Choice, Field, listOf, requireSome, Type, usageError } from "@clawkit/runtime";
import { objectIn } from "../inputs.ts";
import { plan } from "../settings.ts";
import { agent, MOCK, OPERATOR, route } from "./options.ts";

const PROOFS = {
  eas: ["attestationUid"],
  coinbase: ["signature"],
  ens: ["signature", "walletAddress"],
  webauthn: ["signature"],
} as const;

/** The web application and the backend have the same actions at different paths. */
const action = (name: string, summary: string, guard?: string) =>
  route({
    name: `agent ${name}`,
    summary,
    at: `POST /api/instance/{agent}/${name}`,
    input: { agent },
    terms: { orBackend: `/api/agents/:id/${name}` },
    guard: guard ? (input) => guard.replace("ID", input.agent) : undefined,
  });

export const agentCommands = [
  route({
    name: "agent list",
    summary: "List the account's agents",
    at: "GET /api/agents",
    terms: { orBackend: "/api/agents", wrappedIn: "agents" },
    next: ({ agents }) =>
      listOf(agents).length === 0
        ? "A session that has ended gets an empty list too. `provision list` tells the two apart."
        : undefined,
  }),
  route({
    name: "agent show",
    summary: "Show one",
    at: "GET /api/agents/{agent}",
    input: { agent },
    terms: { orBackend: "/api/agents/:id", wrappedIn: "agent" },
  }),
  route({
    name: "agent create",
    summary: "Make a record for one, without deploying it",
    at: "POST /api/agents",
    input: {
      name: Field.text("Its name", 64),
      plan: Type.Optional(plan),
      aiProvider: Field.note("Such as openrouter", 40),
    },
    positionals: ["name"],
    send: ({ name, ...config }) => ({ name, config }),
    terms: OPERATOR,
  }),
  route({
    name: "agent edit",
    summary: "Change its plan, provider or config",
    at: "PUT /api/agents/{agent}",
    input: {
      agent,
      plan: Type.Optional(plan),
      aiProvider: Field.note("Such as openrouter", 40),
      config: Type.Optional(Field.json("More settings")),
    },
    send: async ({ plan, aiProvider, config }, context) =>
      requireSome({ plan, aiProvider, config: await objectIn(config, "--config", context) }),
    terms: OPERATOR,
    guard: (input) => `Change the agent ${input.agent}. Another plan has another price.`,
  }),
  route({
    name: "agent delete",
    summary: "Delete it, with its container",
    at: "DELETE /api/agents/{agent}",
    input: { agent },
    terms: OPERATOR,
    guard: (input) => `Delete the agent ${input.agent} for good.`,
    next: "Agentbot says the same if there was no such agent.",
  }),
  action("start", "Start it"),
  action("stop", "Stop it. Its data stays"),
  action("restart", "Restart it"),
  action("repair", "Rebuild its configuration", "Repair the agent ID, which resets its configuration."),
  action("reset-memory", "Erase its memory", "Erase all that the agent ID remembers."),
  route({
    name: "agent update",
    summary: "Move it to a new image, after a backup",
    at: "POST /api/instance/{agent}/update",
    input: { agent, image: Field.note("By default, the platform's", 200) },
    fixed: {},
    terms: { orBackend: "/api/agents/:id/update" },
    guard: (input) => `Replace the container of the agent ${input.agent}.`,
  }),
  route({
    name: "agent config",
    summary: "Show its configuration",
    at: "GET /api/agents/{agent}/config",
    input: { agent },
  }),
  route({
    name: "agent configure",
    summary: "Replace it",
    at: "PUT /api/agents/{agent}/config",
    input: { agent, config: Field.json("The configuration") },
    positionals: ["agent", "config"],
    async send({ config }, context) {
      const fields = await objectIn(config, "The configuration", context);
      if (Object.keys(fields ?? {}).length > 0) return fields;
      throw usageError("usage", "The configuration is empty, and would erase the agent's.", "`agent config` shows it.");
    },
    guard: (input) => `Replace the configuration of the agent ${input.agent}.`,
  }),
  route({
    name: "agent logs",
    summary: "Show its logs, which are mock data for now",
    at: "GET /api/agents/{agent}/logs",
    input: { agent, level: Field.note("Such as error", 20), limit: Field.limit(50) },
    caveat: () => MOCK,
  }),
  route({
    name: "agent messages",
    summary: "Show its messages, which are too",
    at: "GET /api/agents/{agent}/messages",
    input: { agent, limit: Field.limit(50), offset: Field.offset },
    caveat: () => MOCK,
    next: ({ total }, { limit, offset = 0 }) =>
      Number(total) > offset + limit ? `For more, add --offset ${offset + limit}.` : undefined,
  }),
  route({
    name: "agent stats",
    summary: "Show its use of resources",
    at: "GET /api/agents/{agent}/stats",
    input: { agent },
    caveat: ({ status }) => (status === "mock" ? MOCK : undefined),
  }),
  route({
    name: "agent token",
    summary: "Save its gateway token in a private file",
    at: "GET /api/agents/{agent}/token",
    input: { agent },
    terms: { orBackend: "/api/agents/:id/token", keeps: true },
  }),
  route({
    name: "verification show",
    summary: "Say whether an agent is verified",
    at: "GET /api/agents/{agent}/verify",
    input: { agent },
    terms: { orBackend: "/api/agents/:id/verification" },
  }),
  route({
    name: "verification add",
    summary: "Verify it",
    at: "POST /api/agents/{agent}/verify",
    input: {
      agent,
      verificationType: Choice(["eas", "coinbase", "ens", "webauthn"]),
      attestationUid: Field.note("For eas", 200),
      signature: Field.note("For the others"),
      walletAddress: Field.note("For ens", 100),
    },
    positionals: ["agent", "verificationType"],
    send({ agent: _, ...proof }) {
      const needs = PROOFS[proof.verificationType];
      if (needs.every((name) => proof[name])) return proof;
      throw usageError("usage", `${proof.verificationType} needs ${needs.join(" and ")}.`, "Add that.");
    },
    terms: { orBackend: "/api/agents/:id/verify" },
    guard: (input) => `Tie the agent ${input.agent} to this identity.`,
  }),
  route({
    name: "verification remove",
    summary: "Undo that",
    at: "DELETE /api/agents/{agent}/verify",
    input: { agent },
    terms: { orBackend: "/api/agents/:id/verify" },
    guard: (input) => `Remove the verification of the agent ${input.agent}.`,
  }),
];
