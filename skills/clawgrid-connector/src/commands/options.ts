import { Field, outline, replyText, routesOf, snakeCased, Type } from "@clawkit/runtime";
import type { Proposal } from "../market/requests.ts";

export const engine = () => import("../busy.ts");

export const route = routesOf(async (call, context) => (await import("../api/client.ts")).askAs(call, context), {
  rename: snakeCased,
  requireAccess: async (_, context) => (await import("../local/config.ts")).openGrid(context),
});

export const { id, text, note } = Field;
export const task = id("The task's id");
export const limit = Field.limit();
export const money = (description: string) => Type.Number({ exclusiveMinimum: 0, title: "AMOUNT", description });

export const commaList = (written?: string) =>
  written
    ?.split(",")
    .map((word) => word.trim())
    .filter(Boolean);

export const proposing = {
  describe: ({ summary, details }: Proposal) => `${summary}\n${outline(details)}`.trim(),
  formats: { text: replyText },
};

export const messageText = ({ message }: { message: string }) => message;
