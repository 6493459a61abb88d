import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** The build and the test tools need Node 24, which is a dev dependency. What they build runs on Node 20. */
export const NODE_24 = join(ROOT, "node_modules/node/bin/node");

export const CLAWHUB = join(ROOT, "scripts/node_modules/clawhub/bin/clawdhub.js");

/**
 * Runs a program to its end, and ends this process with its exit code if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function run(program, args, options = {}) {
  const { error, status } = spawnSync(program, args, { cwd: ROOT, stdio: "inherit", ...options });
  if (error) console.error(`Could not start ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Set-up talks on stderr, so that `npm start -s -- lint --json` prints JSON alone. */
export const ON_STDERR = /** @type {import("node:child_process").StdioOptions} */ (["ignore", 2, 2]);
