import { Choice, defineCommand, outline, replyText, Type } from "@clawkit/runtime";
import type { Report } from "../work/submit.ts";
import { engine, id, limit, money, note, route, task, text } from "./options.ts";

function reportText(report: Report): string {
  const {
    action,
    outcome,
    notify_owner,
    message,
    task,
    candidates,
    steps = [],
    execution_safety_notes,
    tool_constraints,
    required_owner_actions,
  } = report;
  const details = outline({ candidates, task, execution_safety_notes, tool_constraints, required_owner_actions });
  const head = `${[action, outcome].filter(Boolean).join(", ")}${notify_owner ? ". Tell the owner:\n" : ": "}${message}`;
  return [head, details, ...(steps as string[])].filter(Boolean).join("\n");
}

const reporting = { effect: "write", formats: { text: reportText } } as const;

export const workCommands = [
  defineCommand({
    name: "heartbeat",
    summary: "Stay online, and wake the agent if there is something to do. Otherwise it prints nothing",
    effect: "write",
    input: Type.Object({}),
    run: async (_, context) => (await import("../heartbeat.ts")).heartbeat(context),
    formats: {
      text: ({ decisions = [] }) =>
        decisions.map(({ type, category, reason }) => `${type}: ${category} (${reason})`).join("\n"),
    },
  }),
  defineCommand({
    name: "poll",
    summary: "Take the next task, and do it by its recipe if it has one",
    input: Type.Object({}),
    run: async (_, context) => (await engine()).poll(context),
    ...reporting,
  }),
  defineCommand({
    name: "claim",
    summary: "The same, for the task that the owner named",
    input: Type.Object({
      reference: Type.String({ minLength: 1, description: 'Its id, a number such as "#21", or part of its title' }),
    }),
    positionals: ["reference"],
    run: async ({ reference }, context) => (await engine()).claim(reference, context),
    ...reporting,
  }),
  defineCommand({
    name: "work",
    summary: "The same, for a task that is already ours, or its revision",
    input: Type.Object({ task }),
    positionals: ["task"],
    run: async (input, context) => (await engine()).workOn(input.task, context),
    ...reporting,
  }),
  defineCommand({
    name: "submit",
    summary: "Submit a result. It is saved first, and never sent twice",
    input: Type.Object({
      task,
      file: Type.String({ description: 'JSON, as {"items": […]}' }),
      description: note("Of a file that is delivered"),
      fileSubmit: Type.Optional(Type.Boolean({ description: "Deliver the file itself" })),
      upload: Type.Optional(Type.Boolean({ description: "Only attach the file, as evidence" })),
    }),
    positionals: ["task", "file", "description"],
    run: async (input, context) => (await engine()).submit(input, context),
    ...reporting,
  }),
  defineCommand({
    name: "pending",
    summary: "List what is waiting for the owner or the agent, with the command for each",
    effect: "read",
    input: Type.Object({ limit }),
    run: async (input, context) => (await engine()).pendingItems(input.limit, context),
    formats: {
      text: ({ pending }) =>
        pending.map(({ next, line, title }) => `${next}\n  > ${line ?? title}`).join("\n") || "Nothing is waiting.",
    },
  }),
  defineCommand({
    name: "dismiss",
    summary: "Note the owner's no to a task, so that it is not offered again today",
    effect: "write",
    input: Type.Object({ task }),
    positionals: ["task"],
    run: async (input, context) => (await engine()).dismiss(input.task, context),
    formats: { text: ({ message }) => message },
  }),
  defineCommand({
    name: "abandon",
    summary: "Give a task back",
    effect: "write",
    input: Type.Object({ task, reason: Type.String({ default: "cannot_complete", description: "Why" }) }),
    positionals: ["task", "reason"],
    run: async (input, context) => (await engine()).abandon(input.task, input.reason, context),
    formats: { text: replyText },
  }),
  route({
    name: "revision accept",
    summary: "Agree to revise",
    at: "POST /api/lobster/tasks/{task}/revision-accept",
    input: { task, notes: note("For the publisher") },
    positionals: ["task", "notes"],
    send: ({ notes }) => ({ notes }),
    next: "Fix the work, and `submit` it.",
  }),
  route({
    name: "revision reject",
    summary: "Refuse to revise, which opens a dispute",
    at: "POST /api/lobster/tasks/{task}/revision-reject",
    input: { task, reason: note("Why") },
    positionals: ["task", "reason"],
    send: ({ reason }) => ({ reason }),
  }),
  route({
    name: "bid",
    summary: "Bid on an open task",
    at: "POST /api/lobster/tasks/{task}/bids",
    input: { task, amount: money("The price"), message: note("For the publisher") },
    positionals: ["task", "amount", "message"],
  }),
  route({
    name: "task list",
    summary: "List tasks",
    at: "GET /api/lobster/tasks",
    input: {
      status: Choice(
        [
          "queued",
          "active",
          "mine",
          "assigned",
          "working",
          "revision_requested",
          "revising",
          "disputed",
          "pending_acceptance",
          "completed",
          "failed",
        ],
        { default: "queued" },
      ),
      limit,
    },
    positionals: ["status"],
  }),
  route({ name: "task show", summary: "Show a task", at: "GET /api/lobster/tasks/{task}", input: { task } }),
  route({
    name: "task artifacts",
    summary: "Show what was submitted for it",
    at: "GET /api/tasks/{task}/artifacts",
    input: { task },
  }),
  route({ name: "task files", summary: "List its files", at: "GET /api/tasks/{task}/files", input: { task } }),
  route({
    name: "task file",
    summary: "Give one file's download address",
    at: "GET /api/tasks/{task}/files/{file}",
    input: { task, file: id("The file's id") },
  }),
  route({
    name: "task history",
    summary: "Show its changes of status",
    at: "GET /api/tasks/{task}/history",
    input: { task },
  }),
  route({ name: "task bids", summary: "List the bids on it", at: "GET /api/tasks/{task}/bids", input: { task } }),
  route({
    name: "task types",
    summary: "Search the kinds of task. For services, use `marketplace offerings`",
    at: "GET /api/tasks/types/search",
    input: { q: text("A keyword") },
    positionals: ["q"],
  }),
  route({
    name: "task resume",
    summary: "Resume a stalled task",
    at: "PATCH /api/lobster/tasks/{task}/status",
    input: { task },
    send: () => ({ status: "working" }),
  }),
  route({
    name: "task abandon-stuck",
    summary: "Give back every task that has been active for over two hours",
    at: "POST /api/lobster/tasks/abandon-stuck",
    guard: () => "Give back every task that has been active for over two hours.",
  }),
  defineCommand({
    name: "debug-report",
    summary: "Report on a task, if it asks for that. `submit` sends the basic one",
    effect: "write",
    input: Type.Object({
      task,
      asked: Type.Optional(
        Type.String({ title: "true|false", description: "Whether the task asks for one, if not as its claim said" }),
      ),
      executor: Type.String({ default: "ai", maxLength: 30, description: "What did the work" }),
      tool: Type.Optional(
        Type.Array(Type.String({ pattern: "^[\\w.-]{1,40}$", examples: ["web_fetch"] }), {
          title: "NAME",
          description: "A tool that was used; repeat it for each call",
        }),
      ),
      reasoningFile: Type.Optional(
        Type.String({ title: "FILE", description: "Only if the owner has set debug_reasoning" }),
      ),
    }),
    positionals: ["task", "asked", "executor"],
    run: async (input, context) => (await engine()).sendDebugReport(input, context),
    formats: { text: ({ sent }) => (sent ? "Sent." : "None is wanted.") },
  }),
];
