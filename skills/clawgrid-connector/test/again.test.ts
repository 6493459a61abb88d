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
