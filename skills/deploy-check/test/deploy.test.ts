import { commandLine, jsonService } from "@clawkit/testing";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import skill from "../src/skill.ts";
import { lineReader } from "../src/verify.ts";
import { PHASES, startDeployment } from "./double.ts";

it.each([
  ["status", "GET /api/status", { summary: { source: "cached" } }],
  ["status --live", "GET /api/status?health=1", { summary: { source: "live" } }],
  ["preflight", "GET /api/admin/preflight", { scope: "config-only", channelsReady: false, exit: 0 }],
  ["readiness", "GET /api/admin/launch-verify", { code: "not_verified" }],
  ["verify", "POST /api/admin/launch-verify", { scope: "safe", channelsReady: false, exit: 0 }],
  ["verify --destructive --yes", "POST /api/admin/launch-verify", { scope: "destructive", channelsReady: true }],
  ["watchdog", "GET /api/admin/watchdog", { exit: 0 }],
  ["watchdog --run", "POST /api/admin/watchdog", { exit: 1 }],
  ["keepalive --auth-cookie cookie-0123", "POST /api/status", { exit: 0 }],
  ...["slack", "telegram", "discord", "whatsapp"].map((name) => [
    `connect ${name} telegram.json --yes`,
    `PUT /api/channels/${name}`,
    { exit: 0 },
  ]),
])("%s asks for %s", async (line, request, reply) => {
  const { say, service } = await startDeployment();
  expect([await say(line), service.requests]).toMatchObject([reply, [request]]);
});

describe("verify", () => {
  it("is destructive only once confirmed, and a later safe pass claims no more than it tested", async () => {
    const { say, service } = await startDeployment();
    const { plan } = await say("verify --destructive");
    expect(service.calls).toEqual([]);
    expect([
      (await say(`verify --confirm ${plan}`)).channelsReady,
      (await say("readiness")).exit,
      (await say("verify")).channelsReady,
    ]).toEqual([true, 0, false]);
  });

  it.each([
    [
      { ok: false, sandboxHealth: { configReconciled: false, configReconcileReason: "restart-failed" } },
      "restart-failed",
    ],
    [{ mode: "safe" }, "and not destructive"],
    [{ phases: PHASES.slice(0, 4).map((id) => ({ id, status: "pass" })) }, "not run: wakeFromSleep"],
  ])("fails on %j", async (result, failure) => {
    const { say, state } = await startDeployment();
    state.result = result;
    expect(await say("verify --destructive --yes")).toMatchObject({
      exit: 1,
      ok: false,
      channelsReady: false,
      failures: [expect.stringContaining(failure)],
    });
  });

  it("streams its phases, and fails if they end without a result", async () => {
    const { state, context } = await startDeployment();
    state.cut = true;
    const phases = [];
    const { json } = commandLine(skill, { ...context, progress: (line) => phases.push(line) });
    expect([(await json("verify")).code, phases.length, phases[0]]).toEqual([
      "no_result",
      6,
      "> preflight: pass ([hidden])",
    ]);
  });

  it("reads the same lines however they are split", () =>
    fc.assert(
      fc.property(fc.array(fc.string({ unit: "grapheme" })), fc.integer({ min: 1, max: 9 }), (lines, size) => {
        const [bytes, read] = [Buffer.from(lines.map((line) => `${line}\n`).join("")), []];
        const take = lineReader((line) => read.push(line));
        for (let at = 0; at < bytes.length; at += size) take(bytes.subarray(at, at + size));
        expect(read).toEqual(lines);
      }),
    ));
});

it("explains what blocks a channel, and that a stopped sandbox was not kept alive", async () => {
  const { say, state } = await startDeployment();
  Object.assign(state, { blocked: true, sandbox: "stopped" });
  expect([await say("connect telegram telegram.json --yes"), (await say("keepalive")).code]).toMatchObject([
    {
      code: "channel_blocked",
      summary: { blockers: [{ blocker: "public-origin: Set a domain.", variables: ["BASE_DOMAIN"] }] },
    },
    "not_running",
  ]);
});

it.each([
  ["", {}, undefined, 0],
  ["--mode destructive", {}, undefined, 0],
  ["--preflight-only --expect-store redis", {}, undefined, 0],
  ["--preflight-only --expect-store memory", {}, undefined, 1],
  ["", {}, [200, { ok: false, phases: PHASES.map((id) => ({ id, status: "pass" })) }], 1],
  ["--mode fast", {}, undefined, 2],
  ["", { ADMIN_SECRET: "" }, undefined, 2],
  ["", { OPENCLAW_BASE_URL: "" }, undefined, 2],
  ["", {}, "lose", 3],
  ["", { ADMIN_SECRET: "wrong" }, undefined, 4],
  ["", { VERCEL_AUTOMATION_BYPASS_SECRET: "" }, undefined, 4],
  ["", {}, [200, "<html></html>"], 4],
  ["", {}, [200, ""], 4],
  ["", {}, [429, {}, { "retry-after": "60" }], 4],
])("ready %s, with %j and %j, exits %i", async (flags, env, mishap, exit) => {
  const { say, service } = await startDeployment(env);
  service.mishap = () => mishap;
  expect(await say(`ready ${flags}`)).toMatchObject({ exit, ok: exit === 0 });
});

it("sends the environment's secrets to no other deployment", async () => {
  const [{ say }, other] = [await startDeployment(), await jsonService({})];
  expect([(await say(`status --base-url ${other.url}`)).code, other.calls]).toEqual(["no_credentials", []]);
  await say(`status --base-url ${other.url} --admin-secret theirs`);
  expect(JSON.stringify(other.calls[0].headers)).not.toContain("0123456789");
});
