// What `npm start`, `npm test` and the other npm scripts do. It needs nothing but Node 20 and npm.
import { delimiter, dirname, join, sep } from "node:path";
import { CLAWHUB, NODE_24, ROOT, run } from "./setup/process.mjs";
import { build, install, pnpm } from "./setup/steps.mjs";

const [task = "", ...args] = process.argv.slice(2);

// npm puts this checkout's tools first on the PATH, Node 24 among them. `clawkit doctor` must see the user's own.
const userPath = (process.env.PATH ?? "")
  .split(delimiter)
  .filter((folder) => !folder.startsWith(join(ROOT, "node_modules") + sep))
  .join(delimiter);
const asUser = { cwd: process.env.INIT_CWD ?? process.cwd(), env: { ...process.env, PATH: userPath } };

/**
 * Runs a dev dependency's command on Node 24.
 * @param {string} name
 * @param {string[]} toolArgs
 */
function tool(name, toolArgs) {
  const env = { ...process.env, PATH: dirname(NODE_24) + delimiter + userPath };
  run(join(ROOT, "node_modules/.bin", name), toolArgs, { env });
}

/** @param {string} script */
function buildThen(script) {
  build();
  run(NODE_24, [join(ROOT, "scripts", script), ...args], asUser);
}

/** @param {string[]} vitestArgs */
function test(vitestArgs) {
  install("tests");
  build();
  tool("vitest", ["run", ...vitestArgs]);
}

/** @type {Record<string, () => void>} */
const tasks = {
  start() {
    if (args.length === 0) return buildThen("start.ts");
    build();
    run("node", [join(ROOT, "dist/cli.mjs"), ...args], asUser);
  },
  test: () => test(args),
  generate: () => test(["generated", "stored", "--update"]),
  check() {
    install("build");
    tool("biome", ["ci", "--error-on-warnings"]);
    tool("tsc", []);
  },
  format() {
    install("build");
    tool("biome", ["check", "--write"]);
  },
  changeset() {
    install("build");
    tool("changeset", args);
  },
  clawhub() {
    install("build");
    run(NODE_24, [CLAWHUB, ...args], asUser);
  },
  bench() {
    install("tests");
    buildThen("bench.ts");
  },
  release: () => buildThen("release.ts"),
  pnpm: () => pnpm(args),
  prepare() {
    if (!process.env.CLAWKIT_SETUP) build();
  },
};

const chosen = tasks[task];
if (!chosen) throw new Error(`No task "${task}". The tasks are: ${Object.keys(tasks).join(", ")}.`);
chosen();
