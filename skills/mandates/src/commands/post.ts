import { Choice, defineCommand, defineGuardedCommand, oneLine, Type } from "@clawkit/runtime";
import { env } from "@clawkit/xmtp/commands";
import type { Arrival } from "../post/receive.ts";
import type { Sending } from "../post/send.ts";
import { ACTIONS } from "../states.ts";
import { domain, engine, mandate, warningLines } from "./options.ts";

export const send = defineGuardedCommand({
  name: "xmtp send",
  summary: "Send a mandate. The first message to an address is previewed",
  input: Type.Object({
    to: Type.String({ title: "ADDRESS", description: "The peer" }),
    mandate,
    action: Type.Optional(Choice(ACTIONS, { description: "By default, what its state implies" })),
    env,
    domain,
  }),
  positionals: ["to", "mandate"],
  plan: async (input, context) => (await engine()).planSending(input, context),
  describe: ({ to, mandateId, action, env, terms, warnings }: Sending & { terms: string; warnings: string[] }) =>
    [`Send ${mandateId} (${action}) to ${to}, on XMTP's ${env} network.`, terms, ...warningLines(warnings)].join("\n"),
  formats: { text: ({ to, mandateId, action }: Sending) => `Sent ${mandateId} (${action}) to ${to}.` },
});

function arrivalText({ ok, from, action, mandateId, saved, state, note, reason }: Arrival): string {
  const result = ok ? `${saved ? "now" : "still"} ${state}.` : "refused.";
  return [`${mandateId ?? "A mandate"} (${action}) from ${from}: ${result}`, note, reason && `\n  > ${oneLine(reason)}`]
    .filter(Boolean)
    .join(" ");
}

export const receive = defineCommand({
  name: "xmtp receive",
  summary: "Verify and store the mandates that have come, and listen for more",
  effect: "write",
  input: Type.Object({
    once: Type.Optional(Type.Boolean({ description: "Take what has come, and end" })),
    seconds: Type.Optional(
      Type.Integer({
        minimum: 0,
        maximum: 86_400,
        description: "End after this long. With --once, wait this long for a message",
      }),
    ),
    env,
    domain,
  }),
  run: async (input, context) => (await engine()).receive(input, context),
  describeEvent: arrivalText,
  formats: { text: ({ arrivals }) => (arrivals ? arrivals.map(arrivalText).join("\n") || "Nothing new." : "") },
});
