// Sets skill-vettr up as OpenClaw's install policy.
import { chmodSync, mkdirSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { CommandError, type Context, stateFolder } from "@clawkit/runtime";
import type { BuiltSkill } from "./collection.ts";
import { copySkill } from "./copy.ts";
import { findProgram, runProgram } from "./programs.ts";

const KEY = "security.installPolicy";

/** The policy has a copy of its own, which no skill's update replaces and no moved checkout breaks. */
const homeOf = (context: Context) => join(stateFolder(context), "clawkit/install-policy");

export function policyFor(scanner: BuiltSkill, folder: string | undefined, context: Context) {
  const script = join(folder ?? join(homeOf(context), scanner.name), scanner.entry);
  return {
    enabled: true,
    exec: {
      source: "exec",
      // OpenClaw refuses links, and gives the policy no PATH.
      command: realpathSync(process.execPath),
      args: [realpathSync(script), "policy"],
      passEnv: ["HOME", "OPENCLAW_STATE_DIR", "OPENCLAW_PROFILE", "OPENCLAW_CONFIG_PATH"],
    },
  };
}

async function configure(args: string[], context: Context) {
  const openclaw = findProgram("openclaw", context);
  if (openclaw) return runProgram(openclaw, ["config", ...args], context);
  throw new CommandError({
    code: "openclaw_missing",
    message: "There is no `openclaw` on the PATH.",
    hint: "Install OpenClaw, or run `clawkit policy` and add what it prints to openclaw.json.",
  });
}

async function change(args: string[], context: Context): Promise<void> {
  const { ok, tail } = await configure(args, context);
  if (!ok)
    throw new CommandError({
      code: "openclaw_failed",
      message: `OpenClaw did not change its config: ${tail}`,
      hint: "Run `openclaw doctor`, then retry.",
    });
}

async function currentPolicy(context: Context): Promise<"none" | "ours" | "other"> {
  const { ok, stdout } = await configure(["get", KEY, "--json"], context);
  return !ok || !stdout.includes('"command"') ? "none" : stdout.includes("skill-vettr.mjs") ? "ours" : "other";
}

function foreignPolicy(hint: string): CommandError {
  return new CommandError({
    code: "already_exists",
    message: "OpenClaw has an install policy that is not clawkit's.",
    hint,
  });
}

export async function applyPolicy(scanner: BuiltSkill, force: boolean, context: Context): Promise<void> {
  if (!force && (await currentPolicy(context)) === "other")
    throw foreignPolicy("It can have only one. Pass --force to replace it.");
  const home = homeOf(context);
  mkdirSync(home, { recursive: true, mode: 0o700 });
  copySkill(scanner, home, force);
  // OpenClaw refuses a script that anyone else could rewrite.
  for (const name of readdirSync(home, { recursive: true, encoding: "utf8" }))
    chmodSync(join(home, name), statSync(join(home, name)).mode & 0o755);
  await change(["set", KEY, JSON.stringify(policyFor(scanner, undefined, context)), "--strict-json"], context);
}

export async function removePolicy(context: Context): Promise<void> {
  const current = await currentPolicy(context);
  if (current === "other") throw foreignPolicy(`Turn it off with \`openclaw config set ${KEY}.enabled false\`.`);
  // OpenClaw rejects a write that shrinks its config by half, as removing the whole key can.
  if (current === "ours") await change(["set", `${KEY}.enabled`, "false"], context);
}
