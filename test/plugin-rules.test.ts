// The built plugin in a stand-in for the gateway, for the cases that would each cost the real one seconds.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { jsonService, scratch, under, writeTree } from "@clawkit/testing";
import { expect, it, onTestFinished, vi } from "vitest";
import { startGrid } from "../skills/clawgrid-connector/test/grid.ts";
import { exec } from "./support/exec.ts";
import { ROOT } from "./support/paths.ts";

const rootDir = join(ROOT, "dist/plugins/clawkit");
const FILES = `node ${rootDir}/skills/file-manager/scripts/file-manager.mjs`;
const WALLET = `${rootDir}/skills/wallet/scripts`;

async function load(tree = {}, config = {}, pluginConfig = {}) {
  const home = scratch(tree);
  const workspace = writeTree(join(home, ".openclaw/workspace"), {});
  vi.stubEnv("HOME", home);
  const [tools, hooks, commands, warnings, wakes] = [{}, {}, {}, [], []];
  let service;
  (await import(join(rootDir, "index.mjs"))).default.register({
    rootDir,
    config,
    pluginConfig,
    logger: { warn: (text) => warnings.push(text) },
    runtime: {
      agent: { resolveAgentWorkspaceDir: () => workspace },
      system: { enqueueSystemEvent: (text, { sessionKey }) => wakes.push({ text, sessionKey }), requestHeartbeat() {} },
    },
    registerTool: (make, { name }) => Object.assign(tools, { [name]: make({}) }),
    registerCommand: ({ name, handler }) => Object.assign(commands, { [name]: handler }),
    registerService: (given) => (service = given),
    on: (name, handler) => Object.assign(hooks, { [name]: handler }),
  });
  onTestFinished(() => service.stop().then(vi.unstubAllEnvs));
  const rule = (toolName, params) => hooks.before_tool_call({ toolName, params }, {});
  return { home, workspace, tools, hooks, commands, warnings, wakes, service, rule };
}

const children = () => readFileSync(`/proc/${process.pid}/task/${process.pid}/children`, "utf8").trim();

it("registers without starting a skill, and holds none of their libraries", async () => {
  await vi.waitUntil(() => !children());
  const { tools } = await load();
  expect([Object.keys(tools).length > 0, children()]).toEqual([true, ""]);
  expect(readFileSync(join(rootDir, "THIRD_PARTY_NOTICES.txt"), "utf8")).not.toMatch(/viem|xmtp|tree-sitter|undici/);
});

it("asks about a shell line that confirms, and about no other", async () => {
  const { rule } = await load();
  const lines = {
    [`node ${WALLET}/sign-messages --message hi`]: true,
    [`cd ${WALLET} && node transfer base 0x1 1 --yes`]: true,
    [`sh -c '${FILES} delete a --ex""ec'`]: true,
    [`F=--yes; ${FILES} delete a $F`]: true,
    "npm start -- wallet send --yes": true,
    "nice wachai sign x --yes": true,
    "clawkit $SKILL send --yes": true,
    [`${FILES} delete a`]: false,
    [`${FILES} search -- --exec`]: false,
    "git -C ~/src/clawkit push --force": false,
    "node cli.mjs build --mode production": false,
    "node setup.js --force": false,
    "cd clawkit && npx --yes prettier .": false,
    "grep -rn wachai .": false,
  };
  const asked = {};
  for (const command of Object.keys(lines)) asked[command] = !!(await rule("exec", { command }))?.requireApproval;
  expect(asked).toEqual(lines);
  expect(await rule("exec", { command: "node transfer base 0x1 1 --yes", workdir: WALLET })).toHaveProperty(
    "requireApproval",
  );
});

it("lets an approved shell line do only what was shown, in the folder where it was shown", async () => {
  const tree = { "Documents/a.tmp": "", ".openclaw/workspace/w.tmp": "" };
  const { home, rule } = await load(tree, { agents: { defaults: { cwd: "~/Documents" } } });
  const approved = async () => {
    const { params, requireApproval } = await rule("exec", { command: `${FILES} delete --exec -- '*.tmp'` });
    expect(requireApproval.description).toMatch(/^It runs: .*Documents\/a\.tmp/);
    return () => exec("sh", ["-c", params.command], { cwd: params.workdir, env: process.env });
  };
  const run = await approved();
  writeTree(home, { "Documents/b.tmp": "" });
  expect(await run()).toMatchObject({ exit: 1, stderr: expect.stringContaining("has changed") });
  expect(await (await approved())()).toMatchObject({ exit: 0 });
  expect([readdirSync(join(home, "Documents")), existsSync(join(home, ".openclaw/workspace/w.tmp"))]).toEqual([
    [],
    true,
  ]);
});

it("previews a line under each of the script's names, but not for another machine", async () => {
  const { rule } = await load({ ".openclaw/workspace/b.txt": "" });
  const shown = async (params) => (await rule("exec", params)).requireApproval.description;
  for (const program of ["clawkit files", "file-secure"])
    expect(await shown({ command: `${program} delete b.txt --exec` })).toContain("workspace/b.txt");
  expect(await shown({ command: "file-secure delete b.txt --exec", host: "node" })).toContain("No preview");
});

it("refuses an option that stands beside args, and asks nobody", async () => {
  const { tools, rule } = await load({ ".openclaw/workspace/new.log": "" });
  const params = { command: "delete", args: { paths: ["*.log"] }, olderThan: "30d" };
  expect(await rule("clawkit_file_manager", params)).toBeUndefined();
  expect(await tools.clawkit_file_manager.execute("1", params)).toMatchObject({
    isError: true,
    content: [{ text: expect.stringMatching(/olderThan.*inside args.*properties/s) }],
  });
});

it("holds an install that needs review until the owner has listed it", async () => {
  const skill = { "SKILL.md": "---\nname: sums\ndescription: Sums\n---\nRun a.js", "a.js": "eval(process.argv[2]);" };
  const decide = async (pluginConfig) => {
    const { home, hooks } = await load(under("sums", skill), {}, pluginConfig);
    return hooks.before_install({ targetName: "sums", sourcePath: join(home, "sums") });
  };
  expect(await decide({})).toMatchObject({ block: true, blockReason: expect.stringContaining("config.reviewed") });
  expect(await decide({ reviewed: ["sums"] })).not.toHaveProperty("block");
});

it("leaves off a skill that the owner turned off in OpenClaw, and says when a key cannot be used", async () => {
  const entries = { "file-manager": { enabled: false }, venice: { apiKey: { source: "file", id: "key" } } };
  const { tools, warnings } = await load({}, { skills: { entries } }, { skills: { venice: { enabled: true } } });
  expect([tools.clawkit_file_manager, warnings]).toEqual([undefined, [expect.stringContaining("VENICE_API_KEY")]]);
});

it("wakes the system's agent, and among several with none chosen runs no service", async () => {
  const grid = await startGrid();
  const env = { CLAWGRID_BASE_URL: grid.url };
  const start = async (defaults) => {
    const agents = { entries: { guest: {}, ops: {} }, defaults };
    const plugin = await load({}, { agents }, { skills: { "clawgrid-connector": { enabled: true, env } } });
    await plugin.tools.clawkit_clawgrid_connector.execute("1", { command: "register" });
    plugin.service.start();
    return plugin;
  };
  expect((await start({})).warnings).toEqual([expect.stringContaining("sessionKey")]);
  grid.addTask({ title: "Hotel prices" });
  const { wakes } = await start({ systemAgent: { agentId: "ops" } });
  await vi.waitUntil(() => wakes.length, { timeout: 60_000 });
  expect(wakes).toEqual([{ sessionKey: "agent:ops:main", text: expect.stringContaining("Hotel prices") }]);
});

it("ends a call that is cancelled, and leaves no process once it has stopped", async () => {
  const waiting = [];
  const { url } = await jsonService({ "*": () => new Promise((answer) => waiting.push(answer)) });
  const env = { VENICE_BASE_URL: url, VENICE_API_KEY: "an-example-key" };
  const { tools, service } = await load({}, {}, { skills: { venice: { enabled: true, env } } });
  const cancel = new AbortController();
  const [cancelled, slow] = [cancel.signal, undefined].map((signal) =>
    tools.clawkit_venice.execute("1", { command: "models" }, signal),
  );
  await vi.waitUntil(() => waiting.length === 2, { timeout: 30_000 });
  cancel.abort();
  expect((await cancelled).content[0].text).toContain("cancelled");
  await service.stop();
  for (const answer of waiting) answer({ data: [] });
  expect(await slow).toMatchObject({ isError: false });
  await vi.waitUntil(() => !children(), { timeout: 30_000 });
});
