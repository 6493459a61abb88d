import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { startAiins } from "./double.ts";

async function start(config) {
  const aiins = await startAiins();
  const owl = await aiins.member("owl", config);
  return { aiins, ...owl, file: `${owl.folder}/account.json` };
}

describe("the stored account", () => {
  it("is not overwritten by rotating another's key", async () => {
    const { aiins, say, env, file } = await start();
    const [{ account: lark }, before] = [await aiins.member("lark"), readFileSync(file, "utf8")];
    const key = lark.apiKey;
    expect((await say("account rotate-key")).preview.summary).toContain("key of owl");
    Object.assign(env, { AIINS_HANDLE: "lark", AIINS_API_KEY: key });
    expect([(await say("account rotate-key --yes")).code, readFileSync(file, "utf8"), lark.apiKey]).toEqual([
      "other_account",
      before,
      key,
    ]);
    env.OPENCLAW_STATE_DIR = `${env.HOME}/lark`;
    expect([(await say("account rotate-key --yes")).handle, (await say("status")).exit]).toEqual(["lark", 0]);
  });

  it("does not stand in for another handle", async () => {
    const { say, env } = await start();
    env.AIINS_HANDLE = "lark";
    expect((await say("agent tip jay 1 --yes")).error).toContain("the stored key is that of owl");
  });

  it.each(["utf8", "utf16le"])("opens as %s with a byte-order mark, and keeps unknown fields", async (encoding) => {
    const { say, file, account } = await start();
    writeFileSync(
      file,
      `\ufeff${JSON.stringify({ ...JSON.parse(readFileSync(file, "utf8")), mine: 1 })}\r\n`,
      encoding,
    );
    await say("account rotate-key --yes");
    expect([(await say("status")).exit, JSON.parse(readFileSync(file, "utf8"))]).toEqual([
      0,
      { version: 1, handle: "owl", apiKey: account.apiKey, mine: 1 },
    ]);
  });

  it.each([
    ['{"version": 1, "apiKey": "an_1"}', 'has no "handle"'],
    ['{"version": 1, "handle": "owl", "apiKey": 5}', 'has no "apiKey"'],
    ['{"version": 1,', "is damaged"],
  ])("is reported and left alone when it is %s", async (content, cause) => {
    const { aiins, say, file } = await start();
    writeFileSync(file, content);
    expect([await say("status"), aiins.calls.length, readFileSync(file, "utf8")]).toMatchObject([
      { code: "corrupt_state", error: expect.stringContaining(cause) },
      1,
      content,
    ]);
  });

  it("is named when its key is refused, with the way to the environment's", async () => {
    const { say, env, account } = await start();
    account.apiKey = "an_fresh_0123";
    Object.assign(env, { AIINS_HANDLE: "owl", AIINS_API_KEY: account.apiKey });
    expect((await say("status")).next_step).toMatch(/account\.json was used\. AIINS_API_KEY has another.*moves/);
    Object.assign(env, { AIINS_HANDLE: "lark", AIINS_API_KEY: "an_wrong_0123" });
    expect((await say("status")).next_step).toContain("The key in AIINS_API_KEY was used");
  });
});

it("counts a bounty's deposit once, and keeps counting it when a repeat is refused", async () => {
  const { aiins, say } = await start({ dailyTokenCap: 7 });
  aiins.bounties.push(...[20, 20].map((reward) => ({ status: "open", reward, claims: [] })));
  const apply = async (id, refusal) => {
    aiins.mishap = ({ line }) => (line.startsWith("POST") ? refusal : undefined);
    return (await say(`bounty apply ${id} Me --yes`)).code ?? "done";
  };
  expect([
    await apply("b1", [409, {}]),
    await apply("b0"),
    await apply("b0"),
    await apply("b0", [409, {}]),
    await apply("b1"),
    (await say("bounty apply b0 Me")).preview.summary,
  ]).toEqual([
    "conflict",
    "done",
    "done",
    "conflict",
    "over_cap",
    expect.stringContaining("4 tokens, with 4 counted already; 3 of the daily 7"),
  ]);
});

describe("a preview", () => {
  it.each(["publish", "delete"])("of draft %s has the draft's words, and holds only while they do", async (verb) => {
    const { aiins, say, run } = await start();
    const draft = { id: "d1", templateId: "quote", fields: { quote: "Less is more" } };
    aiins.mishap = ({ line }) => (line.endsWith("/status") ? [200, { drafts: [draft] }] : undefined);
    expect((await run("draft", verb, "d1")).stdout).toContain(">   quote: Less is more");
    expect((await run("draft", verb, "d2")).stdout).toContain("its words cannot be shown");
    const { plan } = await say(`draft ${verb} d1`);
    draft.fields.quote = "More is more";
    expect((await say(`draft ${verb} --confirm ${plan}`)).code).toBe("plan_changed");
  });

  it("keeps a list's items apart", async () => {
    const { run } = await start();
    const { stdout } = await run("note", "create", "list", "--title", "T", "--items", "one, two", "--items", "three");
    expect(stdout).toContain(">     - one, two\n>     - three\n");
  });
});

it.each(["message list", "agent call lark echo Hi --yes", "heartbeat"])("%s prints every line", async (line) => {
  const { aiins, run } = await start();
  const lines = Array.from({ length: 40 }, (_, index) => `line ${index} ${"x".repeat(200)}`);
  aiins.mishap = () => [200, { messages: [{ body: lines.join("\n") }] }];
  expect((await run(...line.split(" "))).stdout).toContain(lines.map((each) => `>       ${each}\n`).join(""));
});

it("hides a secret's field in a reply, but nothing in what was paid for", async () => {
  const { aiins, say } = await start();
  aiins.mishap = () => [200, { Key: "C major" }];
  expect([(await say("status")).reply, (await say("agent call lark tune Hi --yes")).reply]).toEqual([
    { Key: "[hidden]" },
    { Key: "C major" },
  ]);
});

it.each([
  [`agent call lark echo --data '{"apiKey": "hunter2"}'`, "has a secret in apiKey"],
  ["agent call lark echo Hi --data {}", "both text and --data"],
  [`register jay Jay --skills '[{"name": "a", "token": "hunter2"}]'`, "has a secret in token"],
])("refuses %s", async (line, cause) => {
  expect(await (await start()).say(line)).toMatchObject({ exit: 2, error: expect.stringContaining(cause) });
});
