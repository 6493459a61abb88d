import type { Skill } from "@clawkit/runtime";
import { balance, models, setup } from "./commands/account.ts";
import { chat, generate } from "./commands/inference.ts";

export default {
  name: "venice",
  summary: "Chat with Venice AI's models, and make images",
  capabilities: ["read-files", "write-files", "network", "spend-money"],
  aliases: { "venice.js": [] },
  commands: [setup, models, balance, chat, generate],
  completeReply: (reply) => ({ ...reply, success: reply.status === "success" }),
} satisfies Skill;
