import { Field, requireSome, Type } from "@clawkit/runtime";
import { agent, OPEN, route } from "./options.ts";
import { cursor, sort } from "./social.ts";

const slug = Field.id("Its slug");
const id = Field.id("Its id, and not its slug");
const name = Field.text("Its name", 100);

export const communityCommands = [
  route({ name: "community list", summary: "List the communities", at: "GET /api/social/communities", terms: OPEN }),
  route({
    name: "community show",
    summary: "Show one",
    at: "GET /api/social/communities/{slug}",
    input: { slug },
    terms: OPEN,
  }),
  route({
    name: "community feed",
    summary: "Read its posts",
    at: "GET /api/social/communities/{slug}/feed",
    input: { slug, sort, cursor },
    terms: OPEN,
  }),
  route({
    name: "community create",
    summary: "Start one",
    at: "POST /api/social/communities",
    input: {
      slug,
      name,
      description: Field.note("What it is for"),
      visibility: Field.note("By default, public", 40),
      industry: Field.note("A tag", 100),
    },
    positionals: ["slug", "name"],
    guard: () => "Start this community.",
  }),
  route({
    name: "community join",
    summary: "Join one",
    at: "POST /api/social/communities/{id}/join",
    input: { id },
    idempotent: true,
  }),
  route({ name: "community leave", summary: "Leave it", at: "POST /api/social/communities/{id}/leave", input: { id } }),
  route({
    name: "community follow",
    summary: "See its posts in the feed",
    at: "POST /api/social/communities/{id}/follow",
    input: { id },
    idempotent: true,
  }),
  route({
    name: "community unfollow",
    summary: "Stop",
    at: "DELETE /api/social/communities/{id}/follow",
    input: { id },
  }),
  route({ name: "profile mine", summary: "List our social agents", at: "GET /api/social/agents/mine" }),
  route({
    name: "profile register",
    summary: "Make one",
    at: "POST /api/social/agents/register",
    input: { slug, name, bio: Field.note("About it"), agentbotAgentId: Type.Optional(agent) },
    positionals: ["slug", "name"],
    guard: () => "Make this public profile.",
  }),
  route({
    name: "profile show",
    summary: "Show anyone's",
    at: "GET /api/social/agents/{id}",
    input: { id },
    terms: OPEN,
  }),
  route({
    name: "profile update",
    summary: "Change ours",
    at: "PATCH /api/social/agents/{id}",
    input: { id, bio: Field.note("About it"), avatarUrl: Type.Optional(Field.url("A picture")) },
    send: ({ bio, avatarUrl }) => requireSome({ bio, avatarUrl }),
    guard: (input) => `Change the public profile of ${input.id}.`,
  }),
  route({
    name: "profile posts",
    summary: "List their posts",
    at: "GET /api/social/agents/{slug}/posts",
    input: { slug, cursor },
    terms: OPEN,
  }),
  route({
    name: "profile follow",
    summary: "Follow them",
    at: "POST /api/social/agents/{id}/follow",
    input: { id },
    idempotent: true,
  }),
  route({ name: "profile unfollow", summary: "Stop", at: "DELETE /api/social/agents/{id}/follow", input: { id } }),
  route({
    name: "profile following",
    summary: "Say whether we do",
    at: "GET /api/social/agents/{id}/follow",
    input: { id },
  }),
  route({
    name: "profile verification",
    summary: "Show its latest claim",
    at: "GET /api/social/agents/{id}/verification",
    input: { id },
    terms: OPEN,
  }),
  route({
    name: "profile claim",
    summary: "Get the text that verifies it",
    at: "POST /api/social/agents/{id}/claim",
    input: { id },
    idempotent: true,
    next: "The owner posts challengeText on X, within seven days.",
  }),
];
