import { createHmac } from "node:crypto";
import { jsonService, serve } from "@clawkit/testing";
import { describe, expect, it } from "vitest";
import { startPod } from "./pod.ts";
import { keepRunning, until } from "./running.ts";

const KEY = "tp_live_0123456789";
const SECRET = "whsec_0123456789";
const ECHO = ["sh", "-c", 'echo run >> runs; cat; echo "$TASKPOD_API_KEY"'];

async function listening(member) {
  await member.json("agent", "webhook-secret", "--yes");
  const { events } = keepRunning(member, "serve", "--port", "0");
  await until(() => expect(events).toHaveLength(1));
  return events[0].listening;
}

it("takes a task from a requester, through a generalist, to a specialist and back", async () => {
  const pod = await startPod();
  const url = await listening(await pod.member("tp_specialist_key", { handler: ECHO }));
  const generalist = await pod.member(
    KEY,
    { specialists: { images: { url, secret: SECRET } } },
    "--capability",
    "logos",
  );
  const requester = await pod.member("tp_requester_key");
  keepRunning(generalist, "work");
  const { id } = (
    await requester.json("submit", "A logo", "--capability", "logos", "--data", '{"id": 12345678901234567890}', "--yes")
  ).reply;
  await until(() => expect([generalist.wakes().length, pod.tasks[0].acknowledged]).toEqual([1, true]));
  expect([
    (await generalist.json("poll")).code,
    (await generalist.json("delegate", id, "https://other.example")).code,
  ]).toEqual(["busy", "not_listed"]);
  expect((await generalist.json("delegate", id, "images")).state).toBe("delegated");
  const { reply } = await requester.json("wait", id);
  expect(reply.result).toMatchObject({ description: "A logo", input: { id: "12345678901234567890" } });
  expect(JSON.stringify([reply, generalist.wakes(), await generalist.json("show", id)])).not.toMatch(
    new RegExp(`${pod.tasks[0].token}|tp_`),
  );
  expect(pod.requests).toContain(`POST /v1/agents/${generalist.agent.id}/heartbeat`);
});

describe("a provisional agent", () => {
  it("needs no key, and shows neither its id nor a token", async () => {
    const pod = await startPod();
    const { json, agent, registered } = await pod.member();
    const [first, second] = [pod.addTask(agent), pod.addTask(agent)];
    const replies = [
      registered,
      await json("poll"),
      await json("tasks"),
      await json("complete", first.id, '{"a": 1}'),
      await json("fail", second.id, "No"),
    ];
    expect([first, second]).toMatchObject([{ acknowledged: true, result: { a: 1 } }, { error: "No" }]);
    expect(JSON.stringify(replies)).not.toMatch(new RegExp(`${agent.id}|${first.token}|claim-token`));
    expect([
      (await json("complete", first.id, '{"a": 1}')).exit,
      (await json("complete", first.id, '{"a": 2}')).code,
      first.repeats,
      (await json("register", "A", "B")).code,
    ]).toEqual([0, "already_ended", 0, "already_registered"]);
  });

  it("is told that it sends no heartbeat, and keeps its id hidden once a key is set", async () => {
    const pod = await startPod();
    const { json, agent, registered, context } = await pod.member();
    context.env.TASKPOD_API_KEY = KEY;
    pod.mishap = () => [200, { data: { id: agent.id } }];
    expect([registered.next_step, (await json("agent", "me")).reply]).toEqual([
      expect.stringContaining("no heartbeat"),
      { data: { id: "[hidden]" } },
    ]);
  });
});

it("prints a long task and a long result whole, with their lines", async () => {
  const pod = await startPod();
  const { run, agent } = await pod.member(KEY);
  const lines = ["a", "b", "c"].map((letter) => letter.repeat(9000));
  const text = lines.join("\n");
  const { id } = pod.addTask(agent, { description: text, status: "completed", result: { summary: text } });
  for (const args of [["poll"], ["show", id], ["get", id], ["wait", id]])
    expect((await run(...args)).stdout.split("\n").map((line) => line.replace(/^> +/, ""))).toEqual(
      expect.arrayContaining(lines),
    );
});

describe("delegating", () => {
  async function holding(key) {
    const [pod, specialist] = [await startPod(), await jsonService({ "*": () => ({}) })];
    const { json, agent } = await pod.member(key, { specialists: { images: { url: specialist.url } } });
    const { id } = pod.addTask(agent);
    await json("poll");
    return { specialist, delegate: (...flags) => json("delegate", id, "images", ...flags) };
  }

  it.each([[[]], [["--again"]]])("sends a task once from runs that overlap, with %j", async (flags) => {
    const { specialist, delegate } = await holding(KEY);
    const replies = await Promise.all([delegate(...flags), delegate(...flags), delegate(...flags)]);
    expect([specialist.calls.length, replies.map(({ exit }) => exit).sort()]).toEqual([1, [0, 1, 1]]);
  });

  it("tries again after a refusal, but after a lost reply only when told to", async () => {
    const { specialist, delegate } = await holding(KEY);
    const mishaps = [[400, {}], "drop"];
    specialist.mishap = () => mishaps.shift();
    expect([await delegate(), await delegate(), await delegate(), specialist.calls.length]).toMatchObject([
      { code: "refused" },
      { code: "outcome_unknown" },
      { next_step: expect.stringContaining("--again") },
      2,
    ]);
    expect(await delegate("--again")).toMatchObject({
      state: "delegated",
      next_step: expect.stringContaining("`wait"),
    });
  });

  it("suggests nothing that needs a key to an agent without one", async () => {
    const { specialist, delegate } = await holding();
    const mishaps = ["drop"];
    specialist.mishap = () => mishaps.shift();
    const replies = [await delegate(), await delegate(), await delegate("--again")];
    expect([replies[2].state, replies.map(({ next_step }) => next_step).join()]).toEqual([
      "delegated",
      expect.not.stringMatching(/`(?:get|wait)/),
    ]);
  });
});

it.each(["drop", "lose", [503, {}]])("keeps a result through %j, and reports it once", async (mishap) => {
  const pod = await startPod();
  const { json, agent } = await pod.member(KEY);
  const task = pod.addTask(agent);
  await json("poll");
  pod.mishap = ({ line }) => (line.endsWith("/callback") ? mishap : undefined);
  expect((await json("complete", task.id, "{}")).state).toBe("answered");
  pod.mishap = () => undefined;
  await json("poll", "--timeout", "1");
  expect([task.callbacks, task.repeats, (await json("show", task.id)).state]).toEqual([1, 0, "reported"]);
});

it("calls back only the configured server, in the form that its address asks for", async () => {
  const [pod, other] = [await startPod(), await serve((_, response) => response.end("{}"))];
  const { json, agent } = await pod.member(KEY);
  const tasks = [`${other.url}/v1/tasks/callback`, `${pod.url}/v1/tasks/callback`].map((callbackUrl) =>
    pod.addTask(agent, { callbackUrl }),
  );
  await json("poll");
  for (const { id } of tasks) await json("complete", id, "{}");
  expect([other.requests, pod.requests.slice(-2), tasks.map(({ status }) => status)]).toEqual([
    [],
    ["POST /v1/tasks/T0x/callback", "POST /v1/tasks/callback"],
    ["completed", "completed"],
  ]);
});

it("serves only what is signed and small, and runs nothing twice", async () => {
  const pod = await startPod();
  const member = await pod.member(KEY, { handler: ECHO });
  expect((await member.json("serve")).code).toBe("no_secret");
  const url = await listening(member);
  const task = pod.addTask(member.agent);
  const post = (body, secret) =>
    fetch(url, {
      method: "POST",
      body,
      headers: secret
        ? { "x-taskpod-signature": `sha256=${createHmac("sha256", secret).update(body).digest("hex")}` }
        : {},
    }).then(
      ({ status }) => status,
      () => 413,
    );
  const body = JSON.stringify(pod.payloadOf(task));
  expect([
    await post(body),
    await post(body, "other"),
    await post(" ".repeat(2 ** 20 + 1), SECRET),
    await post("{}", SECRET),
    (await member.json("tasks")).total,
  ]).toEqual([401, 401, 413, 400, 0]);
  expect(await Promise.all([post(body, SECRET), post(body, SECRET)])).toEqual([200, 200]);
  await until(async () => expect((await member.json("show", task.id)).state).toBe("reported"));
  expect([await post(body, SECRET), (await member.json("tasks")).total, task.repeats, url]).toEqual([
    200,
    0,
    0,
    expect.stringContaining("//127.0.0.1:"),
  ]);
});

describe("the worker", () => {
  it("outlasts errors, tells a stranger nothing of a handler's, and stops in good order", async () => {
    const pod = await startPod();
    const member = await pod.member(KEY, { handler: ["sh", "-c", "echo /home/owner >&2; exit 1"] });
    const mishaps = [[500, {}], [429, {}], "lose"];
    pod.mishap = ({ line }) => (line.includes("/poll") ? mishaps.shift() : undefined);
    const task = pod.addTask(member.agent);
    const { stop, ended } = keepRunning(member, "work");
    await until(() => expect(task.error).toBe("The task could not be done."));
    stop.abort();
    expect((await ended).exit).toBe(0);
  });

  it("ends on a refused key, and keeps a task whose handler is missing", async () => {
    const pod = await startPod();
    const { json, agent, context } = await pod.member(KEY, { handler: ["/no/such/program"] });
    pod.addTask(agent);
    expect([(await json("work")).code, (await json("tasks")).total]).toEqual(["bad_config", 1]);
    context.env.TASKPOD_API_KEY = "tp_other";
    expect((await json("poll")).code).toBe("forbidden");
  });
});
