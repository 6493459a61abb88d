import type { Context } from "@clawkit/runtime";
import { readConfig } from "./profiles.ts";

const SECRET = /KEY|TOKEN|SECRET|PASSW|PASSPHRASE|COOKIE/;
const AGENTS_OWN = /^(?:ANTHROPIC|CLAUDE_CODE|OPENAI|CODEX)_/;

/**
 * OpenClaw gives every command every skill's secrets. A coding agent, and a project's scripts, get only their own.
 * Claude Code also refuses to start where `CLAUDECODE` is set.
 */
export async function withoutSecrets(context: Context): Promise<Context> {
  const { passEnv = [] } = await readConfig(context);
  const isKept = ([name]: [string, unknown]) =>
    name !== "CLAUDECODE" && (!SECRET.test(name) || AGENTS_OWN.test(name) || passEnv.includes(name));
  return { ...context, env: Object.fromEntries(Object.entries(context.env).filter(isKept)) };
}
