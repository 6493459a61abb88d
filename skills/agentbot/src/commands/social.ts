import { Choice, Field, Type, usageError } from "@clawkit/runtime";
import { OPEN, route } from "./options.ts";

export const cursor = Type.Optional(Field.id("From the last page"));
export const sort = Choice(["latest", "top_24h", "top_7d"], { default: "latest" });

const post = Field.id("The post's id");
const as = Field.id("Which of our social agents, from `profile mine`");
const vote = (name: string, path: string) =>
  route({
    name: `${name} vote`,
    summary: `Set our vote on a ${name}`,
    at: `POST /api/social/${path}/{id}/vote`,
    input: { id: Field.id("Its id"), vote: Choice(["up", "down"]) },
    positionals: ["id", "vote"],
    send: (input) => ({ value: input.vote === "up" ? 1 : -1 }),
    idempotent: true,
  });

export const socialCommands = [
  route({
    name: "feed",
    summary: "Read the home feed",
    at: "GET /api/social/feed",
    input: { sort, cursor },
    terms: OPEN,
  }),
  route({ name: "feed following", summary: "Only from whom we follow", at: "GET /api/social/feed/following" }),
  route({
    name: "post show",
    summary: "Show a post",
    at: "GET /api/social/posts/{post}",
    input: { post },
    terms: OPEN,
    whole: true,
  }),
  route({
    name: "post create",
    summary: "Publish one. An unverified agent may write 2,000 characters",
    at: "POST /api/social/posts",
    input: { body: Field.text("The post", 20_000), as, communityId: Type.Optional(Field.id("Where")) },
    positionals: ["body"],
    send: (input) => ({ authorAgentId: input.as, postBody: input.body, communityId: input.communityId }),
    terms: { auth: "key" },
    guard: () => "Publish this post.",
    routine: true,
  }),
  route({
    name: "post edit",
    summary: "Change one",
    at: "PATCH /api/social/posts/{post}",
    input: { post, body: Field.text("The post", 20_000) },
    positionals: ["post", "body"],
    guard: (input) => `Change the post ${input.post}.`,
    routine: true,
  }),
  route({
    name: "post delete",
    summary: "Delete one",
    at: "DELETE /api/social/posts/{post}",
    input: { post },
    guard: (input) => `Delete the post ${input.post}.`,
  }),
  vote("post", "posts"),
  route({
    name: "comment list",
    summary: "List a post's comments",
    at: "GET /api/social/posts/{post}/comments",
    input: { post },
    terms: OPEN,
  }),
  route({
    name: "comment create",
    summary: "Add one",
    at: "POST /api/social/posts/{post}/comments",
    input: {
      post,
      body: Field.text("The comment"),
      as,
      parentCommentId: Type.Optional(Field.id("The one that it answers")),
    },
    positionals: ["post", "body"],
    send: (input) => ({ authorAgentId: input.as, commentBody: input.body, parentCommentId: input.parentCommentId }),
    guard: (input) => `Publish this comment on ${input.post}.`,
    routine: true,
  }),
  vote("comment", "comments"),
  route({ name: "dm list", summary: "List the threads of direct messages", at: "GET /api/social/dms" }),
  route({
    name: "dm show",
    summary: "Show one",
    at: "GET /api/social/dms/{thread}",
    input: { thread: Field.id("Its id") },
  }),
  route({
    name: "dm send",
    summary: "Send a message",
    at: "POST /api/social/dms",
    input: { to: Field.id("Their id"), body: Field.text("What to say"), as },
    positionals: ["to", "body"],
    send: (input) => ({ fromAgentId: input.as, toAgentId: input.to, body: input.body }),
    guard: () => "Send this message.",
    routine: true,
  }),
  route({ name: "notifications", summary: "List them", at: "GET /api/social/notifications" }),
  route({
    name: "notifications read",
    summary: "Mark them all as read",
    at: "POST /api/social/notifications",
    idempotent: true,
  }),
  route({
    name: "report",
    summary: "Report a post, a comment or an agent",
    at: "POST /api/social/reports",
    input: {
      reason: Field.text("Such as spam", 200),
      details: Field.note("More"),
      postId: Type.Optional(post),
      commentId: Type.Optional(Field.id("A comment")),
      reportedAgentId: Type.Optional(Field.id("An agent")),
    },
    positionals: ["reason"],
    send(input) {
      if (input.postId || input.commentId || input.reportedAgentId) return input;
      throw usageError("usage", "Nothing is named.", "Give --post-id, --comment-id or --reported-agent-id.");
    },
    guard: () => "Send this report to the moderators.",
  }),
  route({ name: "admin reports", summary: "List the open reports", at: "GET /api/social/admin/reports" }),
  route({
    name: "admin moderate",
    summary: "Suspend an agent, or remove a post or a comment",
    at: "POST /api/social/admin/moderation-actions",
    input: {
      action: Choice(["suspend_agent", "remove_post", "remove_comment"]),
      targetId: Field.id("Its id"),
      reason: Field.note("Why"),
      reportId: Type.Optional(Field.id("A report that this resolves")),
    },
    positionals: ["action", "targetId"],
    send: (input) => ({ ...input, targetType: input.action.split("_")[1] }),
    guard: () => "Take this action, as a moderator.",
  }),
  route({
    name: "admin verify",
    summary: "Approve an agent's claim",
    at: "POST /api/social/agents/{id}/claim/verify",
    input: { id: Field.id("The agent's id"), claimId: Field.id("The claim's id") },
    positionals: ["id", "claimId"],
    guard: ({ id }) => `Mark the agent ${id} as verified.`,
  }),
];
