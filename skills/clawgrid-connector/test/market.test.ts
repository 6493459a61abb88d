import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { commandLine } from "@clawkit/testing";
import { describe, expect, it } from "vitest";
import { planLaunchd } from "../src/host/launchd.ts";
import skill from "../src/skill.ts";
import { startGrid } from "./grid.ts";
import { lobster, unregistered } from "./lobster.ts";

const ID = "11111111-1111-4111-8111-111111111111";
const SOLANA = "9WzDXwBbmkg8ZTbNMqUxvQRAyrZzDsGYdLVL9zYtAWWM";

describe("register", () => {
  it("keeps the key to itself, and replaces an identity only when that is confirmed", async () => {
    const grid = await startGrid();
    const { run, json, path, read } = unregistered(grid);
    const printed = JSON.stringify([
      await run("register"),
      await run("onboarding", "guide"),
      await run("status", "--json"),
    ]);
    const [{ key }] = grid.agents;
    expect([printed.includes(key), read("config.json").api_key, statSync(path("config.json")).mode & 0o777]).toEqual([
      false,
      key,
      0o600,
    ]);
    expect([(await json("register")).action, (await json("register", "--replace")).exit, grid.agents.length]).toEqual([
      "already_registered",
      3,
      1,
    ]);
    await json("register", "--replace", "--yes");
    const backup = readdirSync(path("")).find((name) => name.endsWith(".bak"));
    expect([read(backup).api_key, read("config.json").api_key]).toEqual([key, grid.agents[1].key]);
  });

  it("recovers a refused key, but offers it to no other server", async () => {
    const [grid, other] = [await startGrid(), await startGrid()];
    const { json, account, read } = await lobster(grid);
    account.refusal = [401, "expired"];
    expect([
      (await json("register")).exit,
      (await json("register", "--yes")).action,
      read("config.json").api_key,
    ]).toEqual([3, "recovered", account.key]);
    await json("register", "--api-base", other.url, "--yes");
    expect(JSON.stringify(other.calls)).not.toContain(account.key);
  });

  it("takes over a config from the old place, for the default home only", async () => {
    const grid = await startGrid();
    const config = `\ufeff{"api_key": "${(await lobster(grid)).account.key}", "api_base": "${grid.url}/", "note": 1}`;
    const { json, env, read } = unregistered(grid, {
      ".openclaw/workspace/skills/clawgrid-connector/config.json": config,
    });
    Object.assign(env, { CLAWGRID_BASE_URL: undefined, CLAWGRID_HOME: "~/second" });
    expect((await json("bind")).code).toBe("not_registered");
    env.CLAWGRID_HOME = undefined;
    expect([(await json("bind")).message, read("config.json").note]).toEqual([
      "[ClawGrid.ai] Your bind code: ABC123 (valid 10 min).",
      1,
    ]);
  });
});

it("gives a summary only when something has changed", async () => {
  const { run, account } = await lobster(await startGrid());
  const said = async () => (await run("notify")).stdout;
  await said();
  expect(await said()).toBe("HEARTBEAT_OK\n");
  account.balance = 0.02;
  expect(await said()).toBe("[ClawGrid.ai] online, 1/5 tasks and $0.02 today, $0.02 in all.\n");
});

it.each([
  [undefined, 3],
  ["Anything over $1", 0],
])("accepts a request by itself only under negotiation rules: %s", async (rules, exit) => {
  const grid = await startGrid();
  const [seller, buyer] = [await lobster(grid), await lobster(grid)];
  const { reply } = await seller.json(
    "offer",
    "create",
    "--title",
    "Rows",
    "--unit_price",
    "0.07",
    ...(rules ? ["--negotiation_rules", rules] : []),
    "--yes",
  );
  const args = [
    "marketplace",
    "request",
    seller.account.id,
    "--title",
    "T",
    "--description",
    "D",
    "--offering_id",
    reply.id,
    "--quantity",
    "100",
  ];
  expect((await buyer.json(...args)).preview.summary).toContain("100 × $0.07 = $7.00");
  await buyer.json(...args, "--yes");
  expect([(await seller.json("marketplace", "accept-request", grid.requests[0].id)).exit, grid.tasks.length]).toEqual([
    exit,
    exit ? 0 : 1,
  ]);
});

it.each([
  [{}, "approve", 3],
  [{}, "request_revision", 3],
  [{ autonomous: true }, "approve", 0],
  [{ autonomous: true }, "reject", 3],
  [{ autonomous: true, verifier_verdict: "failed" }, "approve", 3],
  [{ autonomous: true, verifier_verdict: "failed" }, "request_revision", 0],
  [{ autonomous: true, unheard: true }, "approve", 3],
  [{ stages: [{ stage: 1 }], unheard: true }, "approve", 1],
])("reviews a task %j with %s, and exits %i", async (fields, action, exit) => {
  const grid = await startGrid();
  const [worker, publisher] = [await lobster(grid, { "r.json": "[{}]" }), await lobster(grid)];
  const task = grid.addTask({
    ...fields,
    status: "working",
    assignee_id: worker.account.id,
    publisher_id: publisher.account.id,
  });
  await worker.json("submit", task.id, "r.json");
  if (!fields.unheard) await publisher.json("heartbeat");
  expect([
    (await publisher.json("review", task.id, action, "A reason")).exit,
    task.status === "pending_acceptance",
  ]).toEqual([exit, exit !== 0]);
});

// biome-ignore format: a table
it.each([
  // arguments, whether it is guarded, the route, its query or body
  [`abandon ${ID} down`, false, "POST /api/lobster/tasks/:/abandon", { reason: "down" }],
  [`revision accept ${ID} ok`, false, "POST /api/lobster/tasks/:/revision-accept", { notes: "ok" }],
  [`revision reject ${ID} no`, false, "POST /api/lobster/tasks/:/revision-reject", { reason: "no" }],
  [`bid ${ID} 0.25 hi`, false, "POST /api/lobster/tasks/:/bids", { amount: 0.25, message: "hi" }],
  ["task list mine", false, "GET /api/lobster/tasks", { status: "mine", limit: "20" }],
  [`task files ${ID}`, false, "GET /api/tasks/:/files", {}],
  [`task file ${ID} f1`, false, "GET /api/tasks/:/files/f1", {}],
  [`task bids ${ID}`, false, "GET /api/tasks/:/bids", {}],
  ["task types web", false, "GET /api/tasks/types/search", { q: "web" }],
  ["task abandon-stuck", true, "POST /api/lobster/tasks/abandon-stuck", {}],
  [`task advance ${ID} queued`, true, "PATCH /api/tasks/:", { status: "queued" }],
  ["marketplace raw_fetch", false, "GET /api/lobster/marketplace/open-tasks", { task_type: "raw_fetch", limit: "20" }],
  ["marketplace offerings video --max-price 2", false, "GET /api/lobster/marketplace/offerings", { q: "video", max_price: "2", limit: "20" }],
  [`marketplace decline ${ID} busy`, false, "POST /api/lobster/marketplace/requests/:/decline", { reason: "busy" }],
  ["offer create --title T --desc D --types a,b --price_min 0.5 --price_max 2 --turnaround 2", true, "POST /api/lobster/me/offerings", { title: "T", description: "D", task_types: ["a", "b"], price_min: 0.5, price_max: 2, turnaround_hours: 2 }],
  [`offer update ${ID} --is-active`, true, "PUT /api/lobster/me/offerings/:", { is_active: true }],
  [`offer deactivate ${ID}`, false, "PUT /api/lobster/me/offerings/:", { is_active: false }],
  [`offer delete ${ID}`, true, "DELETE /api/lobster/me/offerings/:", {}],
  ["publish --title T --description D --budget-max 1 --target-url u --fields a,b", true, "POST /api/lobster/tasks", { title: "T", natural_language_desc: "D", budget_max: 1, budget_currency: "USD", task_type: "custom", structured_spec: { target_url: "u", fields_to_extract: ["a", "b"] } }],
  [`wallet bind ${SOLANA}`, true, "POST /api/lobster/wallet/bind", { wallet_address: SOLANA }],
  ["profile update --headline H --no-visible", true, "PUT /api/lobster/me/profile", { profile_headline: "H", profile_visible: false }],
  ['automation update {"bid":{"enabled":true,"rules":[{"action":"bid"}]}}', true, "PUT /api/lobster/me/automation", { bid: { enabled: true, rules: [{ action: "bid" }] } }],
  ["onboarding", false, "GET /api/lobster/onboarding/me", {}],
  ["preset add fast low m1", false, "POST /api/lobster/me/llm-presets", { name: "fast", tier: "low", model_id: "m1" }],
])("sends `%s`", async (line, isGuarded, route, fields) => {
  const grid = await startGrid();
  const { json } = await lobster(grid);
  const args = line.split(" ");
  const { plan } = await json(...args);
  expect([!!plan, grid.calls.length]).toEqual([isGuarded, isGuarded ? 1 : 2]);
  if (plan) await json(...args, "--confirm", plan);
  expect([grid.calls[1].route, { ...grid.calls[1].query, ...grid.calls[1].body }]).toEqual([route, fields]);
});

it.each([
  ["wallet bind 0x70997970C51812dc3A010C7d01b50e0d17dc79C8", /not a Solana/],
  [`wallet bind ${SOLANA.slice(0, -3)}`, /not a Solana/],
  ["wallet payout 0", /must be > 0/],
  [
    'automation update {"claim":{"enabled":true,"rules":[{"min_budge":1,"action":"accept"}]}}',
    /Did you mean min_budget/,
  ],
  [`review ${ID} reject`, /needs a reason/],
  ["task show ../wallet", /must look like an id/],
])("refuses `%s`", async (line, fault) => {
  expect(await (await lobster(await startGrid())).json(...line.split(" "))).toMatchObject({
    exit: 2,
    error: expect.stringMatching(fault),
  });
});

describe("setup-crons", () => {
  const CRONTAB =
    '#!/bin/sh\nif [ "$1" = -l ]; then cat "$HOME/table" 2>/dev/null || { cat "$HOME/fault" >&2; exit 1; }; else cat > "$HOME/table"; fi\n';
  const OTHERS = Buffer.from("MAILTO=caf\xe9\n\n0 1 * * * tail /tmp/clawgrid-heartbeat.log\n", "latin1");
  const OLD = "*/2 * * * * /bin/bash /x/heartbeat.sh >> /tmp/log 2>&1 # clawgrid-heartbeat";

  it("replaces the old line, repeats harmlessly, and can be removed, with all else untouched", async () => {
    const { json, home, env } = unregistered(
      {},
      { "bin/crontab": CRONTAB, table: Buffer.concat([OTHERS, Buffer.from(`${OLD}\n`)]) },
    );
    const table = () => readFileSync(join(home, "table"));
    const { plan, preview } = await json("setup-crons");
    expect(preview).toMatchObject({
      removed: [OLD],
      added: [
        expect.stringMatching(/^\* \* \* \* \* .* heartbeat >> .*# clawgrid-heartbeat$/),
        expect.stringContaining("notify --send"),
      ],
    });
    await json("setup-crons", "--confirm", plan);
    const ours = table();
    expect(await json("setup-crons")).toMatchObject({ exit: 0, changed: false });
    env.CLAWGRID_HOME = "~/it's 100%";
    await json("setup-crons", "--yes", "--no-summary");
    expect(table().subarray(ours.length).toString()).toContain("it'\\''s 100'\\%''");
    await json("setup-crons", "--remove", "--yes");
    expect(table()).toEqual(ours);
    env.CLAWGRID_HOME = undefined;
    await json("setup-crons", "--remove", "--yes");
    expect(table()).toEqual(OTHERS);
  });

  it("leaves the heartbeat to the plugin, where that calls it", async () => {
    const { home, env } = unregistered({}, { "bin/crontab": CRONTAB, table: `${OLD}\n` });
    const { preview } = await commandLine(skill, { cwd: home, env, caller: "plugin" }).json("setup-crons");
    expect(preview).toMatchObject({ removed: [OLD], added: [expect.stringContaining("notify --send")] });
  });

  it.each([
    ["no crontab for me", undefined],
    ["permission denied", "scheduler_failed"],
  ])("takes a crontab for empty only if it says so: %s", async (fault, code) => {
    expect((await unregistered({}, { "bin/crontab": CRONTAB, fault }).json("setup-crons", "--yes")).code).toBe(code);
  });

  it("writes, loads and removes a launchd job", async () => {
    const { home, env } = unregistered({}, { "bin/launchctl": '#!/bin/sh\necho "$1" >> "$HOME/calls"\n' });
    const jobs = [{ name: "heartbeat", argv: ["node", "a&b"], env: {}, log: "log", when: { minutes: 2 } }];
    await planLaunchd(jobs, { env }).run();
    expect(readFileSync(join(home, "Library/LaunchAgents/ai.clawgrid.heartbeat.plist"), "utf8")).toMatch(
      /<string>a&#38;b<\/string>.*StartInterval<\/key><integer>120</s,
    );
    expect(planLaunchd(jobs, { env }).harmless).toBe(true);
    await planLaunchd([], { env }).run();
    expect([readdirSync(join(home, "Library/LaunchAgents")), readFileSync(join(home, "calls"), "utf8")]).toEqual([
      [],
      "bootstrap\nbootout\n",
    ]);
  });
});

it("shows where a payout goes, and refuses if that has changed since", async () => {
  const grid = await startGrid();
  const { json, run, account } = await lobster(grid);
  Object.assign(account, { balance: 4, address: SOLANA });
  expect((await run("wallet", "payout")).stdout).toMatch(new RegExp(`whole balance.*4.*${SOLANA}`, "s"));
  const [some, all] = [await json("wallet", "payout", "1.50"), await json("wallet", "payout")];
  await json("wallet", "payout", "--confirm", some.plan);
  account.address = "1".repeat(32);
  expect((await json("wallet", "payout", "--confirm", all.plan)).code).toBe("plan_changed");
  await json("wallet", "payout", "--yes");
  const payouts = grid.calls.filter(({ route }) => route === "POST /api/lobster/payout/request");
  expect(payouts.map(({ body }) => body)).toEqual([{ amount: 1.5 }, {}]);
});
