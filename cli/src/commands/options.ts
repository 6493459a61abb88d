import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Context, stateFolder, Type, usageError } from "@clawkit/runtime";

export const destination = {
  skills: Type.Optional(Type.Array(Type.String(), { title: "SKILL", description: "Which skills (default: all)" })),
  to: Type.Optional(
    Type.String({ title: "DIR", minLength: 1, description: "Another agent's skills folder, such as ~/.claude/skills" }),
  ),
  agent: Type.Optional(
    Type.String({ title: "ID", minLength: 1, description: "Which OpenClaw agent (default: the default one)" }),
  ),
};

export interface Place {
  to?: string;
  agent?: string;
  global?: boolean;
}

export function requireOnePlace({ to, agent, global }: Place): void {
  if ([to, agent, global].filter(Boolean).length > 1) {
    throw usageError("usage", "--to, --agent and --global each name a different place.", "Give one of them.");
  }
}

/** A command line for the same place, ready to paste into a shell. */
export function commandFor(command: string, { to, agent }: Place): string {
  const quoted = (word: string) => (/^[\w@%+=:,./~-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
  return [`clawkit ${command}`, to && `--to ${quoted(to)}`, agent && `--agent ${quoted(agent)}`]
    .filter(Boolean)
    .join(" ");
}

export const hasPlugin = (context: Context) => existsSync(join(stateFolder(context), "extensions/clawkit"));
