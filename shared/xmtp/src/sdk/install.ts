import { execFile } from "node:child_process";
import { copyFileSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { CommandError, type Context, hideSecrets, oneLine } from "@clawkit/runtime";
import { makePrivateFolder, withLock } from "@clawkit/runtime/state";
import { checkSdk } from "../host/launch.ts";
import { isInstalled, SDK_VERSION, sdkFolder } from "./place.ts";

const TIMEOUT_MS = 15 * 60_000;
/** What npm needs to find itself, its settings and its registry. No key of ours is among them. */
const FOR_NPM =
  /^(?:PATH|HOME|TMPDIR|NODE_EXTRA_CA_CERTS|SSL_CERT_\w+|XDG_\w+|\w+_proxy|npm_config_(?:registry|cache|userconfig|cafile))$/i;

/** The lock file has each package's hash, and no package's scripts run. */
function npmCi(cwd: string, { env }: Context): Promise<void> {
  const options = {
    cwd,
    timeout: TIMEOUT_MS,
    env: Object.fromEntries(Object.entries(env).filter(([name]) => FOR_NPM.test(name))),
  };
  return new Promise((resolve, reject) => {
    execFile(
      "npm",
      [
        "ci",
        "--ignore-scripts",
        "--no-audit",
        "--no-fund",
        "--no-engine-strict",
        "--no-update-notifier",
        "--loglevel=error",
      ],
      options,
      (error, _, stderr) => {
        if (!error) return resolve();
        const cause =
          error.code === "ENOENT"
            ? "npm is not on the PATH"
            : hideSecrets(oneLine(stderr.trim() || error.message, 400));
        reject(
          new CommandError({
            code: "setup_failed",
            message: `The XMTP SDK could not be installed: ${cause}.`,
            hint: "Put that right, and run `setup` again.",
            retryable: true,
          }),
        );
      },
    );
  });
}

export async function installSdk(again: boolean, context: Context) {
  const folder = sdkFolder(context);
  const installed = await withLock(
    dirname(folder),
    context,
    async () => {
      if (isInstalled(context) && !again) return false;
      // It takes its place only when it is whole.
      const draft = `${folder}.draft`;
      rmSync(draft, { recursive: true, force: true });
      makePrivateFolder(draft);
      copyFileSync(new URL("./sdk-package.json", import.meta.url), join(draft, "package.json"));
      copyFileSync(new URL("./sdk-lock.json", import.meta.url), join(draft, "package-lock.json"));
      context.progress("Downloading the XMTP SDK (80 MB)…");
      await npmCi(draft, context);
      rmSync(folder, { recursive: true, force: true });
      renameSync(draft, folder);
      return true;
    },
    TIMEOUT_MS,
  );
  await checkSdk(context);
  return { data: { sdkVersion: SDK_VERSION, folder, installed } };
}
