import { pathToFileURL } from "node:url";
import { CommandError, oneLine } from "@clawkit/runtime";
import { sdkEntry } from "./place.ts";

export type Sdk = typeof import("@xmtp/node-sdk");

/** The SDK blames npm whenever its native part does not load, and buries the reason. */
export function bindingFault(error: unknown): { cause: string; hint: string } {
  const messages: string[] = [];
  for (let each = error; each instanceof Error && messages.length < 20; each = each.cause) messages.push(each.message);
  const [, glibc] = /GLIBC_([\d.]+)' not found/.exec(messages.join()) ?? [];
  if (glibc)
    return {
      cause: `it needs glibc ${glibc}, which is newer than this system's`,
      hint: "Use a newer system, such as Debian 12 or Ubuntu 22.04.",
    };
  const reason = messages.find(
    (message) => !/^(?:Cannot find (?:native binding|module)|Failed to load native)/.test(message),
  );
  const cause = reason
    ? oneLine(reason, 300)
    : `it has no binary for ${process.platform} on ${process.arch}, or that file is missing`;
  return { cause, hint: "Run `setup --reinstall`. If that does not help, XMTP cannot run on this system." };
}

export async function loadSdk(folder: string): Promise<Sdk> {
  try {
    return await import(pathToFileURL(sdkEntry(folder)).href);
  } catch (error) {
    const { cause, hint } = bindingFault(error);
    throw new CommandError({ code: "sdk_unusable", message: `The XMTP SDK cannot load: ${cause}.`, hint });
  }
}
