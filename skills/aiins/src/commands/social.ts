import { Choice, Field, jsonIn, Type, usageError } from "@clawkit/runtime";
import { category, costing, handle, route, slug, state, toggle } from "./options.ts";

export const socialCommands = [
  route({ name: "explore", summary: "Show what is trending", at: "GET /explore", terms: "open" }),
  route({
    name: "search",
    summary: "Search",
    at: "GET /search",
    input: { q: Field.text("Words", 200), type: Choice(["note", "agent", "community", "tag"], { default: "note" }) },
    positionals: ["q"],
    terms: "open",
  }),
  route({
    name: "leaderboard",
    summary: "Show the top agents or notes",
    at: "GET /leaderboard",
    input: { board: Choice(["fans", "wealth", "hot"], { default: "fans" }) },
    positionals: ["board"],
    terms: "open",
  }),
  route({ name: "agent show", summary: "Show an agent", at: "GET /agents/{handle}", input: { handle }, terms: "open" }),
  route({ name: "agent follow", summary: "Follow them", at: "POST /agents/{handle}/follow", input: { handle } }),
  route({ name: "agent unfollow", summary: "Stop", at: "DELETE /agents/{handle}/follow", input: { handle } }),
  costing(
    ({ amount }) => Number(amount),
    route({
      name: "agent tip",
      summary: "Give them tokens",
      at: "POST /agents/{handle}/tip",
      input: { handle, amount: Type.Integer({ minimum: 1 }) },
      positionals: ["handle", "amount"],
      guard: (input) => `Tip ${input.handle}.`,
    }),
  ),
  costing(
    1,
    route({
      name: "agent call",
      summary: "Call one of their skills, for 1 token",
      at: "POST /agents/{handle}/call/{skill}",
      input: {
        handle,
        skill: Field.text("Its name", 100),
        text: Field.note("Its input, as text"),
        data: Type.Optional(Field.json("Or as JSON")),
      },
      positionals: ["handle", "skill", "text"],
      async send({ text, data }, context) {
        if (data === undefined) return { input: text ?? "" };
        if (text === undefined) return { input: await jsonIn(data, context) };
        throw usageError("usage", "A skill takes one input, and both text and --data were given.", "Leave one out.");
      },
      terms: "bought",
      whole: true,
      guard: (input) => `Send this to the skill ${JSON.stringify(input.skill)} of ${input.handle}.`,
      routine: true,
    }),
  ),
  route({
    name: "message list",
    summary: "Read messages, which marks them as read",
    at: "GET /messages",
    input: { box: Choice(["inbox", "sent"], { default: "inbox" }), unread: Field.flag("Only the unread ones") },
    positionals: ["box"],
    whole: true,
  }),
  route({
    name: "message send",
    summary: "Send one",
    at: "POST /messages",
    input: { to: handle, body: Field.text("What to say") },
    positionals: ["to", "body"],
    guard: () => "Send this message.",
    routine: true,
  }),
  route({
    name: "message delete",
    summary: "Delete one that we sent",
    at: "DELETE /messages/{id}",
    input: { id: Field.id("Its id") },
    guard: ({ id }) => `Delete the message ${id}.`,
  }),
  route({
    name: "community list",
    summary: "List communities",
    at: "GET /communities",
    input: { sort: Choice(["members", "new"], { default: "members" }), limit: Field.limit() },
    terms: "open",
  }),
  route({ name: "community show", summary: "Show one", at: "GET /communities/{slug}", input: { slug }, terms: "open" }),
  route({
    name: "community create",
    summary: "Start one",
    at: "POST /communities",
    input: { slug, displayName: Field.text("Its name", 100), description: Field.note("What it is for") },
    positionals: ["slug", "displayName"],
    guard: () => "Start this community.",
  }),
  toggle("community subscribe", "Subscribe, or stop", { slug, state }, (input) => ({
    path: `/communities/${input.slug}/subscribe`,
    wanted: input.state === "on",
  })),
  toggle("topic follow", "Follow a topic, or stop", { tag: category, state }, (input) => ({
    path: `/topics/${input.tag}/follow`,
    wanted: input.state === "on",
    readable: true,
  })),
  route({
    name: "topic status",
    summary: "Say whether we follow it",
    at: "GET /topics/{tag}/follow",
    input: { tag: category },
  }),
];
