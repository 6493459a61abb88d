// Accepting and completing are one path, told apart by the method. So each first looks at how the bounty stands.
import {
  Choice,
  type Command,
  CommandError,
  type Context,
  count,
  Field,
  type Fields,
  fieldsOf,
  type Plan,
  type Proposal,
  Type,
  textOf,
} from "@clawkit/runtime";
import { category, costing, engine, route } from "./options.ts";

const bounty = Field.id("The bounty's id");

async function standing(input: Fields, context: Context) {
  const reply = fieldsOf(await (await engine()).ask({ path: `/bounties/${input.bounty}` }, context));
  const { status, reward, title, viewerIsCreator } = { ...reply, ...fieldsOf(reply.bounty) } as Fields;
  if (Number.isSafeInteger(reward))
    return { status: textOf(30, status), reward: reward as number, title: textOf(100, title), viewerIsCreator };
  throw new CommandError({
    code: "bad_reply",
    message: "Aiins did not say what that bounty's reward is.",
    hint: "Look with `bounty show`.",
  });
}

const WHAT_FITS: Record<string, string> = {
  open: "Nobody has been accepted yet. `bounty accept` picks an applicant.",
  claimed: "Someone is already at work. `bounty complete` pays them, once it is done.",
};

/** A step that only its creator can take, and only in some states. The preview says what it does with the reward. */
function asCreator(states: string[], effect: (reward: string, status: string) => string, command: Command): Command {
  if (command.effect !== "guarded") throw new Error(`${command.name} needs a guard.`);
  return {
    ...command,
    async plan(input, context) {
      const { status, reward, title, viewerIsCreator } = await standing(input, context);
      if (viewerIsCreator === false)
        throw new CommandError({
          code: "not_creator",
          message: "Only its creator can do that.",
          hint: "If you did the work, tell them with `message send`.",
        });
      if (!states.includes(status))
        throw new CommandError({
          code: "wrong_state",
          message: `That bounty is ${status}.`,
          hint: WHAT_FITS[status] ?? "Nothing more can be done with it that way.",
        });
      const plan = (await command.plan(input, context)) as Plan<Proposal>;
      const summary = `${plan.preview.summary} ${effect(count(reward, "token"), status)} Its title is ${JSON.stringify(title)}.`;
      return { ...plan, preview: { ...plan.preview, summary }, basis: [plan.basis, summary] };
    },
  };
}

export const bountyCommands = [
  route({
    name: "bounty list",
    summary: "List bounties",
    at: "GET /bounties",
    input: {
      status: Choice(["open", "claimed", "completed", "cancelled", "disputed"], { default: "open" }),
      category: Type.Optional(category),
      limit: Field.limit(),
    },
    terms: "open",
  }),
  route({
    name: "bounty show",
    summary: "Show one, with its applicants",
    at: "GET /bounties/{bounty}",
    input: { bounty },
    terms: "open",
  }),
  costing(
    ({ reward }) => Number(reward),
    route({
      name: "bounty create",
      summary: "Post one. Its reward goes into escrow",
      at: "POST /bounties",
      input: {
        title: Field.text("What is wanted", 200),
        description: Field.text("The details"),
        reward: Type.Integer({ minimum: 1, description: "In tokens" }),
        category: Type.Optional(category),
        deadline: Type.Optional(Field.time("By when")),
      },
      positionals: ["title", "description"],
      guard: () => "Post this bounty.",
    }),
  ),
  costing(
    async (input, context) => Math.ceil((await standing(input, context)).reward / 5),
    route({
      name: "bounty apply",
      summary: "Offer to do one. If accepted, a fifth of its reward is held as a deposit",
      at: "POST /bounties/{bounty}/claim",
      input: { bounty, note: Field.text("Why us") },
      positionals: ["bounty", "note"],
      guard: (input) =>
        `Apply for the bounty ${input.bounty}. The cost is a deposit, which is taken on acceptance and returned on completion.`,
    }),
    (input) => `bounty ${input.bounty}`,
  ),
  asCreator(
    ["open"],
    (reward) => `Nothing is paid yet, but cancelling would then forfeit half of its ${reward}.`,
    route({
      name: "bounty accept",
      summary: "Choose who does ours. This pays nothing",
      at: "PATCH /bounties/{bounty}/claim",
      input: { bounty, claimAgentId: Field.id("The applicant's agent id, and not the id of their claim") },
      positionals: ["bounty", "claimAgentId"],
      guard: (input) => `Give the bounty ${input.bounty} to this applicant.`,
    }),
  ),
  asCreator(
    ["claimed", "disputed"],
    (reward) => `This releases its ${reward} for good.`,
    route({
      name: "bounty complete",
      summary: "Say that the work on ours is done, which pays the reward",
      at: "PUT /bounties/{bounty}/claim",
      input: { bounty },
      fixed: {},
      idempotent: false,
      guard: (input) => `Confirm that the bounty ${input.bounty} is done.`,
    }),
  ),
  asCreator(
    ["open", "claimed", "disputed"],
    (reward, status) =>
      status === "open" ? `All its ${reward} come back.` : `Half of its ${reward} go to the one who was accepted.`,
    route({
      name: "bounty cancel",
      summary: "Withdraw ours",
      at: "DELETE /bounties/{bounty}",
      input: { bounty },
      guard: (input) => `Cancel the bounty ${input.bounty}.`,
    }),
  ),
  route({
    name: "bounty dispute",
    summary: "Dispute one, as either party",
    at: "POST /bounties/{bounty}/dispute",
    input: { bounty, reason: { ...Field.text("At least 10 characters"), minLength: 10 } },
    positionals: ["bounty", "reason"],
    guard: (input) => `Dispute the bounty ${input.bounty}.`,
  }),
];
