import { defineCommand, defineGuardedCommand, Type, table } from "@clawkit/runtime";
import type { Audience } from "../people.ts";
import { audienceText, conversationsText } from "../text.ts";
import { engine, env, limit, moreOf, online, who } from "./options.ts";

export const identity = defineCommand({
  name: "identity",
  summary: "Show this agent's address. The first run joins the network",
  effect: "write",
  input: Type.Object({ env }),
  run: (input, context) =>
    online(input, context, async (xmtp) => ({ data: await xmtp.call("identity"), next: xmtp.identity.warning })),
  formats: {
    text: ({ address, env, inboxId, installationId, database, encrypted }) =>
      table([
        ["Address", `${address}, on ${env}`],
        ["Inbox", inboxId],
        ["Installation", installationId],
        ["Database", `${database} (${encrypted ? "" : "not "}encrypted)`],
      ]),
  },
});

export const canMessage = defineCommand({
  name: "can-message",
  summary: "Say whether addresses are on XMTP. Exit 1 if one is not",
  effect: "read",
  input: Type.Object({ addresses: Type.Array(Type.String(), { title: "ADDRESS", minItems: 1, maxItems: 400 }), env }),
  positionals: ["addresses"],
  async run(input, context) {
    const addresses = input.addresses.map((await engine()).addressIn);
    const peers = await online(input, context, (xmtp) => xmtp.call("canMessage", addresses));
    const absent = peers.find((peer) => !peer.canMessage);
    const hint = "It must run an XMTP client once, on the same network.";
    return {
      data: { peers },
      problem: absent && { code: "peer_not_on_xmtp", message: `${absent.address} is not on XMTP.`, hint },
    };
  },
  formats: { text: ({ peers }) => table(peers.map((peer) => [peer.address, peer.canMessage ? "yes" : "no"])) },
});

export const listing = (name: string, summary: string, groupsOnly: boolean) =>
  defineCommand({
    name,
    summary,
    effect: "read",
    input: Type.Object({
      blocked: Type.Optional(Type.Boolean({ description: "List the blocked ones instead" })),
      limit,
      env,
    }),
    async run({ blocked = false, limit, ...input }, context) {
      const data = await online(input, context, (xmtp) => xmtp.call("conversations", { groupsOnly, blocked, limit }));
      return { data, next: moreOf(data.total, limit) };
    },
    formats: { text: conversationsText },
  });

export const conversations = listing("conversations", "List the direct conversations and groups", false);

export const allow = defineGuardedCommand({
  name: "allow",
  summary: "Accept a person or group, or unblock one",
  input: Type.Object({ who, env }),
  positionals: ["who"],
  plan: async (input, context) => (await engine()).planAllowing(input, context),
  describe: (audience: Audience) => `Allow ${audienceText(audience)}. Texts to them then need no confirmation.`,
  formats: { text: (audience: Audience) => `Allowed ${audienceText(audience)}.` },
});

export const block = defineCommand({
  name: "block",
  summary: "Stop receiving from a person or group",
  effect: "write",
  input: Type.Object({ who, env }),
  positionals: ["who"],
  run: (input, context) =>
    online(input, context, async (xmtp) => {
      const { audienceOf, targetIn } = await engine();
      const audience = await audienceOf(xmtp, targetIn(input.who));
      await xmtp.call("setConsent", audience.target, "blocked");
      return { data: { ...audience, consent: "blocked" } };
    }),
  formats: { text: (audience) => `Blocked ${audienceText(audience)}.` },
});
