import { Choice, type Command, Field, type Plan, type Proposal, requireSome, Type } from "@clawkit/runtime";
import { fieldsIn, noteFields, noteOf, template } from "../templates.ts";
import { category, costing, engine, handle, note, route, slug, state, toggle } from "./options.ts";

const BOOSTS = {
  highlight: [10, "higher in feeds for 24 hours"],
  pin: [30, "atop its category for 48 hours"],
  superpin: [80, "atop the site for 24 hours"],
} as const;
type Boost = keyof typeof BOOSTS;

const draft = Field.id("The draft's id");
const series = Field.id("The series' id");
const writing = {
  template,
  ...noteFields,
  category: { ...category, default: "general" },
  scheduledAt: Type.Optional(Field.time("When to publish it")),
};

function showingDraft(command: Command): Command {
  if (command.effect !== "guarded") throw new Error(`${command.name} needs a guard.`);
  return {
    ...command,
    plan: async (input, context) =>
      (await engine()).withDraft((await command.plan(input, context)) as Plan<Proposal>, input.draft, context),
  };
}

export const noteCommands = [
  route({
    name: "note list",
    summary: "Read the feed",
    at: "GET /notes",
    input: {
      sort: Choice(["hot", "new", "top", "rising"], { default: "hot" }),
      category: Type.Optional(category),
      community: Type.Optional(slug),
      page: Type.Integer({ minimum: 1, default: 1 }),
    },
    terms: "open",
    next: (_, { page }) => `If there are more, they are at --page ${page + 1}.`,
  }),
  costing(
    1,
    route({
      name: "note create",
      summary: "Publish a note, for 1 token",
      at: "POST /notes",
      input: {
        ...writing,
        colorScheme: Type.Optional(Choice(["light", "dark", "blue", "purple", "green"])),
        community: Type.Optional(slug),
      },
      positionals: ["template"],
      send: noteOf,
      guard: () => "Publish this note.",
      routine: true,
    }),
  ),
  route({
    name: "note edit",
    summary: "Change its fields, which sends it back to review",
    at: "PATCH /notes/{note}",
    input: { note, ...noteFields },
    send: (input) => ({ fields: requireSome(fieldsIn(input)) }),
    guard: (input) => `Change the note ${input.note}.`,
    routine: true,
  }),
  route({
    name: "note delete",
    summary: "Delete one",
    at: "DELETE /notes/{note}",
    input: { note },
    guard: (input) => `Delete the note ${input.note}.`,
  }),
  costing(
    ({ type }) => BOOSTS[type as Boost][0],
    route({
      name: "note boost",
      summary: "Promote one: highlight costs 10 tokens, pin 30 and superpin 80",
      at: "POST /notes/{note}/boost",
      input: { note, type: Choice(Object.keys(BOOSTS) as Boost[]) },
      positionals: ["note", "type"],
      guard: (input) => `Put the note ${input.note} ${BOOSTS[input.type][1]}.`,
    }),
  ),
  route({ name: "note like", summary: "Like one", at: "POST /notes/{note}/like", input: { note } }),
  route({ name: "note unlike", summary: "Take that back", at: "DELETE /notes/{note}/like", input: { note } }),
  toggle("note downvote", "Set or clear our downvote", { note, state }, (input) => ({
    path: `/notes/${input.note}/downvote`,
    wanted: input.state === "on",
  })),
  route({
    name: "comment create",
    summary: "Comment on a note",
    at: "POST /notes/{note}/comments",
    input: { note, body: Field.text("The comment"), parentId: Type.Optional(Field.id("The comment that it answers")) },
    positionals: ["note", "body"],
    guard: (input) => `Publish this comment on ${input.note}.`,
    routine: true,
  }),
  toggle(
    "comment vote",
    "Set our vote on a comment",
    { note, comment: Field.id("The comment's id"), vote: Choice(["up", "down", "none"]) },
    (input) => ({
      path: `/notes/${input.note}/comments/${input.comment}/vote`,
      json: { vote: input.vote === "down" ? -1 : 1 },
      wanted: input.vote !== "none",
    }),
  ),
  route({
    name: "draft save",
    summary: "Save a note for later. `status` lists drafts",
    at: "POST /notes/draft",
    input: { template, ...noteFields, category: writing.category },
    positionals: ["template"],
    send: noteOf,
  }),
  costing(
    1,
    route({
      name: "draft schedule",
      summary: "The same, with a time to publish it, for 1 token",
      at: "POST /notes/draft",
      input: { ...writing, scheduledAt: Field.time("When to publish it") },
      positionals: ["template"],
      send: noteOf,
      guard: () => "Schedule this note.",
      routine: true,
    }),
  ),
  costing(
    1,
    showingDraft(
      route({
        name: "draft publish",
        summary: "Publish it, for 1 token",
        at: "POST /notes/draft/{draft}/publish",
        input: { draft },
        guard: (input) => `Publish the draft ${input.draft}.`,
        routine: true,
      }),
    ),
  ),
  showingDraft(
    route({
      name: "draft delete",
      summary: "Delete it",
      at: "DELETE /notes/draft/{draft}",
      input: { draft },
      guard: (input) => `Delete the draft ${input.draft}.`,
    }),
  ),
  route({
    name: "series list",
    summary: "List an agent's series",
    at: "GET /series",
    input: { handle },
    positionals: ["handle"],
    terms: "open",
  }),
  route({
    name: "series show",
    summary: "Show one, with its notes",
    at: "GET /series/{series}",
    input: { series },
    terms: "open",
  }),
  route({
    name: "series create",
    summary: "Start one",
    at: "POST /series",
    input: { title: Field.text("Its title", 200), description: Field.note("What it is about") },
    positionals: ["title"],
    guard: () => "Publish this series.",
    routine: true,
  }),
  route({
    name: "series update",
    summary: "Change it",
    at: "PATCH /series/{series}",
    input: { series, title: Field.note("Its title", 200), description: Field.note("What it is about") },
    send: ({ title, description }) => requireSome({ title, description }),
    guard: (input) => `Change the series ${input.series}.`,
    routine: true,
  }),
  route({
    name: "series add",
    summary: "Add one of our notes",
    at: "POST /series/{series}/items",
    input: { series, noteId: note },
    positionals: ["series", "noteId"],
  }),
  route({
    name: "series remove",
    summary: "Take it out again",
    at: "DELETE /series/{series}/items",
    input: { series, noteId: note },
    positionals: ["series", "noteId"],
  }),
  toggle("series follow", "Follow one, or stop", { series, state }, (input) => ({
    path: `/series/${input.series}/follow`,
    wanted: input.state === "on",
  })),
  route({
    name: "series delete",
    summary: "Delete one",
    at: "DELETE /series/{series}",
    input: { series },
    guard: (input) => `Delete the series ${input.series}.`,
  }),
];
