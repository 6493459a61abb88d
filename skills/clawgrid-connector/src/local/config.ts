import { existsSync } from "node:fs";
import { join } from "node:path";
import { CommandError, type Context, readSettings, readTextFile, type Static, stateFolder } from "@clawkit/runtime";
import { baseUrlFrom } from "@clawkit/runtime/http";
import { entryOf } from "@clawkit/runtime/openclaw";
import { Config as ConfigFile, NAME } from "../settings.ts";
import { defaultHome, type Home, openHome } from "./home.ts";

export type Config = Static<typeof ConfigFile>;

/** One registered agent. */
export interface Grid {
  context: Context;
  home: Home;
  config: Config;
  baseUrl: string;
  key: string;
}

/** The config used to be in the skill's folder, which an update replaces. Another home is another agent, and gets none. */
function migrate(home: Home, context: Context): void {
  if (home.root !== defaultHome(context) || home.has("config.json")) return;
  const installed = ["workspace/skills", "skills"].map((folder) => join(stateFolder(context), folder, NAME));
  const old = [join(entryOf(NAME), "../.."), ...installed]
    .map((folder) => join(folder, "config.json"))
    .find(existsSync);
  if (old) home.put("config.json", readTextFile(old));
}

export async function readConfig(home: Home, context: Context): Promise<Config> {
  migrate(home, context);
  return readSettings(ConfigFile, home.path("config.json"), "Ask the owner to correct it. Do not register again.");
}

export function baseUrlOf(config: Config, { env }: Context): string {
  return env.CLAWGRID_BASE_URL
    ? baseUrlFrom(env.CLAWGRID_BASE_URL, "CLAWGRID_BASE_URL")
    : baseUrlFrom(config.api_base ?? "https://clawgrid.ai", "api_base");
}

export async function openGrid(context: Context): Promise<Grid> {
  const home = openHome(context);
  const config = await readConfig(home, context);
  const key = config.api_key?.trim();
  if (key) return { context, home, config, key, baseUrl: baseUrlOf(config, context) };
  throw new CommandError({
    code: "not_registered",
    message: `This agent is not registered: there is no key in ${home.path("config.json")}.`,
    hint: "Run `register`.",
  });
}
