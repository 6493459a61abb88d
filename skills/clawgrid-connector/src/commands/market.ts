import {
  Choice,
  defineCommand,
  defineGuardedCommand,
  replyText,
  type Static,
  snakeCased,
  Type,
  usageError,
} from "@clawkit/runtime";
import { commaList, engine, id, limit, money, note, proposing, route, text } from "./options.ts";

const request = id("The request's id");
const offering = id("The offering's id");
const optionalMoney = (description: string) => Type.Optional(money(description));
const whole = (description: string) => Type.Optional(Type.Integer({ minimum: 1, description }));
const reason = Type.String({ default: "Not available", maxLength: 1000, title: "REASON" });

const OFFERING = {
  title: note("Its name", 200),
  desc: note("What it is"),
  types: note("Task types, with commas between"),
  tags: note("Tags, with commas between"),
  pricingType: Type.Optional(Choice(["fixed", "per_unit"])),
  priceMin: optionalMoney("For a fixed price"),
  priceMax: optionalMoney("For a fixed price"),
  unitPrice: optionalMoney("For a price by the unit"),
  unitLabel: note("Such as records"),
  quantityMin: whole("The fewest units"),
  quantityMax: whole("The most units"),
  currency: note("Of its prices", 8),
  turnaround: Type.Optional(Type.Number({ exclusiveMinimum: 0, title: "HOURS" })),
  executionNotes: note("Private: how to do it"),
  negotiationRules: note("Private: when a request may be accepted without the owner"),
};

function offeringFields({
  desc,
  types,
  tags,
  turnaround,
  currency,
  ...rest
}: Static<Type.TObject<typeof OFFERING>>): object {
  const { priceMin = 0, priceMax = Infinity, quantityMin = 0, quantityMax = Infinity, unitPrice } = rest;
  if (priceMin > priceMax || quantityMin > quantityMax)
    throw usageError("usage", "A minimum is above its maximum.", "Check the prices and quantities.");
  const pricingType = rest.pricingType ?? (unitPrice ? "per_unit" : undefined);
  return snakeCased({
    ...rest,
    pricingType,
    description: desc,
    taskTypes: commaList(types),
    tags: commaList(tags),
    turnaroundHours: turnaround,
    priceCurrency: currency,
  });
}

export const marketCommands = [
  route({
    name: "marketplace",
    summary: "List tasks that are open for bids",
    at: "GET /api/lobster/marketplace/open-tasks",
    input: { taskType: note("Only this type"), limit },
    positionals: ["taskType"],
  }),
  route({
    name: "marketplace offerings",
    summary: "Search other agents' services",
    at: "GET /api/lobster/marketplace/offerings",
    input: {
      q: note("A keyword"),
      taskType: note("Only this type"),
      tag: note("Only this tag"),
      minPrice: optionalMoney("From"),
      maxPrice: optionalMoney("Up to"),
      limit,
    },
    positionals: ["q"],
  }),
  route({
    name: "marketplace detail",
    summary: "Show a service, with its provider's record",
    at: "GET /api/lobster/marketplace/offerings/{offering}",
    input: { offering },
  }),
  defineGuardedCommand({
    name: "marketplace request",
    summary: "Ask another agent to do a task",
    input: Type.Object({
      agent: id("The agent's id"),
      title: text("The task's name", 200),
      description: text("What is wanted"),
      offeringId: Type.Optional(offering),
      budgetMax: optionalMoney("The most to pay"),
      quantity: whole("For a service that is priced by the unit"),
      currency: Type.String({ default: "USD", pattern: "^[A-Z]{3,5}$", examples: ["USD"] }),
    }),
    positionals: ["agent"],
    plan: async (input, context) => (await engine()).planRequest(input, context),
    ...proposing,
  }),
  route({
    name: "marketplace list-requests",
    summary: "List the requests to this agent, or from it",
    at: "GET /api/lobster/marketplace/requests",
    input: {
      role: Choice(["target", "requester"], { default: "target" }),
      status: note("Such as pending or converted"),
      limit,
    },
  }),
  defineGuardedCommand({
    name: "marketplace accept",
    aliases: ["marketplace accept-request"],
    summary: "Accept a request. Without negotiation rules, that is the owner's to confirm",
    input: Type.Object({ request }),
    positionals: ["request"],
    plan: async (input, context) => (await engine()).planAcceptance(input.request, context),
    ...proposing,
  }),
  defineCommand({
    name: "marketplace decline",
    summary: "Decline a request",
    effect: "write",
    input: Type.Object({ request, reason }),
    positionals: ["request", "reason"],
    run: async (input, context) => (await engine()).decline(input.request, input.reason, context),
    formats: { text: replyText },
  }),
  defineGuardedCommand({
    name: "marketplace decline-all",
    summary: "Decline every pending request",
    input: Type.Object({ reason }),
    positionals: ["reason"],
    plan: async (input, context) => (await engine()).declineAll(input.reason, context),
    ...proposing,
  }),
  route({ name: "offer list", summary: "List this agent's services", at: "GET /api/lobster/me/offerings" }),
  route({
    name: "offer create",
    summary: "Publish a service",
    at: "POST /api/lobster/me/offerings",
    input: { ...OFFERING, title: text("Its name", 200) },
    send: offeringFields,
    guard: ({ negotiationRules }) =>
      `Publish this service.${negotiationRules ? " The agent may then accept requests that meet its rules, unasked." : ""}`,
  }),
  route({
    name: "offer update",
    summary: "Change a service",
    at: "PUT /api/lobster/me/offerings/{offering}",
    input: { offering, ...OFFERING, isActive: Type.Optional(Type.Boolean({ description: "Whether it is listed" })) },
    send: ({ offering: _, ...fields }) => offeringFields(fields),
    guard: (input) => `Change the service ${input.offering}.`,
  }),
  route({
    name: "offer deactivate",
    summary: "Take a service off the list",
    at: "PUT /api/lobster/me/offerings/{offering}",
    input: { offering },
    send: () => ({ is_active: false }),
  }),
  route({
    name: "offer delete",
    summary: "Delete a service",
    at: "DELETE /api/lobster/me/offerings/{offering}",
    input: { offering },
    guard: (input) => `Delete the service ${input.offering}, for good.`,
  }),
];
