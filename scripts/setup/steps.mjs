import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { NODE_24, ON_STDERR, ROOT, run } from "./process.mjs";
import { sourceFiles, unlessUnchanged } from "./stamp.mjs";

const sources = () =>
  ["package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml", "cli", "plugins", "scripts", "shared", "skills"].flatMap(
    sourceFiles,
  );

/**
 * Runs the pnpm that package.json pins.
 * @param {string[]} args
 */
export function pnpm(args) {
  const { packageManager } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  // pnpm calls `prepare` in turn; the variable tells that call that set-up is already under way.
  // And an outer `npm pack --dry-run` or `npm install --global` says nothing about this install.
  const env = { ...process.env, CLAWKIT_SETUP: "1", npm_config_dry_run: "false", npm_config_global: "false" };
  run("npx", ["--yes", packageManager, ...args], { stdio: ON_STDERR, env });
}

/**
 * Installs the dependencies. OpenClaw is large, so only the tests ask for it.
 * @param {"build" | "tests"} purpose
 */
export function install(purpose) {
  const manifests = () => [
    "test/package.json",
    ...sources().filter((file) => /^(package\.json|pnpm-.*\.yaml)$/.test(basename(file))),
  ];
  // Every package is still checked against the lockfile's hash. Asking the registry about each again takes a minute.
  const frozen = ["install", "--frozen-lockfile", "--trust-lockfile", "--yes"];
  unlessUnchanged("install", manifests, () => pnpm([...frozen, "--filter", "!@clawkit/e2e"]));
  if (purpose === "tests") unlessUnchanged("install-tests", manifests, () => pnpm(frozen));
}

export function build() {
  install("build");
  unlessUnchanged(
    "build",
    () => ["test/package.json", ...sources(), ...sourceFiles("dist")],
    () => run(NODE_24, ["scripts/build.ts"], { stdio: ON_STDERR }),
  );
}
