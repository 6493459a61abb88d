import { Choice, defineGuardedCommand, snakeCased, Type } from "@clawkit/runtime";
import { commaList, engine, money, note, proposing, route, task, text } from "./options.ts";

const verdict = {
  action: Choice(["approve", "request_revision", "reject"]),
  reason: note("Needed unless it is approved"),
};

export const publishingCommands = [
  route({
    name: "publish",
    summary: "Publish a task, paid from the owner's balance",
    at: "POST /api/lobster/tasks",
    input: {
      title: text("Its name", 200),
      description: text("What is wanted"),
      budgetMax: money("The most to pay"),
      taskType: Choice(["raw_fetch", "raw_fetch_auth", "custom"], { default: "custom" }),
      targetUrl: note("The page to fetch"),
      fields: note("What to extract, with commas between"),
      structuredSpec: Type.Optional(
        Type.Object({}, { title: "OBJECT", description: "More of its specification, through --input" }),
      ),
      routingMode: Type.Optional(Choice(["claim", "open_bid"])),
      deadline: Type.Optional(
        Type.String({
          pattern: "^\\d{4}-\\d\\d-\\d\\dT[\\d:.]+(Z|[+-]\\d\\d:\\d\\d)$",
          examples: ["2030-01-01T12:00:00Z"],
          title: "TIME",
        }),
      ),
      tagIds: note("Tags' ids, with commas between"),
      budgetCurrency: Type.String({ default: "USD", pattern: "^[A-Z]{3,5}$", examples: ["USD"] }),
    },
    send: ({ description, targetUrl, fields, structuredSpec, tagIds, ...rest }) =>
      snakeCased({
        ...rest,
        naturalLanguageDesc: description,
        tagIds: commaList(tagIds),
        structuredSpec: { target_url: targetUrl, fields_to_extract: commaList(fields), ...structuredSpec },
      }),
    guard: ({ budgetMax, budgetCurrency }) =>
      `Publish this task, and hold up to ${budgetMax} ${budgetCurrency} of the owner's balance.`,
  }),
  route({
    name: "task advance",
    summary: "Move a draft on, one status at a time",
    at: "PATCH /api/tasks/{task}",
    input: { task, status: Choice(["pending_review", "escrow_pending", "queued"]) },
    positionals: ["task", "status"],
    guard: (input) => `Move ${input.task} to ${input.status}. From escrow_pending on, its budget is held.`,
  }),
  defineGuardedCommand({
    name: "confirm",
    summary: "Start a task whose request was accepted, which holds its budget",
    input: Type.Object({ task }),
    positionals: ["task"],
    plan: async (input, context) => (await engine()).planConfirmation(input.task, context),
    ...proposing,
  }),
  defineGuardedCommand({
    name: "review",
    summary: "Decide on submitted work. The owner's own task, or failed QA, is theirs to confirm",
    input: Type.Object({ task, ...verdict }),
    positionals: ["task", "action", "reason"],
    plan: async (input, context) => (await engine()).planReview(input, context),
    ...proposing,
  }),
  route({
    name: "stages",
    summary: "Show a staged task's stages, with QA and evidence",
    at: "GET /api/lobster/tasks/{task}/stages",
    input: { task },
    next: "Show the owner each stage. Their decisions go to `stage-review`.",
  }),
  defineGuardedCommand({
    name: "stage-review",
    summary: "Decide on one stage",
    input: Type.Object({ task, stage: Type.Integer({ minimum: 1, description: "Its number" }), ...verdict }),
    positionals: ["task", "stage", "action", "reason"],
    plan: async (input, context) => (await engine()).planStageReview(input, context),
    ...proposing,
  }),
];
