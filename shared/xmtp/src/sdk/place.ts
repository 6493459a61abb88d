import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Context, skillFolder } from "@clawkit/runtime";

/** The newest that loads on glibc 2.36. sdk-package.json and sdk-lock.json pin the same. */
export const SDK_VERSION = "5.5.0";

export const sdkFolder = (context: Context) => join(skillFolder("xmtp", context), `sdk-${SDK_VERSION}`);

export const sdkEntry = (folder: string) => join(folder, "node_modules/@xmtp/node-sdk/dist/index.js");

export const isInstalled = (context: Context) => existsSync(sdkEntry(sdkFolder(context)));
