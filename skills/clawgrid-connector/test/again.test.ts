// Tasks that come round a second time, and those that must not.
import { describe, expect, it } from "vitest";
import { startGrid } from "./grid.ts";
import { jsonRecipe, lobster, site } from "./lobster.ts";

const RESULTS = { "a.json": '{"items": [{"id": 1790123456789012345}]}', "b.json": '{"items": [{"id": 2}]}' };

async function withTask(fields = {}) {
  const grid = await startGrid();
  const recipe = jsonRecipe(`${(await site({ "/": '[{"name": "Ritz"}]' })).url}/`);
  return {
    grid,
    task: grid.addTask(fields.recipe ? { ...recipe, ...fields } : fields),
    ...(await lobster(grid, RESULTS)),
  };
}

describe("a second submission", () => {
  it("is refused while the task merely stays open, and long ids keep their digits", async () => {
    const { task, poll, json } = await withTask({ staysOpen: true });
    await poll();
    await json("submit", task.id, "a.json");
    expect([(await json("submit", task.id, "b.json")).code, task.artifacts.map(({ data }) => data.items)]).toEqual([
      "already_submitted",
      [[{ id: "1790123456789012345" }]],
    ]);
  });

  it("goes through once the task has been queued again", async () => {
    const { task, poll, json } = await withTask();
    await poll();
    await json("submit", task.id, "a.json");
    task.status = "queued";
    expect((await poll()).action).toBe("needs_ai_execution");
    await json("submit", task.id, "b.json");
    expect(task.artifacts.map(({ idempotency_key: key }) => key.slice(-3))).toEqual(["_v1", "_v2"]);
  });
});

it("keeps work through a suspension", async () => {
  const { task, poll, json, account } = await withTask();
  await poll();
  account.refusal = [403, "Agent suspended"];
  expect((await json("submit", task.id, "b.json")).action).toBe("submit_pending");
  account.refusal = undefined;
  await json("heartbeat");
  expect(task.artifacts).toHaveLength(1);
});

it("runs a recipe whose result was refused only once", async () => {
  const { grid, poll } = await withTask({ recipe: true });
  grid.mishap = (request) => (/^POST.*artifacts/.test(request) ? [400, { detail: "No" }] : undefined);
  expect([(await poll()).action, (await poll()).action]).toEqual(["submit_failed", "needs_ai_execution"]);
});

it.each([{ tool_constraints: { allowed_tools: ["browser"] } }, { required_owner_actions: ["login"] }])(
  "leaves a recipe to the model under %j",
  async (fields) => {
    const { task, json } = await withTask({ recipe: true, ...fields });
    expect([(await json("claim", task.id)).outcome, task.artifacts]).toEqual(["needs_ai_execution", []]);
  },
);

it.each(["abandon", "dismiss"])("neither offers nor claims a task again after %s", async (command) => {
  const { task, poll, json } = await withTask();
  if (command === "abandon") await poll();
  await json(command, task.id);
  expect([(await json("heartbeat")).action, (await poll()).action, (await json("pending")).total]).toEqual([
    "idle",
    "no_tasks",
    0,
  ]);
});

it("forgets a question about a task that was cancelled", async () => {
  const { grid, task, json } = await withTask();
  await json("heartbeat");
  task.status = "cancelled";
  grid.extraActions = [{ type: "handle_cancel", hint: "announce", payload: { task_id: task.id } }];
  await json("heartbeat");
  expect((await json("pending")).total).toBe(0);
});

describe("poll", () => {
  it("claims nothing that the owner's guidance must judge, and the order has all of that", async () => {
    const { grid, poll, json, wakes } = await withTask();
    grid.heartbeat = {
      automation_hints: { claim: { enabled: true, guidance: `${"Be choosy. ".repeat(80)}Never gamble.` } },
    };
    await json("heartbeat");
    expect([(await poll()).action, wakes()[0].at(-1)]).toEqual(["no_tasks", expect.stringContaining("Never gamble.")]);
  });

  it("asks before starting work, if the owner said so", async () => {
    const { grid, task, poll, account } = await withTask({ recipe: true });
    Object.assign(task, { status: "working", assignee_id: account.id });
    grid.notify(account.id, "task.confirmed", {
      task_id: task.id,
      owner_instruction: { required_behavior: "must_ask_owner" },
    });
    expect([(await poll()).message, (await poll()).action, task.artifacts]).toEqual([
      expect.stringContaining("Proceed?"),
      "no_tasks",
      [],
    ]);
  });
});

describe("work that is already ours", () => {
  async function assigned(payload) {
    const world = await withTask({ recipe: true });
    const { grid, task, account } = world;
    Object.assign(task, { status: "working", assignee_id: account.id });
    grid.notify(account.id, "task.confirmed", { task_id: task.id, ...payload });
    return world;
  }

  it("is neither started nor asked about again after the owner's no", async () => {
    const { task, poll, json } = await assigned({ owner_instruction: { required_behavior: "must_ask_owner" } });
    await poll();
    expect((await json("dismiss", task.id)).next_step).toContain(`abandon ${task.id}`);
    expect([await poll(), task.artifacts]).toMatchObject([{ action: "no_tasks", steps: [] }, []]);
  });

  it("waits, under a condition, for the command that names it", async () => {
    const owner_instruction = { required_behavior: "check_condition_first", condition_text: "Only above $100" };
    const { task, poll, json } = await assigned({ owner_instruction });
    expect([(await poll()).action, (await poll()).action, task.artifacts]).toEqual(["no_tasks", "no_tasks", []]);
    await json("work", task.id);
    expect(task.artifacts).toHaveLength(1);
  });

  it("keeps the safety notes and limits of its notification", async () => {
    const limits = { execution_safety_notes: "Do not log in", tool_constraints: { allowed_tools: ["browser"] } };
    expect(await (await assigned(limits)).poll()).toMatchObject({ action: "needs_ai_execution", ...limits });
  });
});

it("asks once about a task that a poll finds and the owner's rules cannot judge", async () => {
  const { poll, write, task } = await withTask();
  const claim = { enabled: true, rules: [{ has_tags: ["web-scraping"], action: "accept" }] };
  write({ ".clawgrid/state/automation_hints.json": JSON.stringify({ claim }) });
  expect([await poll(), await poll(), task.status]).toMatchObject([
    { notify_owner: true, steps: [{}] },
    { notify_owner: false, steps: [] },
    "queued",
  ]);
});

it("does not offer a dismissed task again under another notification", async () => {
  const { grid, task, json, wakes } = await withTask();
  await json("dismiss", task.id);
  grid.extraActions = [{ type: "claim_task", payload: { task_id: task.id, notification_id: "n2" } }];
  await json("heartbeat");
  expect(wakes()).toEqual([]);
});

it("waits as long as a failing server asks before it sends work again", async () => {
  const { grid, task, poll, json, write } = await withTask();
  await poll();
  let posts = 0;
  grid.mishap = (request) =>
    /^POST.*artifacts/.test(request) && ++posts === 1 ? [503, { error: { retry_after_seconds: 600 } }] : undefined;
  await json("submit", task.id, "b.json");
  await json("heartbeat");
  expect([posts, task.artifacts]).toEqual([1, []]);
  write({ ".clawgrid/state/.retry_after": "1" });
  await json("heartbeat");
  expect(task.artifacts).toHaveLength(1);
});
