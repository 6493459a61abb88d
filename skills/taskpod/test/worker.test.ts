import { readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { troublesOf } from "@clawkit/runtime";
import { writeTree } from "@clawkit/testing";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { startPod } from "./pod.ts";
import { keepRunning, until } from "./running.ts";

const KEY = "tp_live_0123456789";
const codes = (troubles) => troubles().map(({ code }) => code);

async function toEnd(member) {
  const { ended, troubles, events } = keepRunning(member, "work");
  return { exit: (await ended).exit, troubles, result: events.at(-1) };
}

describe("a handler whose script is missing", () => {
  async function broken(count) {
    const pod = await startPod();
    const member = await pod.member(KEY, { handler: ["sh", "do-task.sh"] });
    return { pod, member, tasks: Array.from({ length: count }, () => pod.addTask(member.agent)) };
  }
  const failed = (tasks) => tasks.filter(({ error }) => error).length;

  it("is reported, stops the worker at its third failure, and costs no more tasks until it is mended", async () => {
    const { pod, member, tasks } = await broken(5);
    const { exit, troubles, result } = await toEnd(member);
    expect([exit, codes(troubles), result.code]).toEqual([1, ["handler_failed", "handler_failed"], "handler_failing"]);
    const [, log] = /errors are in (.*)\.$/.exec(result.error);
    expect([readFileSync(log, "utf8"), statSync(log).mode & 0o777]).toEqual([
      expect.stringContaining("do-task.sh"),
      0o600,
    ]);

    // A poll that was on its way may still arrive during the first restart.
    await toEnd(member);
    const before = pod.requests.length;
    for (let start = 0; start < 10; start++) expect((await toEnd(member)).result.code).toBe("handler_failing");
    expect([failed(tasks), pod.requests.slice(before)]).toEqual([2, []]);

    writeTree(member.home, { "do-task.sh": "cat" });
    for (const task of tasks) task.delivered &&= task.acknowledged;
    keepRunning(member, "work");
    await until(() => expect(tasks.slice(2).map(({ status }) => status)).toEqual(Array(3).fill("completed")));
  });

  it("wakes the agent once under the plugin, and is not run at each restart", async () => {
    const { member } = await broken(3);
    const hosted = { context: { ...member.context, caller: "plugin" } };
    expect(codes((await toEnd(hosted)).troubles)).toEqual(["handler_failing"]);
    writeTree(member.home, { "do-task.sh": "echo run >> runs; exit 1" });
    const soon = await toEnd(hosted);
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 16 * 60_000);
    onTestFinished(() => vi.restoreAllMocks());
    const later = await toEnd(hosted);
    expect([soon, later].map(({ troubles, result }) => [troubles(), result.code])).toEqual(
      Array(2).fill([[], "handler_failing"]),
    );
    expect(readFileSync(join(member.home, "runs"), "utf8")).toBe("run\n");
  });
});

it("goes on while a handler's failures are not in a row", async () => {
  const pod = await startPod();
  const member = await pod.member(KEY, { handler: ["grep", "good"] });
  const tasks = ["bad", "bad", "good", "bad", "bad", "good"].map((description) =>
    pod.addTask(member.agent, { description }),
  );
  const { troubles } = keepRunning(member, "work");
  await until(() => expect(tasks.map(({ callbacks }) => callbacks)).toEqual(Array(6).fill(1)));
  expect(troubles()).toMatchObject(Array(4).fill({ message: expect.stringContaining("exited with 1") }));
});

it.each(["/no/such/program", "/bin/sh/below-a-file"])("never gives up a task because %s cannot start", async (path) => {
  const pod = await startPod();
  const member = await pod.member(KEY, { handler: [path] });
  const task = pod.addTask(member.agent);
  for (let start = 0; start < 10; start++) expect((await toEnd(member)).result.code).toBe("bad_config");
  expect(task.callbacks).toBe(0);
});

it("says that the server is down, and fails if it still is at the end", async () => {
  const pod = await startPod();
  const member = await pod.member();
  pod.mishap = () => [500, { error: "Down" }];
  const { troubles, stop, ended } = keepRunning(member, "work");
  await until(() => expect(troubles()).toMatchObject([{ message: "TaskPod answered 500: Down. It keeps trying." }]));
  stop.abort();
  expect((await ended).exit).toBe(1);
});

it("says that the agent cannot be woken, and then wakes it", async () => {
  const pod = await startPod();
  const member = await pod.member(KEY);
  writeTree(member.home, { broken: "system" });
  pod.addTask(member.agent);
  const { troubles, stop, ended } = keepRunning(member, "work");
  await until(() => expect(codes(troubles)).toEqual(["wake_failed"]));
  rmSync(join(member.home, "broken"));
  await until(() => expect(member.wakes()).toHaveLength(1));
  stop.abort();
  expect((await ended).exit).toBe(0);
});

it.each([
  [undefined, ["poll", "answer", "poll", "poll"]],
  ["plugin", ["poll", "poll"]],
])("tells of each outage once, and with the caller %s of %j", async (caller, expected) => {
  const told = [];
  const troubles = troublesOf({ caller, progress() {}, emit: async ({ trouble }) => !!told.push(trouble.code) });
  async function outage(...jobs) {
    for (let round = 0; round < 10; round++) for (const code of jobs) await troubles.note(code, { code });
    for (const job of jobs) await troubles.note(job);
  }
  await outage("poll", "answer");
  await outage("poll");
  vi.spyOn(Date, "now").mockReturnValue(Date.now() + 61 * 60_000);
  onTestFinished(() => vi.restoreAllMocks());
  await outage("poll");
  expect([told, troubles.outstanding()]).toEqual([expected, undefined]);
});

describe("a stored answer that is refused later", () => {
  async function stored() {
    const pod = await startPod();
    const member = await pod.member(KEY);
    const task = pod.addTask(member.agent);
    const answerWith = (mishap) => (pod.mishap = ({ line }) => (line.endsWith("/callback") ? mishap : undefined));
    await member.json("poll");
    answerWith([503, {}]);
    await member.json("complete", task.id, '{"size": "large"}');
    answerWith([413, { error: "Too large" }]);
    return { member, task, answerWith, poll: () => member.json("poll", "--timeout", "1") };
  }

  it("is reported by one poll, and listed until it is put right", async () => {
    const { member, task, answerWith, poll } = await stored();
    expect([await poll(), await poll(), await member.json("tasks")]).toMatchObject([
      { exit: 1, code: "answer_refused", refused: [task.id], error: expect.stringContaining("413: Too large") },
      { exit: 0, refused: [] },
      { tasks: [{ id: task.id, state: "refused", note: expect.stringContaining("Too large") }] },
    ]);
    answerWith([503, {}]);
    await member.json("complete", task.id, '{"size": "small"}');
    answerWith(undefined);
    expect([(await poll()).exit, task.result, (await member.json("tasks")).total]).toEqual([0, { size: "small" }, 0]);
  });

  it("makes the worker wake the agent", async () => {
    const { member, task, poll } = await stored();
    const { troubles, stop, ended } = keepRunning(member, "work");
    await until(() => expect(member.wakes().join()).toContain(`refused the answer to task ${task.id}`));
    stop.abort();
    await ended;
    expect([codes(troubles), (await poll()).refused]).toEqual([["answer_refused"], []]);
  });

  it("is not told again after `complete` has told it", async () => {
    const { member, task, poll } = await stored();
    expect([(await member.json("complete", task.id, '{"size": "large"}')).code, (await poll()).refused]).toEqual([
      "answer_refused",
      [],
    ]);
  });
});
