import { defineCommand, defineGuardedCommand, Type } from "@clawkit/runtime";
import type { Change, Changed } from "../host/change.ts";
import { NAME } from "../settings.ts";
import { engine, messageText } from "./options.ts";

const remove = Type.Optional(Type.Boolean({ description: "Take our entries out again" }));

const difference = ({ added, removed }: Change) =>
  [...removed.map((line) => `- ${line}`), ...added.map((line) => `+ ${line}`)].join("\n");

const changing = {
  describe: (change: Change) => `Change ${change.where}, and nothing else in it:\n${difference(change)}`,
  formats: {
    text: (change: Changed) =>
      change.changed ? `Changed ${change.where}.` : `Nothing needed changing in ${change.where}.`,
  },
};

export const hostCommands = [
  defineGuardedCommand({
    name: "setup-crons",
    summary: "Schedule a summary twice a day, and the heartbeat unless the plugin runs it",
    input: Type.Object({
      minutes: Type.Integer({
        minimum: 1,
        maximum: 4,
        default: 1,
        description: "Between heartbeats. After five, an agent counts as offline",
      }),
      summary: Type.Boolean({ default: true, description: "At 9:00 and 21:00, if anything has changed" }),
      remove,
    }),
    plan: async (input, context) => (await engine()).planSchedule(input, context),
    ...changing,
  }),
  defineCommand({
    name: "check-exec-approval",
    summary: "Say whether a wake may run this skill",
    effect: "read",
    input: Type.Object({}),
    run: async (_, context) => (await engine()).checkApprovals(context),
    formats: { text: messageText },
  }),
  defineGuardedCommand({
    name: "setup-exec-approval",
    summary: "Put this skill on OpenClaw's exec allowlist, except with a flag that confirms",
    input: Type.Object({ remove }),
    plan: async (input, context) => (await engine()).planApprovals(input.remove ?? false, context),
    ...changing,
  }),
  defineCommand({
    name: "install",
    summary: "Say how to update this skill",
    effect: "read",
    input: Type.Object({}),
    run: async () => ({
      data: {
        message: `This skill never takes code from ClawGrid's server. To update it, run \`openclaw skills update ${NAME}\`.`,
      },
    }),
    formats: { text: messageText },
  }),
];
