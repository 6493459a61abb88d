import { defineCommand, defineGuardedCommand, printableJson, Type } from "@clawkit/runtime";
import type { Signed, Signing } from "../deal/answer.ts";
import { domain, engine, mandate, warningLines } from "./options.ts";

const wishes = (body: string) => ({
  body: Type.Optional(Type.Unsafe<string | object>({ type: ["string", "object"], title: "JSON", description: body })),
  bodyFile: Type.Optional(Type.String({ title: "FILE", description: "The same, from a file" })),
  intent: Type.Optional(
    Type.String({ title: "TEXT", minLength: 1, maxLength: 2000, description: "What it is for, in words" }),
  ),
  deadline: Type.String({
    title: "TIME",
    default: "10m",
    description: "An ISO time with a zone, or 30m, 2h or 7d from signing",
  }),
});

const signing = {
  describe: ({ role, address, counterparty, deadline, terms, warnings }: Signing) =>
    [
      `Sign as the ${role} (${address}), with ${counterparty}. This cannot be taken back.`,
      `Deadline: ${deadline}`,
      terms,
      ...warningLines(warnings),
    ].join("\n"),
  formats: { text: (signed: Signed) => printableJson(signed.mandate, 2) },
};

export const create = defineGuardedCommand({
  name: "create-mandate",
  summary: "Make an offer, and sign it as the server",
  input: Type.Object({
    client: Type.String({ title: "ADDRESS", description: "Who may accept it" }),
    kind: Type.String({ minLength: 1, maxLength: 200, description: "Such as swap@1" }),
    fromRegistry: Type.Optional(Type.Boolean({ description: "Check the body against the kind's schema" })),
    custom: Type.Optional(Type.Boolean({ description: "Take any body" })),
    ...wishes("The terms. A missing recipient, chainId or deadline is filled in"),
    chainId: Type.Integer({ minimum: 1, default: 1, description: "The parties' chain" }),
    registryBaseUrl: Type.Optional(Type.String({ title: "URL", description: "Another registry of kinds" })),
    refresh: Type.Optional(Type.Boolean({ description: "Fetch the kind's schema again" })),
  }),
  plan: async (input, context) => (await engine()).planCreation(input, context),
  ...signing,
});

export const sign = defineGuardedCommand({
  name: "sign",
  summary: "Accept an offer, by signing it as the client",
  input: Type.Object({ mandate, domain }),
  positionals: ["mandate"],
  plan: async (input, context) => (await engine()).planSigning(input, context),
  ...signing,
});

export const counter = defineGuardedCommand({
  name: "counter",
  summary: "Reject an offer, and make one with other terms",
  input: Type.Object({
    mandate,
    ...wishes("The fields to change"),
    deadline: Type.Optional(Type.String({ title: "TIME", description: "As for create-mandate (default: 10m)" })),
    domain,
  }),
  positionals: ["mandate"],
  plan: async (input, context) => (await engine()).planCounter(input, context),
  ...signing,
});

export const reject = defineCommand({
  name: "reject",
  summary: "Decline an offer, or withdraw your own",
  effect: "write",
  input: Type.Object({
    mandate,
    reason: Type.Optional(Type.String({ title: "TEXT", maxLength: 500, description: "Sent along with the rejection" })),
    domain,
  }),
  positionals: ["mandate"],
  run: async (input, context) => (await engine()).reject(input, context),
  formats: { text: ({ mandateId }) => `${mandateId} is rejected.` },
});

export const importMandate = defineCommand({
  name: "import",
  summary: "Verify and store a mandate that came as a file",
  effect: "write",
  input: Type.Object({ mandate: Type.String({ title: "FILE", description: "Or - for stdin" }), domain }),
  positionals: ["mandate"],
  run: async (input, context) => (await engine()).importMandate(input, context),
  formats: {
    text: ({ mandateId, state, saved }) => `${mandateId} (${state}) ${saved ? "is now" : "was already"} stored.`,
  },
});
