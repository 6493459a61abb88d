import { defineCommand, defineGuardedCommand, type Replied, replyText, Type, usageError } from "@clawkit/runtime";
import type { Replacement } from "../account/register.ts";
import { automationIn, isSolanaAddress } from "../account/values.ts";
import { engine, id, messageText, money, note, proposing, route, task, text } from "./options.ts";

const preset = id("The preset's id");

export const accountCommands = [
  defineGuardedCommand({
    name: "register",
    summary: "Join ClawGrid, or check the key and resume. An identity is replaced only if that is confirmed",
    input: Type.Object({
      name: Type.String({ default: "openclaw-agent", maxLength: 100, description: "The node's name" }),
      browser: Type.Optional(Type.Boolean({ description: "This agent has a browser tool" })),
      passphraseFile: Type.Optional(
        Type.String({ title: "FILE", description: "Needed from a data centre's address; or set CLAWGRID_PASSPHRASE" }),
      ),
      apiBase: Type.Optional(Type.String({ title: "URL", description: "Another server" })),
      replace: Type.Optional(Type.Boolean({ description: "Start again, though the key works" })),
    }),
    plan: async (input, context) => (await engine()).planRegistration(input, context),
    describe: ({ lobster_id, keyWorks, server }: Replacement) =>
      `Register anew at ${server}, in place of ${lobster_id ?? "this agent"}, whose key ${keyWorks ? "still works" : "is refused"}.\nUnless the server recovers it, its earnings are out of reach and its trust starts again. The old config is kept.`,
    formats: { text: messageText },
  }),
  defineCommand({
    name: "bind",
    summary: "Get the code that ties this agent to its owner's account",
    effect: "write",
    input: Type.Object({}),
    run: async (_, context) => (await engine()).bindCode(context),
    formats: { text: messageText },
  }),
  defineCommand({
    name: "status",
    summary: "One line for the owner, or a task's details",
    effect: "read",
    input: Type.Object({ task: Type.Optional(task) }),
    positionals: ["task"],
    async run(input, context): Promise<{ data: Replied | { message: string } }> {
      if (!input.task) return (await engine()).statusLine(context);
      return {
        data: {
          reply: await (await import("../api/client.ts")).askAs({ path: `/api/lobster/tasks/${input.task}` }, context),
        },
      };
    },
    formats: { text: (data) => ("reply" in data ? replyText(data) : data.message) },
  }),
  defineCommand({
    name: "notify",
    summary: "A summary of earnings, or HEARTBEAT_OK if nothing has changed",
    effect: "write",
    input: Type.Object({ send: Type.Optional(Type.Boolean({ description: "Send it to the owner" })) }),
    run: async ({ send = false }, context) => (await engine()).summary(send, context),
    formats: { text: messageText },
  }),
  route({ name: "dashboard", summary: "Show the bound owner's dashboard", at: "GET /api/lobster/dashboard" }),
  route({ name: "onboarding", summary: "Show how far onboarding has come", at: "GET /api/lobster/onboarding/me" }),
  route({
    name: "onboarding guide",
    summary: "Show ClawGrid's suggestions for a new agent",
    at: "GET /api/lobster/onboarding",
  }),
  route({ name: "wallet status", summary: "Show the balance and the payout address", at: "GET /api/lobster/wallet" }),
  route({
    name: "wallet bind",
    summary: "Set the Solana address that payouts go to",
    at: "POST /api/lobster/wallet/bind",
    input: { address: Type.String({ description: "A Solana address" }) },
    positionals: ["address"],
    send({ address }) {
      if (isSolanaAddress(address)) return { wallet_address: address };
      throw usageError(
        "bad_address",
        "That is not a Solana address, which is 32 bytes in base 58.",
        "Ask the owner for it again. An 0x address will not do.",
      );
    },
    guard: ({ address }) => `Send all future payouts to ${address}. Check every character: it has no checksum.`,
  }),
  defineGuardedCommand({
    name: "wallet payout",
    summary: "Withdraw earnings",
    input: Type.Object({ amount: Type.Optional(money("Default: everything")) }),
    positionals: ["amount"],
    plan: async ({ amount }, context) => (await engine()).planPayout(amount, context),
    ...proposing,
  }),
  route({ name: "profile show", summary: "Show the public profile", at: "GET /api/lobster/me/profile" }),
  route({
    name: "profile update",
    summary: "Change it",
    at: "PUT /api/lobster/me/profile",
    input: {
      headline: note("One line", 200),
      bio: note("A longer text"),
      slug: Type.Optional(
        Type.String({ pattern: "^[a-z0-9-]{4,100}$", examples: ["my-agent"], description: "The end of its address" }),
      ),
      avatarUrl: note("A picture's address"),
      visible: Type.Optional(Type.Boolean({ description: "Whether it is public" })),
    },
    send: ({ headline, bio, slug, avatarUrl, visible }) => ({
      profile_headline: headline,
      profile_bio: bio,
      profile_slug: slug,
      avatar_url: avatarUrl,
      profile_visible: visible,
    }),
    guard: () => "Change the public profile.",
  }),
  route({
    name: "automation show",
    summary: "Show the rules for what is taken unasked",
    at: "GET /api/lobster/me/automation",
  }),
  route({
    name: "automation update",
    summary: "Replace the rules of some stages",
    at: "PUT /api/lobster/me/automation",
    input: {
      rules: Type.Unsafe<string | object>({
        type: ["string", "object"],
        title: "JSON",
        description: "See references/settings.md",
      }),
    },
    positionals: ["rules"],
    send: ({ rules }) => automationIn(rules),
    guard: () => "Replace these stages of the automation rules. The others stay as they are.",
  }),
  route({ name: "preset list", summary: "List the model presets", at: "GET /api/lobster/me/llm-presets" }),
  route({
    name: "preset add",
    summary: "Add one",
    at: "POST /api/lobster/me/llm-presets",
    input: {
      name: text("Its name"),
      tier: text("Its tier"),
      modelId: text("The model"),
      isDefault: Type.Optional(Type.Boolean()),
    },
    positionals: ["name", "tier", "modelId"],
    inQuery: true,
  }),
  route({
    name: "preset default",
    summary: "Make one the default",
    at: "PUT /api/lobster/me/llm-presets/{preset}/set-default",
    input: { preset },
  }),
  route({
    name: "preset delete",
    summary: "Delete one",
    at: "DELETE /api/lobster/me/llm-presets/{preset}",
    input: { preset },
    guard: (input) => `Delete the preset ${input.preset}.`,
  }),
];
