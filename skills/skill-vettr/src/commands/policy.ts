import { defineCommand, Type } from "@clawkit/runtime";
import { config } from "./options.ts";

export const policy = defineCommand({
  name: "policy",
  summary: "Answer one install-policy request from OpenClaw; `clawkit policy --apply` sets this up",
  effect: "read",
  input: Type.Object({
    request: Type.Optional(Type.String({ title: "FILE", minLength: 1, description: "The request (default: stdin)" })),
    config,
  }),
  run: async (options, context) => ({ data: await (await import("../policy.ts")).decide(options, context) }),
  formats: { text: (decision) => JSON.stringify(decision) },
});
