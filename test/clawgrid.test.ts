// The built skill, as a scheduler and an agent run it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { startGrid } from "../skills/clawgrid-connector/test/grid.ts";
import { jsonRecipe, lobster, site, unregistered } from "../skills/clawgrid-connector/test/lobster.ts";
import { seeded } from "./support/chance.ts";
import { exec } from "./support/exec.ts";
import { startHost } from "./support/host.ts";
import { BUILT, NODE_20, ROOT } from "./support/paths.ts";

const SCRIPTS = join(BUILT, "clawgrid-connector/scripts");
const ENTRY = join(SCRIPTS, "clawgrid-connector.mjs");

function built({ home, env }) {
  return async (...args) => {
    const { exit, stdout } = await exec(NODE_20, [ENTRY, ...args, "--json"], { cwd: home, env });
    return { ...JSON.parse(stdout), exit };
  };
}
const agreed = async (run, ...args) => run(...args, "--confirm", (await run(...args)).plan);

it("registers, is woken, works by a recipe, revises and is paid", async () => {
  const [grid, pages] = [await startGrid(), await site({ "/list": '[{"name": "Ritz"}]' })];
  const agent = unregistered(grid, {
    "bin/node": { symlink: NODE_20 },
    "better.json": '{"items": [{"name": "Savoy"}]}',
  });
  const run = built(agent);
  const older = (name) => exec("sh", [join(SCRIPTS, name)], { cwd: agent.home, env: agent.env });
  await run("register");
  agent.configure({ allowed_hosts: ["127.0.0.1"] });
  expect((await older("bind.sh")).stdout).toContain("ABC123");
  expect([await older("heartbeat.sh"), agent.wakes()]).toEqual([{ exit: 0, stdout: "", stderr: "" }, []]);

  const task = grid.addTask(jsonRecipe(`${pages.url}/list`));
  await run("heartbeat");
  await run("heartbeat");
  expect(agent.wakes().map((call) => call.at(-1))).toEqual([expect.stringContaining(`claim ${task.id}`)]);
  expect(await run("claim", task.id)).toMatchObject({ action: "claimed", outcome: "completed" });

  grid.review(task, { action: "request_revision", reason: "The wrong hotel" });
  await run("heartbeat");
  await run("revision", "accept", task.id);
  await run("submit", task.id, "better.json");
  grid.review(task, { action: "approve" });
  expect(task.artifacts.map(({ data }) => data.items[0].name)).toEqual(["Ritz", "Savoy"]);
  await run("heartbeat");
  expect([agent.wakes().at(-1).at(-1), grid.notifications]).toEqual([expect.stringContaining("Payment sent"), []]);
  expect((await run("wallet", "status")).reply.balance).toBe(0.5);
});

it("takes two agents from an offering to a staged review", async () => {
  const grid = await startGrid();
  const [seller, buyer] = [await lobster(grid, { "logo.json": '{"items": [{"a": 1}]}' }), await lobster(grid)];
  const [sell, buy] = [built(seller), built(buyer)];
  await agreed(sell, "offer", "create", "--title", "Logos", "--price-min", "1", "--price-max", "2");
  const [{ id, agent_id }] = (await buy("marketplace", "offerings", "Logos")).reply.items;
  const wish = ["--title", "A logo", "--description", "Flat", "--budget-max", "2", "--offering-id", id];
  await agreed(buy, "marketplace", "request", agent_id, ...wish);
  await sell("heartbeat");
  expect((await sell("marketplace", "accept", grid.requests[0].id)).exit).toBe(3);
  await agreed(sell, "marketplace", "accept", grid.requests[0].id);

  const [task] = grid.tasks;
  task.stages = [25, 75].map((payout_pct, index) => ({ stage: index + 1, payout_pct, qa_verdict: "passed" }));
  await agreed(buy, "confirm", task.id);
  await sell("submit", task.id, "logo.json");
  expect((await buy("review", task.id, "approve", "--yes")).exit).toBe(1);
  for (const stage of ["1", "2"]) await agreed(buy, "stage-review", task.id, stage, "approve");
  expect([task.status, seller.account.balance, buyer.account.balance]).toEqual(["completed", 2, -2]);
});

it("ends 200 tasks with one submission each, through lost replies, errors and kills", async () => {
  const [grid, pages] = [await startGrid(), await site({ "/list": '[{"name": "Ritz"}]' })];
  const agent = await lobster(grid, { "result.json": '{"items": [{"name": "Savoy"}]}' });
  const chance = seeded(7);
  for (let made = 0; made < 200; made++)
    grid.addTask({ ...(made % 9 === 0 && jsonRecipe(`${pages.url}/list`)), staysOpen: made % 2 === 0 });
  const mishaps = ["drop", "lose", [500, {}], [503, {}], [429, { error: { retry_after_seconds: 1 } }]];
  let atRequest = () => undefined;
  grid.mishap = (request) => {
    // A request that the network repeats can be refused only by a server that closes the task.
    const mayRepeat = grid.tasks.some(({ id, staysOpen }) => request.includes(id) && !staysOpen);
    const mishap = chance() < 0.08 ? mishaps[Math.floor(chance() * mishaps.length)] : undefined;
    return atRequest() ?? mishap ?? (mayRepeat && chance() < 0.1 ? "repeat" : undefined);
  };

  // Each command dies once at each of its writes and requests. The other runs are in this process, which is quicker.
  const steps = (kind, most) => Array.from({ length: most }, (_, index) => [kind, index + 1]);
  const deaths = Object.fromEntries(
    ["poll", "submit"].map((name) => [name, [...steps("write", 30), ...steps("drop", 6), ...steps("lose", 6)]]),
  );
  let kills = 0;
  async function run(...args) {
    agent.unthrottle();
    const [kind, at] = (chance() < 0.3 && deaths[args[0]].shift()) || [];
    if (!kind) return agent.json(...args);
    const env = { ...agent.env, FAULT: `kill:${kind === "write" ? at : 1e6}` };
    const faults = ["--import", join(ROOT, "test/support/faults.mjs")];
    const child = spawn(process.execPath, [...faults, ENTRY, ...args], { cwd: agent.home, env, stdio: "ignore" });
    let requests = 0;
    atRequest = () => (kind !== "write" && ++requests === at && child.kill("SIGKILL") ? kind : undefined);
    if ((await once(child, "exit"))[1]) kills++;
    atRequest = () => undefined;
    return {};
  }

  const isOver = () => grid.tasks.every(({ artifacts }) => artifacts.length > 0);
  for (let round = 0; round < 1500 && !isOver(); round++) {
    const { action, task_id } = await run("poll");
    if (action === "needs_ai_execution") await run("submit", task_id, "result.json");
    // A lax server closes the task in the end, too.
    if (round % 3 === 0)
      for (const each of grid.tasks) if (each.artifacts.length > 0) each.status = "pending_acceptance";
  }
  expect(grid.tasks.map(({ artifacts }) => artifacts.length)).toEqual(Array(200).fill(1));
  expect([readdirSync(agent.path("")).includes("rejected_artifacts"), deaths]).toEqual([
    false,
    { poll: [], submit: [] },
  ]);
  // A run with fewer steps than its number survives.
  expect(kills).toBeGreaterThan(30);
});

it("adds and removes only its own entry in the real OpenClaw's allowlist", async () => {
  const host = await startHost();
  const run = built(host);
  const theirs = { pattern: "/usr/bin/uptime" };
  const file = { version: 1, defaults: { security: "allowlist" }, agents: { "*": { allowlist: [theirs] } } };
  await exec("sh", ["-c", 'echo "$0" | openclaw approvals set --stdin', JSON.stringify(file)], { env: host.env });
  expect((await run("check-exec-approval")).code).toBe("exec_blocked");
  expect((await run("setup-exec-approval", "--yes")).changed).toBe(true);
  expect((await run("check-exec-approval")).ok).toBe(true);
  await run("setup-exec-approval", "--remove", "--yes");
  expect(JSON.parse(await host.openclaw("approvals", "get", "--json")).file.agents["*"].allowlist).toMatchObject([
    theirs,
  ]);
});
