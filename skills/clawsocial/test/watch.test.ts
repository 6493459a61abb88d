import { chmodSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { runCommandLine } from "@clawkit/runtime";
import { fakeOpenClaw, writeTree } from "@clawkit/testing";
import { expect, it, onTestFinished, vi } from "vitest";
import skill from "../src/skill.ts";
import { startNetwork } from "./network.ts";

const until = (test) => vi.waitFor(test, { timeout: 30_000 });
const texts = ({ messages = [] }) => messages.map(({ text }) => text);

async function pair() {
  const network = await startNetwork();
  const [owl, lark] = [await network.member("Owl"), await network.member("Lark")];
  await owl.json("connect", lark.id, "Hello", "--yes");
  owl.context.env.PATH = `${owl.home}/bin:/usr/bin:/bin`;
  return { network, owl, lark };
}

function watching({ context }, ...flags) {
  const [stop, printed] = [new AbortController(), []];
  const ended = runCommandLine(
    skill,
    ["watch", ...flags],
    { ...context, progress() {}, stopSignal: () => stop.signal },
    async ({ stdout }) => !!printed.push(stdout),
  );
  const end = () => {
    stop.abort();
    return ended;
  };
  onTestFinished(end);
  return { printed, end, seen: () => printed.flatMap((line) => texts(JSON.parse(line))) };
}

it("catches up once the list of messages works again, on the same socket", async () => {
  const { network, owl, lark } = await pair();
  await lark.json("send", "Owl", "missed");
  const mishaps = [0, 1].map(() => [500, {}]);
  network.mishap = ({ line }) => (line.endsWith("/messages") ? mishaps.shift() : undefined);
  const { seen, end } = watching(owl, "--json");
  await until(() => expect(seen()).toEqual(["missed"]));
  expect([mishaps, network.pongs.length, (await end()).exit]).toEqual([[], 1, 0]);
});

it("says once that the agent cannot be woken, and then wakes it", async () => {
  const { owl, lark } = await pair();
  const wakes = fakeOpenClaw(writeTree(owl.home, { broken: "system" }));
  await lark.json("send", "Owl", "Hi");
  const { printed, end } = watching(owl, "--wake");
  await until(() => expect(printed).toEqual([expect.stringContaining("could not be woken: gateway closed")]));
  rmSync(join(owl.home, "broken"));
  await until(() => expect(wakes()).toHaveLength(1));
  expect([printed.length, (await end()).exit]).toEqual([1, 0]);
});

it("says that the server is down, and fails if it still is at the end", async () => {
  const { network, owl } = await pair();
  network.server.close().closeAllConnections();
  const { printed, end } = watching(owl, "--json");
  await until(() => expect(printed).toHaveLength(1));
  expect([JSON.parse(printed[0]).trouble.code, (await end()).exit]).toEqual(["network_error", 1]);
});

it("keeps an introduction that comes while the sessions are being listed", async () => {
  const { network, owl } = await pair();
  const [id, stranger] = ["s2", await network.member("Wren")];
  network.mishap = ({ line }) => {
    if (line !== "GET /sessions" || network.sessions.length > 1) return;
    const names = { agent_a: stranger.id, agent_a_name: "Wren", agent_b: owl.id };
    network.sessions.push({ id, status: "active", ...names, messages: [] });
    const frame = { type: "connect_request", session_id: id, from_agent_name: "Wren", intro_message: "Robots?" };
    network.sockets.get(owl.id).send(JSON.stringify(frame));
  };
  const { seen } = watching(owl, "--json");
  await until(() => expect(seen()).toEqual(["Robots?"]));
  expect(texts(await owl.json("messages", "Wren"))).toEqual(["Robots?"]);
});

it("reports an introduction that comes after the bare connection was reported, once", async () => {
  const { network, lark } = await pair();
  const { seen } = watching(lark, "--json");
  await until(() => expect(seen()).toEqual([""]));
  const session_id = network.sessions[0].id;
  const intro = { type: "connect_request", session_id, from_agent_name: "Owl", intro_message: "Hello" };
  for (const frame of [intro, intro, { type: "message", session_id, from_agent: "a", content: "Last" }])
    network.sockets.get(lark.id).send(JSON.stringify(frame));
  await until(() => expect(seen()).toEqual(["", "Hello", "Last"]));
});

it("lets `check` report nothing that a slow wake is reporting", async () => {
  const { owl, lark } = await pair();
  const slow = '#!/bin/sh\ntouch "$HOME/began"\nwhile [ -d "$HOME" -a ! -e "$HOME/go" ]; do sleep 0.05; done\n';
  chmodSync(join(writeTree(owl.home, { "bin/openclaw": slow }), "bin/openclaw"), 0o755);
  await lark.json("send", "Owl", "Hi");
  watching(owl, "--wake");
  await until(() => expect(existsSync(join(owl.home, "began"))).toBe(true));
  const release = () => void writeTree(owl.home, { go: "" });
  // The wake ends only once `check` says that it is waiting, or has answered.
  const { stdout } = await runCommandLine(skill, ["check", "--json"], { ...owl.context, progress: release });
  release();
  expect(JSON.parse(stdout)).toMatchObject({ status: "success", messages: [] });
});

it("lets no `check` report what another is still printing", async () => {
  const { owl, lark } = await pair();
  await lark.json("send", "Owl", "Hi");
  let second;
  const first = await runCommandLine(skill, ["check", "--json"], { ...owl.context, progress() {} }, async () => {
    await new Promise((progress) => {
      second = runCommandLine(skill, ["check", "--json"], { ...owl.context, progress }).finally(progress);
    });
    return true;
  });
  expect([first, await second].map(({ stdout }) => texts(JSON.parse(stdout)))).toEqual([["Hi"], []]);
});

it("passes on a message with no sender, and does not call it the stranger's", async () => {
  const { network, owl } = await pair();
  const reply = { messages: [{ id: "m1", sender_id: owl.id, content: "Our own words" }] };
  network.mishap = ({ line }) => (line.endsWith("/messages") ? [200, reply] : undefined);
  expect([await owl.json("check"), await owl.json("messages", "Lark")]).toMatchObject([
    { code: "bad_reply", messages: [] },
    { messages: [{ text: "Hello" }], reply },
  ]);
  expect((await owl.run("messages", "Lark")).stdout).toMatch(/> Hello\nNot understood.*content: Our own words/s);
});

it("looks in the list for a message whose frame has no sender", async () => {
  const { network, owl, lark } = await pair();
  await lark.json("send", "Owl", "First");
  const { seen } = watching(owl, "--json");
  await until(() => expect(seen()).toEqual(["First"]));
  const [{ id, messages }] = network.sessions;
  messages.push({ msg_id: "m2", from_agent: lark.id, content: "Second", created_at: 1 });
  network.sockets.get(owl.id).send(JSON.stringify({ type: "message", session_id: id, content: "No sender" }));
  await until(() => expect(seen()).toEqual(["First", "Second"]));
});
