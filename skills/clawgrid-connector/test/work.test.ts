import { existsSync, readdirSync, readFileSync } from "node:fs";
import { runCommandLine } from "@clawkit/runtime";
import { describe, expect, it } from "vitest";
import skill from "../src/skill.ts";
import { startGrid } from "./grid.ts";
import { jsonRecipe, lobster, site } from "./lobster.ts";

async function start(files = {}) {
  const grid = await startGrid();
  const agent = await lobster(grid, { "result.json": '{"items": [{"a": 1}]}', ...files });
  const assigned = (fields) => grid.addTask({ status: "working", assignee_id: agent.account.id, ...fields });
  const failing = (pattern, ...mishaps) =>
    Object.assign(grid, { mishap: (line) => (pattern.test(line) ? mishaps.shift() : undefined) });
  return { grid, assigned, failing, ...agent };
}
const SUBMIT = /^POST .*artifacts/;
const message = (call) => call.at(-1);

describe("a heartbeat", () => {
  it("prints nothing and wakes nobody when idle", async () => {
    const { run, wakes } = await start();
    expect([await run("heartbeat"), wakes()]).toEqual([{ stdout: "", stderr: "", exit: 0 }, []]);
  });

  it("wakes once for a task, also when runs overlap, with our order and not the server's prompt", async () => {
    const { grid, json, wakes, read, account } = await start({
      ".clawgrid/state/owner_delivery.json": '{"channel": "telegram", "to": 86222}',
    });
    const { id } = grid.addTask({ title: "Hotels #21" });
    await Promise.all([json("heartbeat"), json("heartbeat")]);
    await json("heartbeat");
    expect(wakes().map((call) => call.slice(0, -1).join(" "))).toEqual([
      "cron add --name clawgrid-wake --at 5s --session isolated --delete-after-run --timeout-seconds 600 --announce --channel=telegram --to=86222 --message",
    ]);
    expect(message(wakes()[0])).toContain("[ClawGrid.ai] New task: raw_fetch ($0.50) — Hotels #21. Accept?");
    expect(message(wakes()[0])).not.toMatch(new RegExp(`SERVER'S PROMPT|${account.key}`));
    expect([read("state/pending_wake_actions.json").actions, (await json("pending")).pending]).toMatchObject([
      [{ payload: { task_id: id } }],
      [{ next: `claim ${id}` }],
    ]);
  });

  it("acknowledges a notification only once it has been passed on, and then only once passes it on", async () => {
    const { grid, json, write, wakes, account, failing } = await start({ broken: "cron system" });
    grid.notify(account.id, "task.completed", { title: "Done" });
    expect([(await json("heartbeat")).code, grid.notifications.length]).toEqual(["wake_failed", 1]);
    write({ broken: "cron" });
    failing(/ack/, [500, {}]);
    expect([(await json("heartbeat")).action, grid.notifications.length]).toEqual(["woke", 1]);
    expect([(await json("heartbeat")).action, grid.notifications.length, wakes().map((call) => call[0])]).toEqual([
      "idle",
      0,
      ["system"],
    ]);
  });

  it("sends plain news with no model turn, never acknowledges work, and keeps the hints", async () => {
    const { grid, json, wakes, account, read, assigned } = await start({
      ".clawgrid/state/owner_delivery.json": '{"channel": "telegram", "to": "1"}',
    });
    grid.heartbeat = {
      summary: { tag_proficiency_hint: { weak: ["hotel"] } },
      automation_hints: { claim: { rules: [{ action: "skip" }] } },
    };
    grid.addTask();
    grid.notify(account.id, "task.completed", { title: "Done" });
    await json("heartbeat");
    expect([wakes(), read("state/.tag_proficiency_hint.json")]).toEqual([
      [["message", "send", "--channel=telegram", "--target=1", "--message=[ClawGrid.ai] Done"]],
      { weak: ["hotel"] },
    ]);
    grid.notify(account.id, "task.confirmed", { task_id: assigned().id, timeout_hint: 900 });
    await json("heartbeat");
    expect([wakes()[1].join(" "), grid.notifications.length]).toEqual([
      expect.stringContaining("--timeout-seconds 900"),
      1,
    ]);
  });
});

describe("the brakes", () => {
  it.each([
    ["heartbeat", 401, {}, 1, "auth_invalid"],
    ["heartbeat", 403, {}, 1, "suspended"],
    ["heartbeat", 400, { error: { action: "stop_cron" } }, 1, "stop_cron"],
    ["poll", 401, {}, 3, "auth_invalid"],
    ["poll", 403, {}, 1, "suspended"],
  ])("stop a %s that gets %i %j after %i, and the owner is told once", async (command, status, body, times, error) => {
    const { grid, json, account, read, path, wakes, unthrottle } = await start();
    account.refusal = [status, { ...body, detail: `Bad key ${account.key}` }];
    for (let round = 0; round < times; round++) {
      expect(existsSync(path("state/.auth_invalid"))).toBe(false);
      unthrottle();
      await json(command);
    }
    const sent = grid.received.length;
    for (const each of ["heartbeat", "heartbeat", "poll", "bind"]) expect((await json(each)).code).toBe("stopped");
    expect([grid.received.length, wakes().length, read("state/.auth_invalid")]).toEqual([
      sent,
      1,
      { error, detail: "Bad key [hidden]" },
    ]);
    account.refusal = undefined;
    expect([(await json("register")).action, (await json("heartbeat")).action]).toEqual(["already_registered", "idle"]);
  });

  it.each([
    [{ retry_after_seconds: 120 }, 120, "cooldown"],
    [{}, 900, "cooldown"],
    [{ code: "POLL_TOO_FREQUENT" }, 65, "idle"],
  ])("wait out a 429 with %j for %i seconds", async (error, seconds, beat) => {
    const { grid, json, failing } = await start();
    failing(/poll/, [429, { error }]);
    const { action, retry_after, exit } = await json("poll");
    const sent = grid.received.length;
    expect([action, exit, Math.ceil(retry_after / 5) * 5, (await json("poll")).action, grid.received.length]).toEqual([
      "cooldown",
      0,
      seconds,
      "cooldown",
      sent,
    ]);
    expect((await json("heartbeat")).action).toBe(beat);
  });

  it("throttle polls, and tell of a hold once", async () => {
    const { grid, json, poll } = await start();
    grid.hold = { reason: "quota", message: "Daily limit reached", notify_owner: true };
    const task = grid.addTask();
    expect([await poll(), await json("poll"), await poll(), task.status]).toMatchObject([
      { action: "hold", notify_owner: true, message: "[ClawGrid.ai] Daily limit reached" },
      { action: "cooldown" },
      { action: "hold", notify_owner: false },
      "queued",
    ]);
  });
});

describe("poll", () => {
  it("claims once when runs overlap, and passes over what must not be taken unasked", async () => {
    const { grid, json } = await start({ ".clawgrid/state/.tag_proficiency_hint.json": '{"weak": ["hotel"]}' });
    const asked = grid.addTask();
    await json("heartbeat");
    const tasks = [
      asked,
      ...[
        { required_owner_actions: ["login"] },
        { tags: ["hotel"] },
        { routing_mode: "open_bid" },
        { execution_notes: "Be exact" },
        {},
      ].map(grid.addTask),
    ];
    const replies = await Promise.all([1, 2, 3].map(() => json("poll")));
    expect(tasks.map(({ status }) => status)).toEqual(["queued", "queued", "queued", "queued", "assigned", "queued"]);
    expect(replies.filter(({ action }) => action === "needs_ai_execution")).toMatchObject([
      { task_id: tasks[4].id, execution_notes: "Be exact", notify_owner: false },
    ]);
  });

  it("labels a partial result with what was measured, and hands it to the model if a wanted field is missing", async () => {
    const { grid, poll, json } = await start();
    const { url } = await site({ "/": "<li><h2>Ritz</h2>" });
    const execution_recipe = {
      type: "css_extract",
      item_selector: "li",
      fields: { name: "h2", price: ".p", stars: ".s" },
      fallback: "llm_extract",
    };
    const [loose, strict] = [[], ["price"]].map((fields_to_extract) =>
      grid.addTask({ execution_recipe, structured_spec: { target_url: `${url}/#?token=s`, fields_to_extract } }),
    );
    await poll();
    expect([loose.artifacts[0].metadata, grid.reports]).toMatchObject([
      { executor: "hybrid", success_rate: 0.333, recipe_type: "css_extract" },
      [{ report_phase: 1, target_url: `${url}/` }],
    ]);
    const { action, draft } = await poll();
    expect([
      action,
      [...strict.artifacts],
      (await json("submit", strict.id, draft)).action,
      strict.artifacts[0].metadata.executor,
    ]).toEqual(["needs_ai_execution", [], "completed", "hybrid"]);
  });

  it("acknowledges a notification only after it has been printed", async () => {
    const { grid, account, home, env, poll } = await start();
    grid.notify(account.id, "task.completed", { title: "Done" });
    await runCommandLine(skill, ["poll"], { cwd: home, env, progress() {} }, async () => false);
    expect([grid.notifications.length, await poll(), grid.notifications.length]).toMatchObject([
      1,
      { notify_owner: true, message: "[ClawGrid.ai] Done" },
      0,
    ]);
  });
});

describe("claim", () => {
  it("never takes #21 for #2, and lists what is ambiguous", async () => {
    const { grid, json } = await start();
    const tasks = ["Hotels #21", "Flights #3", "Trains #3"].map((title) => grid.addTask({ title }));
    expect([(await json("claim", "#2")).action, await json("claim", "#3")]).toMatchObject([
      "not_found",
      { action: "ambiguous", candidates: [{ title: "Flights #3" }, { title: "Trains #3" }] },
    ]);
    expect([(await json("claim", "#21")).action, tasks.map(({ status }) => status)]).toEqual([
      "claimed",
      ["assigned", "queued", "queued"],
    ]);
  });

  it("goes on after a lost reply, and says when another was first", async () => {
    const { grid, json, failing } = await start();
    failing(/claim/, "drop");
    expect(await json("claim", grid.addTask().id)).toMatchObject({ action: "claimed", outcome: "needs_ai_execution" });
    expect(await json("claim", grid.addTask({ status: "working" }).id)).toMatchObject({
      action: "claim_failed",
      exit: 1,
    });
  });

  it("keeps track of the newcomer task", async () => {
    const { grid, json, read } = await start();
    const { id } = grid.addTask({ hint: "policy_task" });
    await json("heartbeat");
    await json("claim", id);
    expect((await json("status")).next_step).toContain(`work ${id}`);
    await json("submit", id, "result.json");
    expect([read("state/active_policy_task.json").status, read("state/pending_wake_actions.json").actions]).toEqual([
      "submitted",
      [],
    ]);
  });
});

describe("submit", () => {
  it.each([["drop"], ["lose"], ["repeat"], [[502, {}]]])(
    "arrives once after %j, and a repeat sends nothing",
    async (mishap) => {
      const { json, assigned, failing } = await start();
      const task = assigned({ staysOpen: mishap !== "repeat" });
      failing(SUBMIT, mishap);
      expect([
        (await json("submit", task.id, "result.json")).action,
        (await json("submit", task.id, "result.json")).repeated,
      ]).toEqual(["completed", true]);
      expect(task.artifacts).toMatchObject([
        {
          idempotency_key: `${task.id}_v1`,
          data: { item_count: 1 },
          metadata: { executor: "ai", task_type: "raw_fetch" },
        },
      ]);
    },
  );

  it("saves work while the server is down, and the heartbeat sends it, as it does the older connector's", async () => {
    const { grid, json, assigned, write } = await start({ "report é.pdf": "%PDF" });
    const [task, older] = [assigned(), assigned({ status: "stalled" })];
    grid.mishap = () => [500, {}];
    expect((await json("submit", "--file-submit", task.id, "report é.pdf", "The report")).action).toBe(
      "submit_pending",
    );
    write({
      "report é.pdf": "changed",
      [`.clawgrid/pending_artifacts/${older.id}.json`]:
        '{"artifact_type": "dataset", "data": {"items": [{}], "item_count": 1}}',
    });
    grid.mishap = () => undefined;
    await json("heartbeat");
    expect([task.files[0].name, await task.files[0].text(), older.artifacts.length]).toEqual([
      "report é.pdf",
      "%PDF",
      1,
    ]);
    expect(task.artifacts[0].data.items).toEqual([
      {
        type: "file",
        filename: "report é.pdf",
        description: "The report",
        file_id: "file-1",
        url: "https://files.example/1",
      },
    ]);
  });

  it("keeps what is refused, and tells the owner once", async () => {
    const { json, assigned, failing, path, wakes } = await start();
    const task = assigned();
    failing(SUBMIT, [500, {}], [500, {}]);
    await json("submit", task.id, "result.json");
    task.status = "cancelled";
    for (const _ of [1, 2, 3]) await json("heartbeat");
    const kept = path(`rejected_artifacts/${readdirSync(path("rejected_artifacts"))[0]}`);
    expect([JSON.parse(readFileSync(kept, "utf8")).data.items, wakes().map(message)]).toEqual([
      [{ a: 1 }],
      [expect.stringContaining(`ERROR: Work was refused, and is kept at ${kept}`)],
    ]);
  });

  it("sends no key, no credentials and nothing empty", async () => {
    const { json, assigned, write, account, grid } = await start({ "none.json": '{"items": []}' });
    const { id } = assigned();
    write({ "leak.json": JSON.stringify([{ key: account.key }]) });
    const codes = [["leak.json"], [".clawgrid/config.json", "--upload"], ["none.json"]].map(
      async (args) => (await json("submit", id, ...args)).code,
    );
    expect([await Promise.all(codes), grid.received.filter((line) => line.includes(id))]).toEqual([
      ["protected", "protected", "bad_payload"],
      [],
    ]);
  });
});

it("puts reasoning in a debug report only if the owner has agreed", async () => {
  const { grid, json, configure, write, account } = await start();
  const { id } = grid.addTask({ agent_context: { debug_report: true } });
  write({ "why.txt": `I used ${account.key}` });
  await json("claim", id);
  await json("submit", id, "result.json");
  expect((await json("debug-report", id, "--reasoning-file", "why.txt")).code).toBe("not_allowed");
  configure({ debug_reasoning: true });
  await json("debug-report", id, "--reasoning-file", "why.txt", "--tool", "browser");
  expect(grid.reports.map(({ report_phase, thinking }) => [report_phase, thinking?.[0].text])).toEqual([
    [2, undefined],
    [2, "I used [hidden]"],
  ]);
  configure({ debug_report: false });
  expect((await json("debug-report", id, "true")).sent).toBe(false);
});

it("takes a recipe from the claim's own reply", async () => {
  const { grid, poll } = await start();
  grid.addTask({ agent_context: jsonRecipe((await site({ "/": '[{"name": "a"}]' })).url) });
  expect(await poll()).toMatchObject({ action: "completed", executor: "prefetch", success_rate: 1 });
});
