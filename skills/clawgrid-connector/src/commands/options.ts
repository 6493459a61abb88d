import { outline, replyText, routesOf, snakeCased, Type } from "@clawkit/runtime";
import type { Proposal } from "../market/requests.ts";

export const engine = () => import("../busy.ts");

export const route = routesOf(
  async (call, context) => (await import("../api/client.ts")).askAs(call, context),
  snakeCased,
);

export const id = (description: string) =>
  Type.String({ pattern: "^\\w[\\w-]{0,79}$", examples: ["an id"], description });
export const task = id("The task's id");
export const limit = Type.Integer({ minimum: 1, maximum: 100, default: 20, description: "How many to list" });
export const text = (description: string, maxLength = 5000) =>
  Type.String({ minLength: 1, maxLength, title: "TEXT", description });
export const note = (description: string, maxLength?: number) => Type.Optional(text(description, maxLength));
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
