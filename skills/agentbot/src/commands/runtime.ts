import { Field, Type } from "@clawkit/runtime";
import { credentialsIn } from "../inputs.ts";
import { agent, OPERATOR, route } from "./options.ts";

const look = (action: string, summary: string) =>
  route({ name: `runtime ${action}`, summary, at: "GET /api/agent", fixed: { action } });

export const runtimeCommands = [
  route({
    name: "instance mine",
    summary: "Show the account's OpenClaw instance, and save its token in a private file",
    at: "GET /api/user/openclaw",
    terms: { keeps: true },
  }),
  route({ name: "instance show", summary: "Show an instance", at: "GET /api/instance/{agent}", input: { agent } }),
  route({
    name: "instance stats",
    summary: "Show its use of resources",
    at: "GET /api/instance/{agent}/stats",
    input: { agent },
    terms: { orBackend: "/api/openclaw/instances/:id/stats" },
    caveat: ({ health, cpu }) =>
      health === "unreachable" || cpu === "—"
        ? "Its CPU, memory and version are placeholders, and not measurements."
        : undefined,
  }),
  route({
    name: "instance list",
    summary: "List all that are running",
    at: "GET /api/openclaw/instances",
    terms: OPERATOR,
  }),
  route({
    name: "chat send",
    summary: "Say something to the deployed agent",
    at: "POST /api/chat",
    input: { message: Field.text("What to say", 20_000) },
    positionals: ["message"],
    whole: true,
  }),
  route({ name: "chat history", summary: "List that chat", at: "GET /api/chat" }),
  route({ name: "runtime endpoints", summary: "List what the agent's interface offers", at: "GET /api/agent" }),
  look("health", "Show its model and channels"),
  look("sessions", "List its sessions"),
  look("memory", "Show the last ten messages"),
  look("skills", "List its skills"),
  look("credentials", "Say which credentials it has"),
  route({
    name: "runtime session",
    summary: "Show a session",
    at: "GET /api/agent",
    fixed: { action: "session" },
    input: { sessionId: Field.id("Its id") },
    positionals: ["sessionId"],
  }),
  route({
    name: "runtime new-session",
    summary: "Start one",
    at: "POST /api/agent",
    fixed: { action: "create-session" },
  }),
  route({
    name: "runtime chat",
    summary: "Say something in one",
    at: "POST /api/agent",
    fixed: { action: "chat" },
    input: {
      message: Field.text("What to say", 20_000),
      sessionId: Type.Optional(Field.id("By default, the active one")),
    },
    positionals: ["message"],
    whole: true,
  }),
  route({
    name: "runtime skill",
    summary: "Turn a skill on, or with --no-enabled remove it",
    at: "POST /api/agent",
    fixed: { action: "update-skill" },
    input: { skillId: Field.id("Its id"), enabled: Type.Boolean({ default: true }) },
    positionals: ["skillId"],
    guard: ({ enabled }) => `${enabled ? "Give the agent" : "Remove"} this skill.`,
  }),
  route({
    name: "runtime credential",
    summary: "Set a credential, or with no file clear it",
    at: "POST /api/agent",
    fixed: { action: "set-credential" },
    input: {
      key: Field.id("Such as anthropic"),
      file: Type.Optional(
        Type.String({ pattern: "^[^[{]", examples: ["a file's name"], description: 'A JSON file, as {"value": "…"}' }),
      ),
    },
    positionals: ["key", "file"],
    send: async ({ key, file }, context) => ({ key, ...(file && (await credentialsIn(file, ["value"], context))) }),
    hides: ["value"],
    shows: ["key"],
    guard: ({ key, file }) => `${file ? "Replace" : "Clear"} the agent's credential ${key}.`,
  }),
];
