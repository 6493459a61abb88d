import { execFile } from "node:child_process";
import { delimiter, dirname, join } from "node:path";
import type { Context } from "../context.ts";
import { homeFolder } from "../places.ts";
import { hideSecrets } from "../secrets.ts";
import { oneLine } from "../untrusted.ts";

const TIMEOUT_MS = 120_000;
const USUAL_FOLDERS = [".npm-global/bin", ".local/bin", ".openclaw/bin"];

/** Runs OpenClaw's own command. A scheduler's PATH is short, so its usual folders are tried too. */
export function runOpenClaw(
  args: string[],
  context: Context,
  stdin = "",
): Promise<{ stdout: string; failure?: string }> {
  const more = [
    dirname(process.execPath),
    ...USUAL_FOLDERS.map((folder) => join(homeFolder(context), folder)),
    "/usr/local/bin",
    "/opt/homebrew/bin",
  ];
  const env = { ...context.env, PATH: [context.env.PATH ?? "/usr/bin:/bin", ...more].join(delimiter) };
  return new Promise((resolve) => {
    const child = execFile(
      "openclaw",
      [...args],
      { env, timeout: TIMEOUT_MS, maxBuffer: 2 ** 24 },
      (error, stdout, stderr) => {
        const said =
          error?.code === "ENOENT"
            ? "openclaw is not on the PATH"
            : (stderr.trim() || stdout.trim()).split("\n").slice(-3).join(" ");
        resolve({ stdout, failure: error ? hideSecrets(oneLine(said || "openclaw did not finish", 300)) : undefined });
      },
    );
    child.stdin?.on("error", () => {}).end(stdin);
  });
}
