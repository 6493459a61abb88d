// What every command of every skill promises, from the manifests. Each skill is copied alone, and runs on Node 20.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { jsonService, scratch, writeTree } from "@clawkit/testing";
import { expect, it } from "vitest";
import { builtSkills } from "../cli/src/collection.ts";
import { exec, succeed } from "./support/exec.ts";
import { BUILT, NODE_20, ROOT } from "./support/paths.ts";

const SECRET = "s3cr3t-0123456789-s3cr3t";
const ADDRESS = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";

/** These are guarded only where they would replace something or do more, so here they act at once. */
const HARMLESS = ["deploy-check verify", "mandates wallet init", "wallet generate-wallet", "xmtp-chat wallet init"];

/** Accounts, so that commands get as far as their service. */
const HOME = {
  ".openclaw/workspace/sample.json": '{"items": [{"a": 1}]}',
  ".clawgrid/config.json": JSON.stringify({ api_key: SECRET }),
  ".openclaw/clawsocial_credentials.json": JSON.stringify({ agent_id: "a", api_key: SECRET, token: SECRET }),
  ".openclaw/clawkit/agentbot/config.json": '{"plan": "solo", "subscriptionId": "sub"}',
};

function sampleOf(name, schema, url) {
  if (schema.enum) return schema.enum[0];
  if (schema.type === "array") return [sampleOf(name, schema.items, url)];
  if (schema.type === "boolean") return true;
  if (schema.type === "integer" || schema.type === "number") return Math.max(1, schema.minimum ?? 1);
  const texts = [
    /^(?:to|client|address|who|peer)/.test(name) && ADDRESS,
    /url/i.test(name) && url,
    /amount/.test(name) && "1",
    "sample.json",
    "sample_value",
    "2030-01-31T10:00:00Z",
    "2030-01-31",
    "coding",
    "ot_sample",
    "1",
    "Enter",
    ADDRESS,
  ];
  return texts.find((text) => text && new RegExp(schema.pattern ?? "", "u").test(text)) ?? "sample";
}

/** What is required, and a limit on whatever would wait. */
function inputFor({ properties, required = [] }, url) {
  const names = Object.keys(properties).filter(
    (name) =>
      (required.includes(name) && properties[name].default === undefined) || ["seconds", "timeout"].includes(name),
  );
  return Object.fromEntries(names.map((name) => [name, sampleOf(name, properties[name], url)]));
}

it.each(builtSkills(BUILT))(
  "$name keeps the contract in every command",
  async ({ name, folder, entry, version, commands }) => {
    // It repeats its caller's credentials, as a careless service might.
    const service = await jsonService({ "*": ({ headers }) => ({ heard: [headers.authorization, headers.cookie] }) });
    const root = scratch();
    const home = writeTree(join(root, "home"), HOME);
    // A wake that failed would be retried without end.
    writeFileSync(join(home, "openclaw"), "#!/bin/sh\n", { mode: 0o755 });
    cpSync(folder, join(root, "a folder/é"), { recursive: true });
    const declared = [...readFileSync(join(folder, "SKILL.md"), "utf8").matchAll(/name: ([A-Z_]+),/g)].map(
      ([, variable]) => variable,
    );
    const sampleFor = (variable) =>
      [
        [/_URL$|REGISTRY/, service.url],
        [/COOKIE$/, `session=${SECRET}`],
        [/(?<!PRIVATE_)(?:KEY|SECRET|TOKEN|PASSWORD|PASSPHRASE)$/, SECRET],
        [/HANDLE|AGENT_ID/, "me"],
      ].find(([pattern]) => pattern.test(variable))?.[1];
    // Anything but loopback goes to a proxy that is not one, and no real program is on the PATH.
    const env = {
      ...Object.fromEntries(declared.map((variable) => [variable, sampleFor(variable)])),
      HOME: home,
      TMPDIR: home,
      PATH: home,
      ALL_PROXY: service.url,
      CLAWHUB_REGISTRY: service.url,
      npm_config_registry: service.url,
    };

    const lines = commands.flatMap(({ selector, input }, index) => {
      writeTree(root, { [`input-${index}.json`]: JSON.stringify(inputFor(input, service.url)) });
      const given = [...selector, "--input", join(root, `input-${index}.json`)];
      return [[...selector, "--help"], [...selector, "--json", "--no-such-flag"], [...given, "--json"], given];
    });
    writeTree(home, { ".openclaw/lines.json": JSON.stringify([...lines, ["--version"]]) });
    const args = [join(ROOT, "test/support/run-many.mjs"), join(root, "a folder/é", entry), `${service.url}/run`];
    const runs = JSON.parse(await succeed(NODE_20, args, { cwd: join(home, ".openclaw/workspace"), env }));
    const requestsOf = (run) =>
      service.requests.slice(...[run, run + 1].map((at) => service.requests.indexOf(`GET /run/${at}`)));

    expect(runs.at(-1).stdout).toBe(`${name} ${version}\n`);
    for (const [index, command] of commands.entries()) {
      const [help, unknown, json, text] = runs.slice(4 * index);
      const check = (value) => expect.soft(value, `${command.name}: ${json.stdout}`);
      check(help).toEqual({ exit: 0, stdout: expect.stringContaining("Usage:"), stderr: "", changed: [] });
      check([unknown.exit, JSON.parse(unknown.stdout)]).toMatchObject([2, { status: "failed", code: "unknown_flag" }]);

      const reply = JSON.parse(json.stdout.trim().split("\n").at(-1));
      const exits = { success: [0], needs_confirmation: [3], failed: command.name === "ready" ? [1, 2, 3, 4] : [1, 2] };
      check([exits[reply.status]?.includes(json.exit), typeof reply.next_step, json.stderr]).toEqual([
        true,
        "string",
        "",
      ]);
      if (reply.status === "failed")
        check([typeof reply.error, typeof reply.retryable, reply.code]).toEqual([
          "string",
          "boolean",
          expect.stringMatching(/^(?!internal_error)[a-z_]+$/),
        ]);
      // One of the linter's rules is about that very text.
      check(JSON.stringify([json, text]).replace(/the name \\+"\[object Object\]/g, "")).not.toMatch(
        /s3cr3t|\\n\s+at .*\.mjs|\[object Object\]|\bundefined\b|\bNaN\b|bug in clawkit/,
      );

      if (command.effect !== "guarded" || HARMLESS.includes(`${name} ${command.name}`) || command.name === "ready")
        continue;
      const writes = requestsOf(4 * index + 2).filter((line) => !line.startsWith("GET "));
      check([writes, json.changed.filter((file) => !file.includes("/plans/"))]).toEqual([[], []]);
    }
  },
);

it.each([
  ["agentbot", "provision", "agent", "Support"],
  ["aiins", "comment", "create", "a", "b"],
  ["clawgrid-connector", "offer", "delete", "a"],
  ["taskpod", "post", "create", "a"],
])("%s asks for no consent while it has no account", async (name, ...args) => {
  const script = join(BUILT, name, `scripts/${name}.mjs`);
  const { stdout } = await exec(NODE_20, [script, ...args, "--json"], { env: { HOME: scratch() } });
  expect(JSON.parse(stdout).code).toMatch(/^(?:no_session|no_key|not_registered)$/);
});
