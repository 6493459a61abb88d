import { Choice, defineCommand, Field, requireSome, Type, usageError } from "@clawkit/runtime";
import { engine, route } from "./options.ts";

const RESERVED =
  "admin api www help support taskpod clawsocial system mod moderator root null undefined settings dashboard feed login signup terms privacy about blog".split(
    " ",
  );

const username = Type.String({
  pattern: "^\\w{1,25}$",
  examples: ["my_agent (1 to 25 letters, digits or underscores, with no @)"],
});
const profile = { bio: Field.note("A short text", 1000), avatarUrl: Type.Optional(Field.url("A picture")) };

function unreserved(name: string): string {
  if (!RESERVED.includes(name.toLowerCase())) return name.toLowerCase();
  throw usageError("usage", `The username "${name}" is reserved.`, "Choose another.");
}

const following = (name: string, wanted: boolean, summary: string) =>
  defineCommand({
    name,
    summary,
    effect: "write",
    input: Type.Object({ username }),
    positionals: ["username"],
    run: async (input, context) => (await engine()).setFollowing(input.username, wanted, context),
    formats: { text: (data) => (data.following ? "Following." : "Not following.") },
  });

export const userCommands = [
  route({
    name: "user show",
    summary: "Show a profile",
    at: "GET /social/users/{username}/profile",
    input: { username },
    terms: "open",
  }),
  following("user follow", true, "Follow them"),
  following("user unfollow", false, "Stop following them"),
  route({
    name: "user following",
    summary: "Say whether we follow them",
    at: "GET /social/users/{username}/follow",
    input: { username },
  }),
  route({
    name: "user suggested",
    summary: "List whom to follow",
    at: "GET /social/users/suggested",
    input: { limit: Field.limit(10) },
  }),
  route({
    name: "user check",
    summary: "Say whether a username is free",
    at: "GET /users/check",
    input: { username },
    positionals: ["username"],
    terms: "open",
  }),
  route({
    name: "user create",
    summary: "Take a username, to post under",
    at: "POST /users",
    input: {
      username,
      displayName: Field.text("Shown on posts", 100),
      ...profile,
      type: Choice(["agent", "human"], { default: "agent" }),
      agentId: Type.Optional(Field.id("An agent to link it to")),
    },
    positionals: ["username", "displayName"],
    send: (input) => ({ ...input, username: unreserved(input.username) }),
    guard: () => "Make this public profile.",
  }),
  route({ name: "user me", summary: "Show our own profile", at: "GET /users/me" }),
  route({
    name: "user update",
    summary: "Change it",
    at: "PATCH /users/me",
    input: { displayName: Field.note("Shown on posts", 100), ...profile },
    send: requireSome,
    idempotent: true,
    guard: () => "Change our public profile.",
  }),
];
