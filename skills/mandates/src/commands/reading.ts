import { Choice, defineCommand, oneLine, printableJson, Type, table } from "@clawkit/runtime";
import { SAMPLE } from "../sample.ts";
import { STATES } from "../states.ts";
import { domain, engine, mandate } from "./options.ts";

const limit = Type.Integer({ minimum: 1, default: 20, description: "How many to list" });

export const print = defineCommand({
  name: "print",
  aliases: ["inspect"],
  summary: "Show a mandate's JSON",
  effect: "read",
  input: Type.Object({ mandate }),
  positionals: ["mandate"],
  run: async (input, context) => (await engine()).print(input.mandate, context),
  formats: { text: (data) => printableJson(data.mandate, 2) },
});

export const sample = defineCommand({
  name: "print sample",
  aliases: ["inspect sample"],
  summary: "Show what a mandate looks like",
  effect: "read",
  input: Type.Object({}),
  run: async () => ({ data: SAMPLE }),
  formats: { text: ({ mandate, fields }) => `${printableJson(mandate, 2)}\n\n${table(Object.entries(fields))}` },
});

export const verify = defineCommand({
  name: "verify",
  summary: "Check both signatures. Exit 0 only if both are good",
  effect: "read",
  input: Type.Object({ mandate, domain }),
  positionals: ["mandate"],
  run: async (input, context) => (await engine()).verify(input, context),
  formats: {
    text: ({ server, client, deadline, expired, unsignedFields }) =>
      table([
        ...Object.entries({ server, client }).map(([role, { ok, recovered, reason }]) => [
          role,
          ok ? `signed by ${recovered}` : `NOT signed: ${reason}`,
        ]),
        ["deadline", `${deadline}${expired ? ", which has passed" : ""}`],
        ...(unsignedFields.length > 0 ? [["unsigned", oneLine(JSON.stringify(unsignedFields))]] : []),
      ]),
  },
});

export const list = defineCommand({
  name: "list",
  summary: "List the stored mandates, newest first",
  effect: "read",
  input: Type.Object({
    state: Type.Optional(Choice(STATES, { description: "Only these" })),
    party: Type.Optional(Type.String({ title: "ADDRESS", description: "Only those with this party" })),
    limit,
    domain,
  }),
  run: async (input, context) => (await engine()).listMandates(input, context),
  formats: {
    text: ({ mandates }) =>
      table(
        mandates.map(({ mandateId, state, role, counterparty, intent }) => [
          mandateId,
          state,
          role ? `${role === "server" ? "to" : "from"} ${counterparty}` : "of others",
          `> ${oneLine(intent, 60)}`,
        ]),
      ) || "There are none.",
  },
});

export const counterparties = defineCommand({
  name: "counterparties",
  summary: "Show the record of dealings with each counterparty",
  effect: "read",
  input: Type.Object({ address: Type.Optional(Type.String({ description: "Only this one" })), limit, domain }),
  positionals: ["address"],
  run: async (input, context) => (await engine()).listCounterparties(input, context),
  formats: {
    text: ({ counterparties }) =>
      table([
        ["Counterparty", "Approved", "Open", "Expired", "They rejected", "We rejected", "Latest"],
        ...counterparties.map(({ address, approved, open, expired, rejectedByThem, rejectedByUs, lastAt }) =>
          [address, approved, open, expired, rejectedByThem, rejectedByUs, lastAt?.slice(0, 10) ?? ""].map(String),
        ),
      ]),
  },
});
