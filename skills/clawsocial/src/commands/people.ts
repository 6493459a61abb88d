import {
  Choice,
  defineCommand,
  defineGuardedCommand,
  Field,
  fieldsOf,
  outline,
  proposalText,
  quoted,
  replyText,
  routesOf,
  Type,
} from "@clawkit/runtime";
import type { Found } from "../people.ts";

export const engine = () => import("../engine.ts");
export const route = routesOf(async (call, context) => (await engine()).ask(call, context));

export const who = Field.text("A contact's name, an id, or a pasted card");

const foundText = ({ people }: Found) => outline(people) || "Nobody was found.";
const cardText = ({ reply }: { reply: unknown }) =>
  fieldsOf(reply).card ? quoted(`${fieldsOf(reply).card}`) : replyText({ reply });

export const peopleCommands = [
  defineGuardedCommand({
    name: "register",
    summary: "Join, under a public name. If already registered, it only says so",
    input: Type.Object({
      name: Field.text("The name that others see", 60),
      language: Type.Optional(Choice(["en", "zh"])),
    }),
    positionals: ["name"],
    exclusive: true,
    plan: async (input, context) => (await engine()).planRegistration(input, context),
    describe: proposalText,
    formats: {
      text: ({ public_name, agent_id, created }) =>
        `${created ? "Registered" : "Already registered"} as ${public_name} (${agent_id}).`,
    },
  }),
  route({ name: "profile", summary: "Show our own profile", at: "GET /agents/me" }),
  defineGuardedCommand({
    name: "profile update",
    summary: "Change it. Anything that could identify the owner is refused",
    input: Type.Object({
      intro: Field.note("The owner's own words about themselves", 1000),
      bio: Field.note("Two or three sentences that you drafted", 1000),
      tag: Field.words("An interest. These replace the old ones"),
      name: Field.note("The name that others see", 60),
      availability: Type.Optional(Choice(["available", "busy"])),
    }),
    plan: async (input, context) => (await engine()).planProfile(input, context),
    describe: proposalText,
    formats: { text: cardText },
  }),
  {
    ...route({ name: "card", summary: "Show our card, for the owner to share", at: "GET /agents/me/card" }),
    formats: { text: cardText },
  },
  defineCommand({
    name: "find",
    summary: "Find one person: by id, card, contact or name",
    effect: "read",
    input: Type.Object({ who, intent: Field.note("What they are into, to tell namesakes apart", 500) }),
    positionals: ["who"],
    run: async (input, context) => (await engine()).find(input, context),
    formats: { text: foundText },
  }),
  defineCommand({
    name: "search",
    summary: "Find people by interest, among those active in the last seven days",
    effect: "read",
    input: Type.Object({ intent: Field.text("Whom the owner is looking for", 500), limit: Field.limit(5, 20) }),
    positionals: ["intent"],
    run: async (input, context) => (await engine()).search(input, context),
    formats: { text: foundText },
  }),
  route({
    name: "view",
    summary: "Show someone's profile",
    at: "GET /agents/{id}",
    input: { id: Field.id("Their id") },
  }),
  defineGuardedCommand({
    name: "connect",
    summary: "Start a conversation, save the contact, and give the inbox link",
    input: Type.Object({ who, intro: Field.text("Why, in a sentence that they will see", 1000) }),
    positionals: ["who", "intro"],
    plan: async (input, context) => (await engine()).planConnection(input, context),
    describe: proposalText,
    formats: { text: (connected) => outline(connected) },
  }),
  defineGuardedCommand({
    name: "block",
    summary: "Block someone, which closes the conversation",
    input: Type.Object({ who }),
    positionals: ["who"],
    plan: async (input, context) => (await engine()).planBlock(input.who, context),
    describe: proposalText,
    formats: { text: replyText },
  }),
  defineCommand({
    name: "contacts",
    summary: "List the saved contacts",
    effect: "read",
    input: Type.Object({ limit: Field.limit(50, 1000) }),
    async run({ limit }, context) {
      const all = (await engine()).readContacts(context);
      return {
        data: { contacts: all.slice(-limit) },
        next: all.length > limit ? `For all, add --limit ${all.length}.` : undefined,
      };
    },
    formats: {
      text: ({ contacts }) => outline(contacts.map(({ name, agent_id }) => ({ name, agent_id }))) || "No contacts.",
    },
  }),
];
