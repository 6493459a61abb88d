import { join } from "node:path";
import { type Context, didYouMean, readSettings, type Static, skillFolder, usageError } from "@clawkit/runtime";
import { quote } from "../machine/shell.ts";
import { Config, type CustomAgent, NAME } from "../settings.ts";

export type Agent = { name: string } & Partial<Static<typeof CustomAgent>>;

export interface Profile {
  title: string;
  /** Each match is a line for input, and group 1 what is typed in it. The last one counts. */
  input: RegExp;
  /** Its input line is always on screen when it can take a prompt. */
  hasKnownInput: boolean;
  /** Its input is drawn early, and a dialog may still come until this shows. */
  loaded?: RegExp;
  busy: RegExp;
  dialog?: RegExp;
  /** Just above its input, where a turn was cut short and no event says so. */
  interrupted?: RegExp;
  /** A line of sh that starts the agent. `$run` is the run's folder. */
  launch(skipPermissions: boolean): string;
}

const BUSY = /esc to interrupt/i;

const CLAUDE_EVENTS = [
  "SessionStart",
  "UserPromptSubmit",
  "PreToolUse",
  "PostToolUse",
  "PostToolUseFailure",
  "PermissionRequest",
  "Notification",
  "Stop",
  "StopFailure",
];

/** They are added to the owner's own hooks, for this session only. */
export const CLAUDE_SETTINGS = {
  hooks: Object.fromEntries(
    CLAUDE_EVENTS.map((event) => [
      event,
      [
        {
          ...(event === "Notification" && { matcher: "permission_prompt|elicitation_dialog" }),
          ...(event === "SessionStart" && { matcher: "startup" }),
          hooks: [{ type: "command", command: `sh "$CLAWKIT_TASK_HOOK" ${event}` }],
        },
      ],
    ]),
  ),
};

// Codex adds the event as one more argument, which a shell calls $0.
const CODEX_NOTIFY = `notify=${JSON.stringify(["sh", "-c", 'printf %s "$0" | sh "$CLAWKIT_TASK_HOOK" Stop'])}`;

const BUILT_IN: Record<string, Profile> = {
  claude: {
    title: "Claude Code",
    input: /^─{10}.*\n[❯>](.*)/gm,
    hasKnownInput: true,
    busy: BUSY,
    launch: (skips) => `claude --settings "$run/settings.json"${skips ? " --dangerously-skip-permissions" : ""}`,
  },
  codex: {
    title: "Codex",
    input: /^› ?(?!\d\. )(.*)/gm,
    hasKnownInput: true,
    busy: BUSY,
    loaded: / · [~/]|context left/,
    interrupted: /^■ /,
    launch: (skips) => `codex -c ${quote(CODEX_NOTIFY)}${skips ? " --dangerously-bypass-approvals-and-sandbox" : ""}`,
  },
};

export function profileOf({ name, command, input, busy, dialog }: Agent): Profile {
  const known = command === undefined ? BUILT_IN[name] : undefined;
  return (
    known ?? {
      title: name === "custom" ? "Coding agent" : name,
      input: input ? new RegExp(input, "gm") : /^[❯›>] ?(.*)(?=\s*$(?![\s\S]))/gm,
      hasKnownInput: !!input,
      busy: busy ? new RegExp(busy) : BUSY,
      dialog: dialog ? new RegExp(dialog) : undefined,
      launch: () => `sh -c ${quote(command ?? "")}`,
    }
  );
}

const configPath = (context: Context) => join(skillFolder(NAME, context), "config.json");

export const readConfig = (context: Context) => readSettings(Config, configPath(context));

export async function chooseAgent(
  name: string | undefined,
  command: string | undefined,
  context: Context,
): Promise<Agent> {
  if (command !== undefined && name && name !== "custom")
    throw usageError("usage", "--agent and --command cannot be combined.", "Leave one out.");
  if (command !== undefined) return { name: "custom", command };
  const agents = new Map(Object.entries((await readConfig(context)).agents ?? {}));
  const names = [...Object.keys(BUILT_IN), ...agents.keys()];
  const agent = { name: name ?? "claude", ...(agents.get(name ?? "claude") as object) };
  if (!names.includes(agent.name))
    throw usageError(
      "unknown_agent",
      `There is no agent "${name}".${didYouMean(agent.name, names)}`,
      `Use ${names.join(" or ")}, or --command.`,
    );
  try {
    profileOf(agent);
  } catch (error) {
    throw usageError(
      "bad_config",
      `In ${configPath(context)}: ${(error as Error).message}.`,
      "Ask the owner to correct it.",
    );
  }
  return agent;
}
