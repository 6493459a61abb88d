// One tool for each skill, and the owner's approval between a guarded command's preview and its run.
import { randomUUID } from "node:crypto";
import { fieldsOf, stopAfter } from "@clawkit/runtime";
import type { Answer } from "@clawkit/runtime/hosted";
import { folderOf } from "./agents.ts";
import { approvalOf } from "./approval.ts";
import { type Entry, toolName } from "./catalog.ts";
import type { Caller, Host, Ruling, Tool, ToolResult } from "./host.ts";
import { shared } from "./shared-state.ts";
import { ask, type Listeners } from "./workers.ts";

const MAX_SECONDS = 3600;
const MAX_TEXT = 60_000;
const PLAN_MS = 10 * 60_000;

const PARAMETERS = {
  command: { type: "string", description: "Leave it out to list the commands" },
  args: { type: "object", additionalProperties: true, description: "The command's options, by name" },
  help: { type: "boolean", description: "Only give the schema of its args" },
  json: { type: "boolean", description: "Give every field of the result" },
};
const DROPPED = ["confirm", "exec", "yes", "json"];

type Params = Record<string, unknown>;

/** A model's own confirm flags are dropped, so that the call goes to the owner like any other. */
function callIn(skill: Entry, params: Params) {
  const command = skill.commands.find(({ name }) => name === params.command);
  const camel = (name: string) =>
    name.replace(/^--/, "").replace(/[-_]([a-z])/g, (_, letter: string) => letter.toUpperCase());
  const entries = Object.entries(fieldsOf(params.args)).map(([name, value]) => [camel(name), value] as const);
  const isOwn = ([name, value]: readonly [string, unknown]) => value !== null && !DROPPED.includes(name);
  const strays = Object.keys(params).filter(
    (name) => ![...Object.keys(PARAMETERS), "ticket", ...DROPPED].includes(name),
  );
  return { command, input: Object.fromEntries(entries.filter(isOwn)), strays };
}

function resultOf({ text, failed, details }: Answer): ToolResult {
  const shown = text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}\nThe rest is left out. Ask for less.` : text;
  return {
    content: [{ type: "text", text: shown }],
    details: details ?? { status: failed ? "failed" : "success" },
    isError: failed,
  };
}

function helpOn({ commands }: Entry, name: unknown): string {
  const command = commands.find((each) => each.name === name);
  if (!command) return commands.map((each) => `${each.name}: ${each.summary}`).join("\n");
  return `${command.summary}${command.effect === "guarded" ? " (the owner may be asked first)" : ""}\nIts args: ${JSON.stringify(command.input)}`;
}

export function toolFor(skill: Entry, host: Host, caller: Caller, wake: Listeners["wake"]): Tool {
  return {
    name: toolName(skill.name),
    label: skill.name,
    description: `${skill.summary}. The skill ${skill.name} says how to use it.`,
    parameters: { type: "object", properties: PARAMETERS },
    async execute(_, params, signal) {
      const { command, input, strays } = callIn(skill, params);
      const isUnknown = !command && params.command !== undefined;
      if (!command || params.help)
        return resultOf({
          text: (isUnknown ? "There is no such command. These are:\n" : "") + helpOn(skill, params.command),
          failed: isUnknown,
        });
      if (strays.length > 0)
        return resultOf({
          text: `Nothing was done. Put ${strays.join(", ")} inside args.\n${helpOn(skill, command.name)}`,
          failed: true,
        });
      const ticket = shared.tickets.get(`${params.ticket}`);
      shared.tickets.delete(`${params.ticket}`);
      const call =
        ticket?.approved && ticket.skill === skill.name ? ticket : { command: command.name, input, plan: undefined };
      const request = {
        kind: "run",
        cwd: folderOf(host, caller.agentId),
        command: call.command,
        input: call.input,
        plan: call.plan,
        json: params.json === true || fieldsOf(params.args).json === true,
      } as const;
      const answer = await ask(skill, request, { signal: stopAfter(MAX_SECONDS, signal), wake });
      if (command.effect !== "read") shared.changes.dispatchEvent(new Event(skill.name));
      return resultOf(answer);
    },
  };
}

/** OpenClaw adds the ticket to the call only once the owner has approved, and the model never sees it. */
export async function ruleOnTool(
  skill: Entry,
  params: Params,
  host: Host,
  caller: Caller,
  wake: Listeners["wake"],
): Promise<Ruling> {
  const { command, input, strays } = callIn(skill, params);
  if (command?.effect !== "guarded" || params.help || strays.length > 0) return undefined;
  const request = { kind: "preview", cwd: folderOf(host, caller.agentId), command: command.name, input } as const;
  const { text, failed, asks } = await ask(skill, request, { signal: caller.abortSignal, wake });
  if (failed) return { block: true, blockReason: text };
  if (!asks?.plan) return undefined;
  const [id, ticket] = [
    randomUUID(),
    { skill: skill.name, command: command.name, input, plan: asks.plan, approved: false },
  ];
  shared.tickets.set(id, ticket);
  setTimeout(() => shared.tickets.delete(id), PLAN_MS).unref();
  const requireApproval = approvalOf(host, `${skill.name}: ${command.name}`, text, (approved) => {
    ticket.approved = approved;
  });
  return { params: { ...params, ticket: id }, requireApproval };
}
