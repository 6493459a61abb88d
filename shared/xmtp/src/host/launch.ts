import { fork } from "node:child_process";
import { CommandError, type Context, type Problem } from "@clawkit/runtime";
import { isInstalled, sdkFolder } from "../sdk/place.ts";
import type { Charter } from "./wire.ts";

const FOR_HOST = /^(?:TMPDIR|SSL_CERT_\w+|LD_LIBRARY_PATH|\w+_proxy)$/i;

export function requireSdk(context: Context): void {
  if (isInstalled(context)) return;
  throw new CommandError({
    code: "setup_needed",
    message: "This needs the XMTP SDK, which is not installed.",
    hint: "If the owner agrees to an 80 MB download, run `setup` once.",
  });
}

/** Starts a host, and waits until it listens or has found that another does. It outlives us if others are using it. */
export function launch(identity: Charter["identity"], context: Context): Promise<void> {
  const env = Object.fromEntries(Object.entries(context.env).filter(([name]) => FOR_HOST.test(name)));
  const child = fork(new URL("./xmtp-host.ts", import.meta.url), [], {
    cwd: "/",
    env,
    execArgv: [],
    detached: true,
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
  return new Promise((resolve, reject) => {
    const died = (how: unknown) =>
      reject(
        new CommandError({
          code: "sdk_unusable",
          message: `The XMTP SDK's process ended as it started (${how}).`,
          hint: "Run `setup --reinstall`.",
        }),
      );
    child.once("error", died).once("close", (code, signal) => died(signal ?? code));
    child.once("message", ({ problem }: { problem?: Problem }) => {
      child.unref();
      if (problem) reject(new CommandError(problem));
      else resolve();
    });
    child.send({ sdk: sdkFolder(context), identity } satisfies Charter);
  });
}

export const checkSdk = (context: Context) => launch(undefined, context);
