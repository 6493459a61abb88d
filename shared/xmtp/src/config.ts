import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  type Context,
  homeFolder,
  readJsonFile,
  resolvePath,
  type Static,
  skillFolder,
  validate,
} from "@clawkit/runtime";
import { XmtpConfig } from "./settings.ts";

export type Config = Static<typeof XmtpConfig>;

/** Holds the key, the mandates and the databases, as WachAI's own tool lays them out. */
export function storageFolder(context: Context): string {
  const { WACHAI_STORAGE_DIR: folder } = context.env;
  return folder ? resolvePath(folder, context) : join(homeFolder(context), ".wachai");
}

export const configPath = (context: Context) => join(skillFolder("xmtp", context), "config.json");

export async function loadConfig(context: Context): Promise<Config> {
  const path = configPath(context);
  const wording = {
    code: "bad_config",
    hint: "Ask the owner to correct it.",
    name: (place: string) => (place ? `In ${path}, "${place}"` : path),
  };
  return existsSync(path) ? validate(XmtpConfig, readJsonFile(path), wording) : {};
}
