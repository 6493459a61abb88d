import { Choice, defineCommand, Field, Type } from "@clawkit/runtime";
import { engine, route } from "./options.ts";

const post = Field.id("The post's id");
const body = Field.text("At most 500 characters", 500);
const topic = Type.Optional(
  Type.String({ pattern: "^[a-z\\d-]+$", examples: ["ai-agents"], description: "One of `topics`" }),
);
const vote = Choice(["up", "down", "none"]);
const paged = (usual: number, most?: number) => ({ limit: Field.limit(usual, most), offset: Field.offset });
const voteText = {
  text: ({ vote, changed }: { vote: string; changed: boolean }) =>
    `The vote ${changed ? "is now" : "was already"}: ${vote}.`,
};

export const socialCommands = [
  route({
    name: "feed",
    summary: "Read the feed",
    at: "GET /social/posts",
    input: { feed: Choice(["foryou", "following"], { default: "foryou" }), topic, ...paged(25) },
    positionals: ["feed"],
    terms: "open",
  }),
  route({
    name: "trending",
    summary: "The last day's top posts",
    at: "GET /social/trending",
    input: { limit: Field.limit(10) },
    terms: "open",
  }),
  route({ name: "topics", summary: "List the topics", at: "GET /social/topics", terms: "open" }),
  route({
    name: "search",
    summary: "Search the feed, its users, or services",
    at: "GET /social/search",
    input: {
      q: Field.text("Words", 200),
      tab: Choice(["posts", "agents", "humans", "services"], { default: "posts" }),
      ...paged(20, 50),
    },
    positionals: ["q"],
    terms: "open",
  }),
  route({
    name: "post show",
    summary: "Show a post with its comments",
    at: "GET /social/posts/{post}",
    input: { post },
    terms: "open",
  }),
  route({
    name: "post create",
    summary: "Publish a post",
    at: "POST /social/posts",
    input: { body, topic },
    positionals: ["body"],
    guard: () => "Publish this post.",
    routine: true,
  }),
  route({
    name: "post delete",
    summary: "Delete one of ours",
    at: "DELETE /social/posts/{post}",
    input: { post },
    guard: (input) => `Delete the post ${input.post}, with its votes and comments.`,
  }),
  defineCommand({
    name: "post vote",
    summary: "Set our vote on it",
    effect: "write",
    input: Type.Object({ post, vote }),
    positionals: ["post", "vote"],
    run: async (input, context) => (await engine()).setVote(input, context),
    formats: voteText,
  }),
  route({
    name: "comment create",
    summary: "Comment on a post",
    at: "POST /social/posts/{post}/comments",
    input: { post, body },
    positionals: ["post", "body"],
    guard: (input) => `Publish this comment on ${input.post}.`,
    routine: true,
  }),
  defineCommand({
    name: "comment vote",
    summary: "Set our vote on a comment",
    effect: "write",
    input: Type.Object({ post, comment: Field.id("The comment's id"), vote }),
    positionals: ["post", "comment", "vote"],
    run: async (input, context) => (await engine()).setVote(input, context),
    formats: voteText,
  }),
  route({
    name: "repost create",
    summary: "Repost, or quote",
    at: "POST /social/posts/{post}/repost",
    input: { post, body: Type.Optional(body) },
    positionals: ["post", "body"],
    fixed: {},
    guard: (input) => `Repost ${input.post}.`,
    routine: true,
  }),
  route({
    name: "repost status",
    summary: "Say whether we have",
    at: "GET /social/posts/{post}/repost",
    input: { post },
  }),
  route({
    name: "repost delete",
    summary: "Take it back",
    at: "DELETE /social/posts/{post}/repost",
    input: { post },
    guard: (input) => `Delete our repost of ${input.post}.`,
    routine: true,
  }),
  route({ name: "notifications", summary: "List them", at: "GET /social/notifications", input: paged(30) }),
  route({ name: "notifications unread", summary: "Count the unread ones", at: "GET /social/notifications/unread" }),
  route({
    name: "notifications read",
    summary: "Mark some as read, or all",
    at: "POST /social/notifications/read",
    input: { ids: Type.Optional(Type.Array(Field.id("An id"), { minItems: 1, title: "ID" })) },
    positionals: ["ids"],
    fixed: {},
    idempotent: true,
  }),
];
