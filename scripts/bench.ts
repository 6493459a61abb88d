// Measures the built skills against what Node and the usual tools take, in one run.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { benchHeartbeat } from "./bench/clawgrid.ts";
import { benchFiles } from "./bench/files.ts";
import { benchPlugin } from "./bench/plugin.ts";
import { benchScanners } from "./bench/scanners.ts";
import { benchHelp } from "./bench/startup.ts";
import { benchListing } from "./bench/tmux.ts";
import { benchWallet } from "./bench/wallet.ts";

const options = { node: { type: "string" }, only: { type: "string" } } as const;
const { values, positionals } = parseArgs({ allowPositionals: true, options });
const node = values.node ?? process.execPath;
const scratch = mkdtempSync(join(tmpdir(), "clawkit-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

const parts = Object.entries({
  scanners: () => benchScanners(node, scratch, positionals[0]),
  files: () => benchFiles(node, scratch),
  clawgrid: () => benchHeartbeat(node, scratch),
  help: () => benchHelp(node),
  plugin: () => benchPlugin(node, scratch),
  tmux: () => benchListing(node, scratch),
  wallet: () => benchWallet(node, scratch),
});
const chosen = parts.filter(([name]) => name === (values.only ?? name));
if (chosen.length === 0) {
  console.error(`--only must be one of: ${parts.map(([name]) => name).join(", ")}.`);
  process.exit(2);
}
const version = spawnSync(node, ["--version"], { encoding: "utf8" }).stdout.trim();
console.log(`Node ${version} on ${cpus().length} cores of ${cpus()[0]?.model.trim()}`);
for (const [, measure] of chosen) {
  console.log();
  await measure();
}
