import { commandLine, writeTree } from "@clawkit/testing";
import { expect, it } from "vitest";
import skill from "../src/skill.ts";
import { SECRET, startDeployment } from "./double.ts";

it.each([
  ["status", {}, "bad_reply"],
  ["status", { status: "error", gatewayStatus: "not-ready" }, "sandbox_error"],
  ["status", { status: "running", gatewayStatus: "not-ready" }, "gateway_not_ready"],
  ["status", { status: "stopped", gatewayStatus: "not-ready" }, undefined],
  ["status", { status: "running", gatewayStatus: "unknown" }, undefined],
  ["watchdog", {}, "bad_reply"],
  ["watchdog", { checks: [] }, "not_checked"],
  ["watchdog", { status: "failed" }, "check_failed"],
])("%s takes %j for %s", async (line, reply, code) => {
  const { say, service } = await startDeployment();
  service.mishap = () => [200, reply];
  const result = await say(line);
  expect([result.code, result.exit]).toEqual([code, code ? 1 : 0]);
});

it("shows a preflight's warnings and actions beside its pass", async () => {
  const { context, service } = await startDeployment();
  const reply = {
    ok: true,
    checks: [{ id: "store", status: "warn", message: "In memory" }],
    channels: { slack: { status: "warn", issues: [{ id: "origin", status: "warn" }] } },
    actions: [{ id: "configure-store" }],
  };
  service.mishap = () => [200, reply];
  expect(await commandLine(skill, context).run("preflight")).toMatchObject({
    exit: 0,
    stdout: `PASS (config-only)
Warnings:
> store: In memory
> the channel slack has a warning (origin)
Actions:
> - id: configure-store
`,
  });
});

it.each([
  ["ready", "phases"],
  ["verify", "phases"],
  ["ready --preflight-only", "checks"],
  ["preflight", "checks"],
])("%s reads the failure in a 503", async (line, list) => {
  const { say, service } = await startDeployment();
  service.mishap = () => [503, { ok: false, [list]: [{ id: "queuePing", status: "fail", error: "No callback" }] }];
  expect(await say(line)).toMatchObject({ exit: 1, failures: expect.arrayContaining(["queuePing: No callback"]) });
});

it.each([
  [503, { ok: true, phases: [] }],
  [401, { ok: false, error: "UNAUTHORIZED" }],
])("ready takes a %i with %j for a bad reply", async (...mishap) => {
  const { say, service } = await startDeployment();
  service.mishap = () => mishap;
  expect((await say("ready")).exit).toBe(4);
});

it.each([
  [{ ".openclaw": "a file" }, {}, "io_error"],
  [{ ".openclaw/clawkit/deploy-check/audit.jsonl/inside": "" }, {}, "io_error"],
  [{}, { ADMIN_SECRET: "two\nlines" }, "bad_credentials"],
])("ready exits 2 for a fault on this machine: %j %j", async (tree, env, code) => {
  const { say, service, context } = await startDeployment(env);
  writeTree(context.cwd, tree);
  expect([await say("ready --mode destructive"), service.calls]).toMatchObject([{ exit: 2, code }, []]);
});

it.each([
  ["credentials.json", { botToken: "bot-0123456789" }, undefined],
  ["secrets.json", { botToken: { nested: "deep-0123456789" } }, undefined],
  [".aws/credentials", { botToken: "aws" }, "protected"],
  ["admin.json", { botToken: SECRET }, "protected"],
  ["empty.json", { botToken: "" }, "usage"],
  ["list.json", ["token"], "usage"],
])("connect with %s holding %j gives %s", async (file, content, code) => {
  const { say, service, context } = await startDeployment({ TELEGRAM_BOT_TOKEN: "bot-0123456789" });
  writeTree(context.cwd, { [file]: JSON.stringify(content) });
  expect([(await say(`connect telegram ${file} --yes`)).code, service.calls.map(({ body }) => body)]).toEqual([
    code,
    code ? [] : [content],
  ]);
});
