import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Context } from "./context.ts";

type Place = Pick<Context, "cwd" | "env">;

export function homeFolder({ env }: Place): string {
  return env.HOME ?? homedir();
}

/** Where OpenClaw keeps its state. */
export function stateFolder(context: Context): string {
  const { OPENCLAW_STATE_DIR: folder, OPENCLAW_PROFILE: profile = "default" } = context.env;
  if (folder) return resolvePath(folder, context);
  return join(homeFolder(context), profile === "default" ? ".openclaw" : `.openclaw-${profile}`);
}

/** A skill's own state, which outlives its updates. */
export function skillFolder(name: string, context: Context): string {
  return join(stateFolder(context), "clawkit", name);
}

/** Resolves a path that a user wrote. A shell leaves the `~` in `--to=~/x` alone, and a config has no shell. */
export function resolvePath(path: string, context: Place): string {
  return /^~(\/|$)/.test(path) ? join(homeFolder(context), path.slice(1)) : resolve(context.cwd, path);
}

/** A built skill's script. Only code in its `lib/` can know that. */
export const entryOf = (skill: string) => join(dirname(fileURLToPath(import.meta.url)), "..", `${skill}.mjs`);

/** A command in full, for the owner to paste into their own terminal. */
export const ownersLine = (skill: string, words: string) =>
  `node '${entryOf(skill).replaceAll("'", "'\\''")}' ${words}`;
