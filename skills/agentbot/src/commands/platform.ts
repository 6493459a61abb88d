import { Choice, defineCommand, Field, outline, Type } from "@clawkit/runtime";
import { agent, engine, OPEN, OPERATOR, route } from "./options.ts";

export const platformCommands = [
  defineCommand({
    name: "login",
    summary: "Start a session, which most commands need. It lasts 30 days",
    effect: "write",
    input: Type.Object({
      email: Field.text("The account's address", 200),
      passwordFile: Type.Optional(
        Type.String({ title: "FILE", description: "Or - for stdin. By default it is asked for" }),
      ),
    }),
    positionals: ["email"],
    run: async (input, context) => (await engine()).logIn(input, context),
    formats: { text: () => "Logged in." },
  }),
  defineCommand({
    name: "logout",
    summary: "Forget the session",
    effect: "write",
    input: Type.Object({}),
    run: async (_, context) => (await engine()).logOut(context),
    formats: { text: () => "The session is forgotten here." },
  }),
  defineCommand({
    name: "probe",
    summary: "Say how an agent's runtime stands, by asking it directly",
    effect: "read",
    input: Type.Object({ url: Field.url("The runtime's address") }),
    positionals: ["url"],
    run: async ({ url }, context) => (await engine()).probe(url, context),
    formats: { text: ({ state, ...more }) => `${state}\n${outline(more)}` },
  }),
  route({ name: "health", summary: "Check the web application", at: "GET /api/health", terms: OPEN }),
  route({
    name: "health services",
    summary: "Check the services behind it",
    at: "GET /api/dashboard/health",
    terms: OPEN,
  }),
  route({
    name: "health backend",
    summary: "Check the backend, and whether it can provision",
    at: "GET /health",
    terms: { auth: "backendOpen" },
  }),
  route({
    name: "health hosting",
    summary: "Show the last event from its host, Railway",
    at: "GET /api/webhooks/railway-status",
    terms: OPEN,
  }),
  route({ name: "health admin", summary: "Show CPU and memory, to an administrator", at: "GET /api/admin/health" }),
  route({ name: "version", summary: "Show the platform's version", at: "GET /api/version", terms: OPEN }),
  route({ name: "version openclaw", summary: "Show the runtime's", at: "GET /api/openclaw/version", terms: OPERATOR }),
  route({
    name: "heartbeat show",
    summary: "Show an agent's heartbeat schedule",
    at: "GET /api/heartbeat",
    input: { agentId: agent },
    positionals: ["agentId"],
  }),
  route({
    name: "heartbeat set",
    summary: "Change it",
    at: "PUT /api/heartbeat",
    input: {
      agentId: agent,
      frequency: Type.Optional(Choice(["30m", "1h", "2h", "3h", "6h", "12h"])),
      enabled: Type.Boolean({ default: true }),
    },
    positionals: ["agentId", "frequency"],
  }),
  route({
    name: "heartbeat reset",
    summary: "Remove its saved settings (deprecated)",
    at: "DELETE /api/heartbeat",
    input: { agentId: agent },
    positionals: ["agentId"],
    inBody: true,
    guard: () => "Reset this agent's heartbeat settings.",
  }),
];
