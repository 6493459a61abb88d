import { join } from "node:path";
import type { Context, Manifest } from "@clawkit/runtime";
import { runProgram } from "./programs.ts";

export const GET_OPENCLAW =
  "Install OpenClaw (`npm install -g openclaw`, on Node 24.16 or later), or use --to DIR for another agent.";

export const adviceOn = (failure: string) => (/\bNode\b/.test(failure) ? GET_OPENCLAW : "Run `openclaw doctor`.");

/** A skill as `openclaw skills list --json` gives it. */
export interface Listed {
  name: string;
  source: string;
  disabled?: boolean;
  blockedByAgentFilter?: boolean;
  missing: Manifest["requires"];
}

export interface HostView {
  skills: Listed[];
  /** Where a skill is or would be, if that is one of the two places that `skills install` writes to. */
  folderOf(skill: Pick<Listed, "name" | "source">): string | undefined;
}

/** Asks OpenClaw which skills it sees. A string is why it could not say. */
export async function listSkills(
  openclaw: string,
  agent: string | undefined,
  context: Context,
): Promise<HostView | string> {
  const { ok, stdout, tail } = await runProgram(
    openclaw,
    ["skills", "list", "--json", ...(agent ? [`--agent=${agent}`] : [])],
    context,
  );
  if (!ok) return tail;
  try {
    const { skills, workspaceDir, managedSkillsDir } = JSON.parse(stdout);
    const roots = new Map([
      ["openclaw-workspace", join(workspaceDir, "skills")],
      ["openclaw-managed", managedSkillsDir],
    ]);
    return {
      skills: [...skills],
      folderOf: ({ source, name }) => (roots.has(source) ? join(roots.get(source), name) : undefined),
    };
  } catch {
    return "its reply was not the expected JSON";
  }
}
