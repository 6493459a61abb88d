import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeTree } from "@clawkit/testing";
import { describe, expect, it } from "vitest";
import { ALL, COOKIE, startAgentbot, USER_KEY } from "./double.ts";

const STATE = ".openclaw/clawkit/agentbot";
const NAMES = "signingSecret password OPENROUTER_API_KEY TELEGRAM_BOT_TOKEN privateKey AWS_SECRET_ACCESS_KEY".split(
  " ",
);
const configWith = (value) => ({ model: "m", env: Object.fromEntries(NAMES.map((name) => [name, value])) });
const CONFIG = configWith("hunter2-hunter2");

const allKept = (home) =>
  readdirSync(join(home, STATE), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), "utf8"))
    .join("");

describe("secrets", () => {
  it("are hidden in a reply, where a flag that is named like one is not", async () => {
    const { say, web } = await startAgentbot(ALL);
    web.mishap = () => [200, { config: CONFIG, credentials: { openai: true }, requiresKey: true }];
    expect((await say("agent config a1")).reply).toEqual({
      config: configWith("[hidden]"),
      credentials: { openai: true },
      requiresKey: true,
    });
  });

  it("are sent from a file, and reach no preview, plan, log or error", async () => {
    const { say, web, home } = await startAgentbot(ALL);
    writeTree(home, { "c.json": JSON.stringify(CONFIG) });
    web.mishap = () => [400, { error: "Bad value hunter2-hunter2" }];
    const { preview, plan } = await say("agent configure a1 c.json");
    const planned = allKept(home);
    const { error } = await say(`agent configure --confirm ${plan}`);
    expect([preview.sends, web.calls[0].body, error]).toEqual([
      configWith("[hidden]"),
      CONFIG,
      "Agentbot answered 400: Bad value [hidden].",
    ]);
    for (const kept of [planned, allKept(home)]) expect(kept.match(/privateKey|hunter2/g)).toEqual(["privateKey"]);
  });

  it.each([
    `agent configure a1 '${JSON.stringify(CONFIG)}'`,
    `agent edit a1 --config '${JSON.stringify(CONFIG)}'`,
    `provision agent N --config '${JSON.stringify(CONFIG)}'`,
    "agent configure --input input.json",
    `provision channels solo --channels '{"telegramToken": "hunter2"}'`,
    `runtime credential openai ' {"value": "hunter2"}'`,
  ])("are refused inline in %s", async (line) => {
    const { say, home } = await startAgentbot(ALL);
    writeTree(home, { "input.json": JSON.stringify({ agent: "a1", config: CONFIG }) });
    const reply = await say(line);
    expect([reply.code, JSON.stringify(reply).includes("hunter2"), existsSync(join(home, STATE, "plans"))]).toEqual([
      "inline_secret",
      false,
      false,
    ]);
  });

  it.each([
    ["provision channels solo --channels credentials.json", "telegramToken", "TELEGRAM_BOT_TOKEN"],
    ["runtime credential anthropic credentials.json", "value", "ANTHROPIC_API_KEY"],
  ])("may be in the environment too for %s, unless they are Agentbot's own", async (line, field, variable) => {
    const { say, web, home } = await startAgentbot({ ...ALL, [variable]: "hunter2-hunter2" });
    for (const [value, exit] of [
      ["hunter2-hunter2", 0],
      [USER_KEY, 1],
    ]) {
      writeTree(home, { "credentials.json": JSON.stringify({ [field]: value }) });
      expect((await say(`${line} --yes`)).exit).toBe(exit);
    }
    expect(web.calls.map(({ body }) => body[field])).toEqual(["hunter2-hunter2"]);
  });

  it("are named in a preview, and not shown", async () => {
    const { say } = await startAgentbot(ALL);
    expect((await say("runtime credential openai value.json")).preview.sends).toMatchObject({
      key: "openai",
      value: "[hidden]",
    });
  });
});

it.each([
  ["runtime credential anthropic f.json", '{"apiKey": "sk-1"}', "unknown field, apiKey"],
  ["runtime credential anthropic f.json", '{"value": {"a": 1}}', "no text in value"],
  ["runtime credential anthropic f.json", '{"value": " "}', "no text in value"],
  ["runtime credential anthropic f.json", "{}", "no fields"],
  ["agent configure a1 f.json", "[1]", "not a JSON object"],
  ["agent configure a1 f.json", "{}", "is empty"],
  ["agent edit a1 --config f.json", "null", "not a JSON object"],
  ["provision agent N --config f.json", '"pro"', "not a JSON object"],
  ["provision channels solo --auto-provision --channels f.json", "[1]", "JSON object"],
  ["provision channels solo --channels f.json", '{"telegramToken": ""}', "no text in telegramToken"],
  ["clone create a1 N --payment-proof f.json", "[]", "not a JSON object"],
  ["ai chat Hi --messages f.json", '["Hello"]', "not a list of turns"],
])("%s sends nothing when the file is %s", async (line, content, cause) => {
  const { say, web, backend, home } = await startAgentbot(ALL);
  writeTree(home, { "f.json": content });
  expect([await say(`${line} --yes`), web.calls, backend.calls]).toMatchObject([
    { exit: 2, error: expect.stringContaining(cause) },
    [],
    [],
  ]);
});

it.each(["ai chat Hi --yes", "chat send Hi", "runtime chat Hi", "post show p1"])(
  "%s prints every line",
  async (line) => {
    const { run, web, backend } = await startAgentbot(ALL);
    const lines = Array.from({ length: 40 }, (_, index) => `line ${index} ${"x".repeat(40)}`);
    web.mishap = backend.mishap = () => [200, { reply: lines.join("\n") }];
    expect((await run(...line.split(" "))).stdout).toBe(`> reply: |\n${lines.map((each) => `>   ${each}\n`).join("")}`);
  },
);

it.each([
  ["feed", 25, (posts) => ({ posts, nextCursor: "next" })],
  ["dm show t1", 200, (messages) => ({ thread: { id: "t1", messages } })],
])("%s shows all %i items", async (line, length, replyOf) => {
  const { run, web } = await startAgentbot(ALL);
  const ids = Array.from({ length }, (_, index) => `item_${index}`);
  const author = { id: "a1", slug: "owl", name: "Owl" };
  web.mishap = () => [200, replyOf(ids.map((id) => ({ id, body: "Hi", voteCount: 1, author })))];
  expect((await run(...line.split(" "))).stdout.match(/item_\d+/g)).toEqual(ids);
});

describe("a session", () => {
  const stored = (web, cookie) => JSON.stringify({ version: 1, baseUrl: web.url, cookie });

  it("that has ended is named, with the way to the next credential", async () => {
    const { say, web, home, env } = await startAgentbot(ALL);
    writeTree(home, { [`${STATE}/session.json`]: stored(web, "agentbot-session=stale") });
    expect((await say("calendar list")).next_step).toMatch(
      /session\.json was used.*AGENTBOT_SESSION_COOKIE instead, run `logout`/,
    );
    await say("logout");
    expect((await say("calendar list")).exit).toBe(0);
    web.mishap = () => [401, {}];
    expect((await say("post create Hi --as s1 --yes")).next_step).toMatch(
      /COOKIE was used.*AGENTBOT_API_KEY instead, unset AGENTBOT_SESSION_COOKIE/,
    );
    env.AGENTBOT_SESSION_COOKIE = undefined;
    expect((await say("post create Hi --as s1 --yes")).next_step).toContain("AGENTBOT_API_KEY was used");
  });

  it("opens with a byte-order mark, and is reported if it has no cookie", async () => {
    const { say, web, home } = await startAgentbot();
    writeTree(home, { [`${STATE}/session.json`]: `\ufeff${stored(web, COOKIE)}` });
    expect((await say("calendar list")).exit).toBe(0);
    writeTree(home, { [`${STATE}/session.json`]: stored(web) });
    expect((await say("calendar list")).error).toContain('has no "cookie"');
  });

  it.each([
    ["correct horse\n\n \n", ["correct horse"], 0],
    ["\ufeffcorrect horse\r", ["correct horse"], 0],
    [" spaced \r\n\r\n", [" spaced "], 1],
    ["correct\nhorse\n", [], 2],
    ["\n", [], 2],
  ])("is asked for from the password file %j with %j", async (content, sent, exit) => {
    const { say, web, home } = await startAgentbot();
    writeTree(home, { password: content });
    const reply = await say("login a@b.example --password-file password");
    expect([web.calls.flatMap(({ body }) => body?.password ?? []), reply.exit]).toEqual([sent, exit]);
  });
});
