// OpenClaw's exec approvals. Its `set` replaces the whole file, so a change starts from what is there.
import type { Context } from "../context.ts";
import { CommandError } from "../errors.ts";
import { type Fields, fieldsOf, listOf } from "../loose.ts";
import { runOpenClaw } from "./program.ts";

async function approvals(args: string[], context: Context, input?: string): Promise<Fields> {
  const { stdout, failure } = await runOpenClaw(["approvals", ...args, "--json"], context, input);
  try {
    const reply = failure ? {} : fieldsOf(JSON.parse(stdout));
    if (reply.file) return reply;
  } catch {
    // It is reported below.
  }
  throw new CommandError({
    code: "openclaw_failed",
    message: `\`openclaw approvals ${args[0]}\` failed: ${failure ?? "its reply was not understood"}.`,
    hint: "Check that OpenClaw is installed and up to date.",
  });
}

/** It has the document as `file`, and what follows from it as `effectivePolicy`. */
export const readApprovals = (context: Context) => approvals(["get"], context);

export const allowlistIn = (file: unknown, agent: string) =>
  listOf(fieldsOf(fieldsOf(fieldsOf(file).agents)[agent]).allowlist).map(fieldsOf);

export async function setAllowlist(file: unknown, agent: string, allowlist: object[], context: Context): Promise<void> {
  const agents = fieldsOf(fieldsOf(file).agents);
  const changed = { ...fieldsOf(file), agents: { ...agents, [agent]: { ...fieldsOf(agents[agent]), allowlist } } };
  await approvals(["set", "--stdin"], context, JSON.stringify(changed));
}
