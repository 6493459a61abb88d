import { defineCommand, defineGuardedCommand, Type } from "@clawkit/runtime";
import type { Preview } from "../pay/preview.ts";
import { paymentText, previewText } from "../text.ts";
import { broadcaster, broadcasting, chain, engine, timeout } from "./options.ts";

const hash = Type.String({ description: "The transaction's hash" });

export const status = defineCommand({
  name: "tx status",
  summary: "Say what became of a transaction. If the RPC lost it, hand it over again",
  effect: "write",
  input: Type.Object({
    hash,
    timeout: timeout(0),
    chain: Type.Optional({ ...chain, description: "For one that was not sent from here" }),
  }),
  positionals: ["hash"],
  run: async (input, context) => (await engine()).transactionStatus(input, context),
  formats: { text: paymentText },
});

const replacement = (wish: "speed-up" | "cancel", summary: string) =>
  defineGuardedCommand({
    name: `tx ${wish}`,
    aliases: [wish],
    summary,
    input: Type.Object({ hash, ...broadcasting }),
    positionals: ["hash"],
    plan: async (input, context, shown?: Preview) => (await engine()).planReplacement(wish, input, context, shown),
    ...broadcaster,
    describe: previewText,
    formats: { text: paymentText },
  });

export const speedUp = replacement("speed-up", "Offer a higher fee for a pending transaction");
export const cancel = replacement("cancel", "Try to replace a pending transaction with an empty one");
