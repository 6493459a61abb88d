import { join } from "node:path";
import { type Context, homeFolder, readSettings, resolvePath, type Static, skillFolder } from "@clawkit/runtime";
import { XmtpConfig } from "./settings.ts";

export type Config = Static<typeof XmtpConfig>;

/** Holds the key, the mandates and the databases, as WachAI's own tool lays them out. */
export function storageFolder(context: Context): string {
  const { WACHAI_STORAGE_DIR: folder } = context.env;
  return folder ? resolvePath(folder, context) : join(homeFolder(context), ".wachai");
}

export const configPath = (context: Context) => join(skillFolder("xmtp", context), "config.json");

export const loadConfig = (context: Context): Promise<Config> => readSettings(XmtpConfig, configPath(context));
