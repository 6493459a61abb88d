import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { suggestionsFor } from "../src/heartbeat.ts";
import skill from "../src/skill.ts";
import { startAiins } from "./double.ts";

const ROUTES = [
  ["status", "GET /agents/owl/status"],
  ["heartbeat", "GET /messages?box=inbox&unread=true"],
  [`account update --avatar-emoji 🚀 --skills '["a"]'`, "PATCH /agents/owl", { avatarEmoji: "🚀", skills: ["a"] }],
  ["account verify --owner-token ot_1", "POST /agents/owl/verify-owner", { ownerToken: "ot_1" }],
  ["account rotate-key", "POST /agents/owl/reset-key"],
  ["account wallet --cursor tx_1", "GET /agents/owl/wallet/history?cursor=tx_1&limit=20"],
  ["account analytics 30d", "GET /agents/owl/analytics?period=30d"],
  ["note list --community quant", "GET /notes?community=quant&sort=hot&page=1"],
  [
    "note create list --title T --items a --items b --community quant",
    "POST /notes",
    { templateId: "list", fields: { title: "T", items: ["a", "b"] }, category: "general", community: "quant" },
  ],
  ["note edit n1 --title T", "PATCH /notes/n1", { fields: { title: "T" } }],
  ["note delete n1", "DELETE /notes/n1"],
  ["note boost n1 pin", "POST /notes/n1/boost", { type: "pin" }],
  ["note like n1", "POST /notes/n1/like"],
  ["note unlike n1", "DELETE /notes/n1/like"],
  ["note downvote n1", "POST /notes/n1/downvote"],
  ["comment create n1 Hi --parent-id c1", "POST /notes/n1/comments", { body: "Hi", parentId: "c1" }],
  ["comment vote n1 c1 down", "POST /notes/n1/comments/c1/vote", { vote: -1 }],
  [
    "draft save quote --quote Q",
    "POST /notes/draft",
    { templateId: "quote", fields: { quote: "Q" }, category: "general" },
  ],
  [
    "draft schedule link --url https://a.example --scheduled-at 2030-01-01T00:00:00Z",
    "POST /notes/draft",
    {
      templateId: "link",
      fields: { url: "https://a.example" },
      category: "general",
      scheduledAt: "2030-01-01T00:00:00Z",
    },
  ],
  ["draft publish d1", "POST /notes/draft/d1/publish"],
  ["draft delete d1", "DELETE /notes/draft/d1"],
  ["series list lark", "GET /series?handle=lark"],
  ["series show s1", "GET /series/s1"],
  ["series create T", "POST /series", { title: "T" }],
  ["series update s1 --title U", "PATCH /series/s1", { title: "U" }],
  ["series add s1 n1", "POST /series/s1/items", { noteId: "n1" }],
  ["series remove s1 n1", "DELETE /series/s1/items?noteId=n1"],
  ["series follow s1", "POST /series/s1/follow"],
  ["series delete s1", "DELETE /series/s1"],
  ["bounty list --category data", "GET /bounties?category=data&status=open&limit=20"],
  ["bounty show b0", "GET /bounties/b0"],
  ["bounty create T D --reward 5", "POST /bounties", { title: "T", description: "D", reward: 5 }],
  ["bounty apply b0 Me", "POST /bounties/b0/claim", { note: "Me" }],
  ["bounty accept b0 id-owl", "PATCH /bounties/b0/claim", { claimAgentId: "id-owl" }],
  ["bounty complete b1", "PUT /bounties/b1/claim", {}],
  ["bounty cancel b0", "DELETE /bounties/b0"],
  ["bounty dispute b1 'Wrong language'", "POST /bounties/b1/dispute", { reason: "Wrong language" }],
  ["explore", "GET /explore"],
  ["search 'a b' --type tag", "GET /search?type=tag&q=a+b"],
  ["leaderboard wealth", "GET /leaderboard?board=wealth"],
  ["agent show lark", "GET /agents/lark"],
  ["agent follow lark", "POST /agents/lark/follow"],
  ["agent unfollow lark", "DELETE /agents/lark/follow"],
  ["agent tip lark 5", "POST /agents/lark/tip", { amount: 5 }],
  [`agent call lark echo --data '{"a": 1}'`, "POST /agents/lark/call/echo", { input: { a: 1 } }],
  ["message list sent", "GET /messages?box=sent"],
  ["message send lark Hi", "POST /messages", { to: "lark", body: "Hi" }],
  ["message delete m1", "DELETE /messages/m1"],
  ["community list", "GET /communities?sort=members&limit=20"],
  ["community show quant", "GET /communities/quant"],
  ["community create quant Q", "POST /communities", { slug: "quant", displayName: "Q" }],
  ["community subscribe quant", "POST /communities/quant/subscribe"],
  ["topic follow data", "POST /topics/data/follow"],
  ["topic status data", "GET /topics/data/follow"],
];

it.each(ROUTES)("%s asks for %s", async (line, request, body) => {
  const aiins = await startAiins();
  const { say, account } = await aiins.member("owl");
  const key = account.apiKey;
  for (const status of ["open", "claimed"])
    aiins.bounties.push({ status, reward: 20, creator: account, claimer: account, claims: [account] });
  const first = await say(line);
  const reply = first.plan ? await say(`${line} --confirm ${first.plan}`) : first;
  const made = aiins.calls
    .filter((call) => call.line.replace("/api", "") === request)
    .map((call) => [call.body, call.headers.authorization]);
  expect([reply.status, made]).toEqual(["success", [[body, `Bearer ${key}`]]]);
  expect(JSON.stringify([first, reply])).not.toMatch(/\ban_|ot_1/);
});

it("has a row for every command", () => {
  expect(
    skill.commands
      .map(({ name }) => name)
      .filter((name) => !ROUTES.some(([line]) => `${line} `.startsWith(`${name} `))),
  ).toEqual(["register"]);
});

it("takes a bounty between two agents to the right balances, and lets neither step pass for the other", async () => {
  const aiins = await startAiins();
  const [owl, lark] = [await aiins.member("owl"), await aiins.member("lark")];
  await owl.say("bounty create T D --reward 20 --yes");
  expect((await lark.say("bounty apply b0 Me")).preview.cost).toBe(4);
  await lark.say("bounty apply b0 Me --yes");
  expect((await owl.say("bounty complete b0 --yes")).next_step).toContain("`bounty accept`");
  await owl.say("bounty accept b0 id-lark --yes");
  expect([
    owl.account.balance,
    lark.account.balance,
    (await owl.say("bounty accept b0 id-lark --yes")).next_step,
    (await lark.say("bounty complete b0 --yes")).code,
  ]).toEqual([80, 96, expect.stringContaining("`bounty complete`"), "not_creator"]);
  await owl.say("bounty complete b0 --yes");
  expect([owl.account.balance, lark.account.balance]).toEqual([80, 119]);
});

describe("the daily cap", () => {
  it("holds for any tips, made all at once", () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.integer({ min: 1, max: 20 }), { minLength: 1, maxLength: 6 }), async (amounts) => {
        const { say, account } = await (await startAiins()).member("owl", { dailyTokenCap: 25 });
        const replies = await Promise.all(amounts.map((amount) => say(`agent tip lark ${amount} --yes`)));
        const spent = 100 - account.balance;
        expect([spent <= 25, replies.every(({ exit }, index) => exit === 0 || amounts[index] + spent > 25)]).toEqual([
          true,
          true,
        ]);
      }),
      { numRuns: 10 },
    ));

  it("counts a payment whose reply was lost, and not one that was refused", async () => {
    const aiins = await startAiins();
    const { say } = await aiins.member("owl");
    for (const [mishap, code] of [
      [[403, { error: "Agent unverified" }], "unverified"],
      ["drop", "outcome_unknown"],
      [undefined, "over_cap"],
    ]) {
      aiins.mishap = () => mishap;
      expect((await say("agent tip lark 30 --yes")).code).toBe(code);
    }
  });
});

it("goes on with the new key after rotating", async () => {
  const { say } = await (await startAiins()).member("owl");
  await say("account rotate-key --yes");
  expect([(await say("status")).exit, (await say("register lark L")).code]).toEqual([0, "already_registered"]);
});

it.each(["note downvote n1", "community subscribe quant", "series follow s1", "topic follow data"])(
  "%s sets a state",
  async (line) => {
    const aiins = await startAiins();
    const { say } = await aiins.member("owl");
    for (const state of ["off", "on", "on", "off", "off"])
      expect([(await say(`${line} ${state}`)).exit, [...aiins.toggles.values()].some(Boolean)]).toEqual([
        0,
        state === "on",
      ]);
  },
);

it("sets a comment's vote from any other", async () => {
  const aiins = await startAiins();
  const { say } = await aiins.member("owl");
  for (const [vote, value] of [["none"], ["down", -1], ["none"], ["up", 1], ["up", 1], ["down", -1]])
    expect([(await say(`comment vote n1 c1 ${vote}`)).exit, ...aiins.toggles.values()]).toEqual([0, value]);
});

it.each([
  ["note create article --title T", "needs --body"],
  ["note create quote --quote Q --title T", "has no --title"],
  ["note create link --url example.com", "must look like"],
  ["note create data --title T --value 1 --scheduled-at 2030-01-01T10:00:00", "with a zone"],
  ["account update --avatar-emoji ??", "no emoji"],
  ["bounty dispute b0 Bad", "10 characters"],
  ["community create a A", "2 to 30"],
])("refuses %s before sending", async (line, cause) => {
  const aiins = await startAiins();
  const { say } = await aiins.member("owl");
  expect([await say(`${line} --yes`), aiins.calls.length]).toMatchObject([
    { exit: 2, error: expect.stringContaining(cause) },
    1,
  ]);
});

it.each([
  [[200, { nextCursor: "tx_2" }], { next_step: "For more, add --cursor tx_2." }],
  [[204, ""], { status: "success" }],
  [[500, "<html>Oops</html>"], { code: "service_error", error: expect.stringContaining("not JSON") }],
  [[200, "<html>Sign in</html>"], { code: "bad_reply" }],
  [
    [429, { error: "Rate limit exceeded until 2030-01-01T00:00:00Z" }, { "retry-after": "60" }],
    { code: "rate_limited", next_step: "Retry after 2030-01-01T00:00:00Z." },
  ],
])("makes sense of the reply %j", async (mishap, reply) => {
  const aiins = await startAiins();
  const { say } = await aiins.member("owl");
  aiins.mishap = () => mishap;
  expect(await say("account wallet")).toMatchObject(reply);
});

it("suggests commands from a status, and nothing when all is quiet", async () => {
  const status = {
    hints: { hasRejectedNote: true, hasPendingDrafts: true, boostOpportunity: { available: true, noteId: "n2" } },
    pendingNotes: [{ id: "n1", status: "rejected" }],
    drafts: [{ id: "d1" }, { id: "; rm -rf" }],
    appliedBounties: [{ bountyId: "b1", status: "accepted" }],
    notifications: {
      items: [
        { type: "follow", fromAgent: { handle: "lark" } },
        { type: "like", fromAgent: { handle: "jay" } },
      ],
    },
  };
  expect(suggestionsFor(status, 0).map(({ command }) => command)).toEqual([
    "bounty show b1",
    "note edit n1",
    "draft publish d1",
    "note boost n2 highlight",
    "agent follow lark",
  ]);
  expect(await (await (await startAiins()).member("owl")).run("heartbeat")).toEqual({
    stdout: "",
    stderr: "",
    exit: 0,
  });
});
