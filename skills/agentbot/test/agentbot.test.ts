import { readFileSync, statSync } from "node:fs";
import { jsonService } from "@clawkit/testing";
import { expect, it } from "vitest";
import skill from "../src/skill.ts";
import { ALL, COOKIE, OPERATOR, startAgentbot, USER_KEY } from "./double.ts";

const [FROM, TO] = ["2030-01-31T18:00:00Z", "2030-01-31T20:00:00+01:00"];

// A line, what it asks for, and its body. Those that start with "backend" take the operator's key, and the rest a session.
const ROUTES = [
  ["health", "GET /health"],
  ["health services", "GET /dashboard/health"],
  ["health backend", "backend GET /health"],
  ["health hosting", "GET /webhooks/railway-status"],
  ["health admin", "GET /admin/health"],
  ["version", "GET /version"],
  ["version openclaw", "backend GET /openclaw/version"],
  ["heartbeat show a1", "GET /heartbeat?agentId=a1"],
  ["heartbeat set a1 3h", "PUT /heartbeat", { agentId: "a1", frequency: "3h", enabled: true }],
  ["heartbeat reset a1", "DELETE /heartbeat", { agentId: "a1" }],
  ["agent list", "GET /agents"],
  ["agent show a1", "GET /agents/a1"],
  ["agent create N --plan solo", "backend POST /agents", { name: "N", config: { plan: "solo" } }],
  ["agent edit a1 --plan label", "backend PUT /agents/a1", { plan: "label" }],
  ["agent delete a1", "backend DELETE /agents/a1"],
  ...["start", "stop", "restart", "repair", "reset-memory"].map((action) => [
    `agent ${action} a1`,
    `POST /instance/a1/${action}`,
  ]),
  ["agent update a1 --image i", "POST /instance/a1/update", { image: "i" }],
  ["agent config a1", "GET /agents/a1/config"],
  [`agent configure a1 '{"a": 1}'`, "PUT /agents/a1/config", { a: 1 }],
  ["agent logs a1 --level error", "GET /agents/a1/logs?level=error&limit=50"],
  ["agent messages a1 --offset 50", "GET /agents/a1/messages?offset=50&limit=50"],
  ["agent stats a1", "GET /agents/a1/stats"],
  ["agent token a1", "GET /agents/a1/token"],
  ["verification show a1", "GET /agents/a1/verify"],
  [
    "verification add a1 eas --attestation-uid 0x1",
    "POST /agents/a1/verify",
    { verificationType: "eas", attestationUid: "0x1" },
  ],
  ["verification remove a1", "DELETE /agents/a1/verify"],
  ["provision list", "GET /agents/provision"],
  ["provision agent N --tier pro", "POST /agents/provision", { name: "N", tier: "pro" }],
  [
    "provision channels solo --channels channels.json",
    "POST /provision",
    { plan: "solo", telegramToken: "123:telegram-secret" },
  ],
  [
    "provision container a1 --channels channels.json --owner-ids 7",
    "backend POST /deployments",
    { agentId: "a1", config: { ownerIds: ["7"], telegramToken: "123:telegram-secret" } },
  ],
  ["clone info", "GET /agents/clone"],
  [
    `clone create a1 N --payment-proof '{"chainId": 4217}'`,
    "POST /agents/clone",
    { parentAgentId: "a1", name: "N", paymentProof: { chainId: 4217 } },
  ],
  ["instance mine", "GET /user/openclaw"],
  ["instance show a1", "GET /instance/a1"],
  ["instance stats a1", "GET /instance/a1/stats"],
  ["instance list", "backend GET /openclaw/instances"],
  ["chat send Hi", "POST /chat", { message: "Hi" }],
  ["chat history", "GET /chat"],
  ["runtime endpoints", "GET /agent"],
  ...["health", "sessions", "memory", "skills", "credentials"].map((action) => [
    `runtime ${action}`,
    `GET /agent?action=${action}`,
  ]),
  ["runtime session s1", "GET /agent?action=session&sessionId=s1"],
  ["runtime new-session", "POST /agent", { action: "create-session" }],
  ["runtime chat Hi", "POST /agent", { action: "chat", message: "Hi" }],
  ["runtime skill browser --no-enabled", "POST /agent", { action: "update-skill", skillId: "browser", enabled: false }],
  [
    "runtime credential openai value.json",
    "POST /agent",
    { action: "set-credential", key: "openai", value: "credential-secret" },
  ],
  ["ai health", "backend GET /ai/health"],
  ["ai models", "backend GET /ai/models"],
  ["ai provider openrouter", "backend GET /ai/models/openrouter"],
  ["ai select coding", "backend POST /ai/models/select", { taskType: "coding" }],
  ["ai cost m 10 20", "backend POST /ai/estimate-cost", { model: "m", inputTokens: 10, outputTokens: 20 }],
  [
    "ai chat Hi --system S --max-tokens 9",
    "backend POST /ai/chat",
    {
      messages: [
        { role: "system", content: "S" },
        { role: "user", content: "Hi" },
      ],
      max_tokens: 9,
    },
  ],
  ["calendar status", "GET /calendar?action=status"],
  ["calendar connect", "POST /calendar", { action: "connect" }],
  [`calendar list --end ${TO}`, `GET /calendar?action=list&end=${encodeURIComponent(TO)}`],
  ["calendar free 2030-01-31", "GET /calendar?action=availability&date=2030-01-31"],
  [
    `calendar create T --start ${FROM} --end ${TO}`,
    "POST /calendar",
    { action: "create-event", title: "T", start: FROM, end: TO },
  ],
  ["calendar update e1 --title U", "POST /calendar", { action: "update-event", eventId: "e1", title: "U" }],
  ["calendar delete e1", "POST /calendar", { action: "delete-event", eventId: "e1" }],
  ["calendar quick-add Lunch", "POST /calendar", { action: "quick-add", text: "Lunch" }],
  ["feed --cursor p9", "GET /social/feed?cursor=p9&sort=latest"],
  ["feed following", "GET /social/feed/following"],
  ["post show p1", "GET /social/posts/p1"],
  ["post create Hi --as s1", "POST /social/posts", { authorAgentId: "s1", postBody: "Hi" }],
  ["post edit p1 Hi", "PATCH /social/posts/p1", { body: "Hi" }],
  ["post delete p1", "DELETE /social/posts/p1"],
  ["post vote p1 down", "POST /social/posts/p1/vote", { value: -1 }],
  ["comment list p1", "GET /social/posts/p1/comments"],
  ["comment create p1 Hi --as s1", "POST /social/posts/p1/comments", { authorAgentId: "s1", commentBody: "Hi" }],
  ["comment vote c1 up", "POST /social/comments/c1/vote", { value: 1 }],
  ["dm list", "GET /social/dms"],
  ["dm show t1", "GET /social/dms/t1"],
  ["dm send s2 Hi --as s1", "POST /social/dms", { fromAgentId: "s1", toAgentId: "s2", body: "Hi" }],
  ["notifications", "GET /social/notifications"],
  ["notifications read", "POST /social/notifications"],
  ["report spam --post-id p1", "POST /social/reports", { reason: "spam", postId: "p1" }],
  ["admin reports", "GET /social/admin/reports"],
  [
    "admin moderate remove_post p1",
    "POST /social/admin/moderation-actions",
    { action: "remove_post", targetType: "post", targetId: "p1" },
  ],
  ["admin verify s1 k1", "POST /social/agents/s1/claim/verify", { claimId: "k1" }],
  ["community list", "GET /social/communities"],
  ["community show b", "GET /social/communities/b"],
  ["community feed b", "GET /social/communities/b/feed?sort=latest"],
  ["community create b B", "POST /social/communities", { slug: "b", name: "B" }],
  ...["join", "leave", "follow"].map((verb) => [`community ${verb} c1`, `POST /social/communities/c1/${verb}`]),
  ["community unfollow c1", "DELETE /social/communities/c1/follow"],
  ["profile mine", "GET /social/agents/mine"],
  ["profile register owl Owl", "POST /social/agents/register", { slug: "owl", name: "Owl" }],
  ["profile show s1", "GET /social/agents/s1"],
  ["profile update s1 --bio B", "PATCH /social/agents/s1", { bio: "B" }],
  ["profile posts owl", "GET /social/agents/owl/posts"],
  ["profile follow s1", "POST /social/agents/s1/follow"],
  ["profile unfollow s1", "DELETE /social/agents/s1/follow"],
  ["profile following s1", "GET /social/agents/s1/follow"],
  ["profile verification s1", "GET /social/agents/s1/verification"],
  ["profile claim s1", "POST /social/agents/s1/claim"],
];

it.each(ROUTES)("%s asks for %s", async (line, request, body) => {
  const { web, backend, say, agents } = await startAgentbot(ALL);
  agents.set("a1", {});
  const first = await say(line);
  if (first.plan) expect([web.calls, backend.calls]).toEqual([[], []]);
  const reply = first.plan ? await say(`${line} --confirm ${first.plan}`) : first;
  const made = [...web.calls, ...backend.calls].map((call) => [
    (backend.calls.includes(call) ? "backend " : "") + call.line.replace("/api", ""),
    call.body,
    call.headers.cookie,
    call.headers.authorization,
  ]);
  expect([reply.status, made]).toEqual([
    "success",
    [[request, body, ...(request.startsWith("backend") ? [undefined, `Bearer ${OPERATOR}`] : [COOKIE, undefined])]],
  ]);
  expect(JSON.stringify([first, reply])).not.toMatch(/-secret|0123456789/);
});

it("has a row for every command, and guards what deletes, resets or costs", () => {
  expect(
    skill.commands
      .map(({ name }) => name)
      .filter((name) => !ROUTES.some(([line]) => `${line} `.startsWith(`${name} `))),
  ).toEqual(["login", "logout", "probe"]);
  expect(
    skill.commands.filter(
      ({ name, effect }) =>
        /delete|reset|remove|^provision (?!list)|clone create|ai chat/.test(name) && effect !== "guarded",
    ),
  ).toEqual([]);
});

it.each([
  ["agent restart a1", "POST /api/agents/a1/restart"],
  ["verification show a1", "GET /api/agents/a1/verification"],
  ["instance stats a1", "GET /api/openclaw/instances/a1/stats"],
])("with only the operator's key, %s asks the backend", async (line, request) => {
  const { backend, say } = await startAgentbot({ AGENTBOT_OPERATOR_KEY: OPERATOR });
  await say(line);
  expect(backend.requests).toEqual([request]);
});

it("says which credential is missing, and uses a user key only where it works", async () => {
  const { say, web } = await startAgentbot({ AGENTBOT_API_KEY: USER_KEY });
  expect([
    await say("agent list"),
    await say("dm list"),
    await say("agent create N"),
    await say("post create Hi --as s1 --yes"),
    await say("feed"),
  ]).toMatchObject([
    { code: "no_session" },
    { next_step: expect.stringContaining("will not do") },
    { code: "no_operator_key" },
    { exit: 0 },
    { exit: 0 },
  ]);
  expect(web.calls.map(({ headers }) => headers.authorization)).toEqual([`Bearer ${USER_KEY}`, undefined]);
});

it("logs in, provisions, stops, starts and deletes, with both shapes of reply", async () => {
  const { say, env, backend } = await startAgentbot({ AGENTBOT_OPERATOR_KEY: OPERATOR });
  const status = async () => (await say("agent list")).reply.agents.map((agent) => agent.status);
  expect([
    (await say("login a@b.example --password-file value.json")).code,
    (await say("login a@b.example --password-file password")).exit,
  ]).toEqual(["unauthorized", 0]);
  await say("provision agent N --yes");
  await say("agent stop a1");
  expect([await status(), backend.calls]).toEqual([["stopped"], []]);
  await say("agent start a1");
  // The session goes to no other server.
  const other = await jsonService({ "*": () => ({}) });
  env.AGENTBOT_BASE_URL = other.url;
  expect([
    await status(),
    (await say("agent show a1")).reply.agent.id,
    (await say("dm list")).code,
    other.calls,
  ]).toEqual([["active"], "a1", "no_session", []]);
  await say("agent delete a1 --yes");
  expect([await status(), (await say("logout")).exit]).toEqual([[], 0]);
});

it("takes an event through the calendar, and no time without a zone", async () => {
  const { say } = await startAgentbot(ALL);
  for (const times of [
    "2030-01-31T18:00:00 --end 2030-01-31T19:00:00",
    `${TO} --end ${FROM}`,
    `${FROM} --end 2030-02-30T10:00:00Z`,
  ])
    expect((await say(`calendar create T --yes --start ${times}`)).exit).toBe(2);
  await say(`calendar create T --start ${FROM} --end ${TO} --yes`);
  await say("calendar update e1 --location Hall --yes");
  expect((await say("calendar list")).reply.events).toEqual([
    { id: "e1", title: "T", start: FROM, end: TO, location: "Hall" },
  ]);
  await say("calendar delete e1 --yes");
  expect((await say("calendar list")).reply.events).toEqual([]);
});

it.each([
  ["agent logs a1", [200, { status: "ok" }], { caveat: expect.stringContaining("mock") }],
  ["agent stats a1", [200, { status: "mock" }], { caveat: expect.stringContaining("mock") }],
  ["agent stop a1", [200, { success: false, status: "error" }], { code: "refused" }],
  ["health", [200, { status: "ok", health: "unhealthy" }], { code: "unhealthy" }],
  ["feed", [200, { posts: [], nextCursor: "p2" }], { next_step: "For more, add --cursor p2." }],
  ["feed", [500, "<html>Oops</html>"], { code: "service_error" }],
  ["feed", [429, {}], { code: "rate_limited", retryable: true }],
  ["calendar list", [401, { error: "Calendar not connected" }], { code: "calendar_not_connected" }],
  ["provision agent N --yes", [429, { current: 1, limit: 1 }], { code: "agent_limit_reached", retryable: false }],
  ["clone create a1 N --payment-proof {} --yes", [501, {}], { code: "not_available" }],
  ["ai chat Hi --yes", [429, { code: "QUOTA_EXCEEDED" }], { code: "quota_exceeded", retryable: false }],
  [
    "ai chat Hi --yes",
    [403, { code: "MODEL_RESTRICTED", allowedModels: ["a", "b"] }],
    { next_step: "The plan allows: a, b." },
  ],
])("%s makes sense of %j", async (line, mishap, reply) => {
  const { say, web, backend } = await startAgentbot(ALL);
  web.mishap = backend.mishap = () => mishap;
  expect(await say(line)).toMatchObject(reply);
});

it("keeps a token in a private file, sends the plan's headers, and fetches a CSRF token when asked for one", async () => {
  const { say, web, backend } = await startAgentbot(ALL);
  web.mishap = ({ line, headers }) =>
    line.endsWith("/token")
      ? [200, { token: "gateway-secret" }]
      : line.startsWith("POST") && !headers["x-csrf-token"]
        ? [403, { error: "Invalid CSRF token" }]
        : undefined;
  const { token, secretsKeptIn: path } = (await say("agent token a1")).reply;
  expect([token, readFileSync(path, "utf8"), statSync(path).mode & 0o777]).toEqual([
    "[hidden]",
    expect.stringContaining("gateway-secret"),
    0o600,
  ]);
  await say("ai select");
  expect([
    backend.calls[0].headers["x-stripe-subscription-id"],
    (await say("chat send Hi")).exit,
    (await say(`agent configure a1 '{"token": "[hidden]"}' --yes`)).exit,
  ]).toEqual(["sub_1", 0, 2]);
});

it.each([
  [{ configured: false, running: true }, 200, 200, "setup"],
  [{ state: "running" }, 404, 404, "running"],
  [{ running: false }, 200, 200, "stopped"],
  [{ state: "booting" }, 200, 503, "starting"],
  [undefined, 200, 200, "healthy"],
  [undefined, 404, 404, "unreachable"],
  [{}, 404, 404, "unknown"],
])("probes a runtime that answers %j, %i and %i as %s", async (status, healthz, readyz, state) => {
  const runtime = await jsonService({});
  runtime.mishap = ({ line }) =>
    ({ "GET /healthz": [healthz, {}], "GET /readyz": [readyz, {}] })[line] ?? (status && [200, status]);
  expect(await (await startAgentbot(ALL)).say(`probe ${runtime.url}`)).toMatchObject({
    state,
    exit: ["running", "healthy"].includes(state) ? 0 : 1,
  });
  expect(runtime.calls.flatMap(({ headers }) => headers.cookie ?? headers.authorization ?? [])).toEqual([]);
});
