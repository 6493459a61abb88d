import { defineCommand, defineGuardedCommand, oneLine, Type } from "@clawkit/runtime";
import type { GroupPreview, Verb } from "../groups.ts";
import { groupText } from "../text.ts";
import { engine, env, online } from "./options.ts";
import { listing } from "./people.ts";

const group = Type.String({
  title: "GROUP",
  pattern: "^[0-9a-f]{6,64}$",
  examples: ["the start of an id from `group list`"],
  description: "The start of its id",
});
const name = Type.String({ minLength: 1, maxLength: 100, description: "Its name" });
const members = Type.Array(Type.String(), { title: "ADDRESS", minItems: 1, maxItems: 249 });

const LEADS: Record<GroupPreview["verb"], string> = {
  create: "Create the group GROUP, with:",
  add: "Let these read and write in GROUP from now on:",
  remove: "Remove these from GROUP:",
  promote: "Make these admins of GROUP:",
  demote: "Make these plain members of GROUP:",
};

const changing = {
  describe: ({ verb, name, addresses, strangers }: GroupPreview) =>
    [
      LEADS[verb].replace("GROUP", () => JSON.stringify(oneLine(name ?? "", 60))),
      ...addresses.map((address) => `${address}${strangers.includes(address) ? " (a stranger)" : ""}`),
    ].join("\n  "),
  formats: { text: groupText },
};

const membership = (verb: Verb, summary: string) =>
  defineGuardedCommand({
    name: `group ${verb}`,
    summary,
    input: Type.Object({ group, members, env }),
    positionals: ["group", "members"],
    plan: async (input, context) => (await engine()).planMembership(verb, input, context),
    ...changing,
  });

const roster = (word: string, summary: string, adminsOnly: boolean, aliases: string[] = []) =>
  defineCommand({
    name: `group ${word}`,
    aliases,
    summary,
    effect: "read",
    input: Type.Object({ group, env }),
    positionals: ["group"],
    async run(input, context) {
      const found = await online(input, context, (xmtp) => xmtp.call("conversation", input.group));
      return { data: { ...found, members: found.members.filter(({ role }) => !adminsOnly || role !== "member") } };
    },
    formats: { text: groupText },
  });

export const groupCommands = [
  defineGuardedCommand({
    name: "group create",
    summary: "Start a group",
    input: Type.Object({
      name,
      members: Type.Optional(members),
      description: Type.Optional(Type.String({ title: "TEXT", maxLength: 1000, description: "What it is for" })),
      open: Type.Optional(Type.Boolean({ description: "Let every member add others and rename it, not only admins" })),
      env,
    }),
    positionals: ["name", "members"],
    plan: async (input, context) => (await engine()).planGroup(input, context),
    ...changing,
  }),
  listing("group list", "List the groups", true),
  roster("members", "Show a group's members, and whether this identity is still one", false, ["group info"]),
  roster("admins", "Show its admins", true),
  membership("add", "Add members"),
  membership("remove", "Remove members"),
  membership("promote", "Make members admins"),
  membership("demote", "Make admins plain members"),
  defineCommand({
    name: "group rename",
    summary: "Rename a group",
    effect: "write",
    input: Type.Object({ group, name, env }),
    positionals: ["group", "name"],
    run: (input, context) =>
      online(input, context, async (xmtp) => {
        const { id } = await (await engine()).groupToChange(xmtp, input.group, "rename");
        return { data: await xmtp.call("changeGroup", id, { rename: input.name }) };
      }),
    formats: { text: groupText },
  }),
];
