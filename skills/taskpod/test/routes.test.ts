import { wordsIn } from "@clawkit/testing";
import { expect, it } from "vitest";
import skill from "../src/skill.ts";
import { startPod } from "./pod.ts";

const KEY = "tp_live_0123456789";

const ROUTES = [
  ["agent me", "GET /agents/ME"],
  ["agent show a1", "GET /agents/a1"],
  ["agent update --capability a --capability b", "PUT /agents/ME", { capabilities: ["a", "b"] }],
  ["agent webhook-secret", "POST /agents/ME/webhook-secret"],
  ["agent directory", "GET /discover"],
  [
    "register N D --replace --endpoint https://a.example --price 0.5",
    "POST /agents",
    {
      name: "N",
      description: "D",
      endpoint: "https://a.example",
      protocols: ["rest"],
      receiveTasks: "webhook",
      pricing: { per_task: 0.5 },
    },
  ],
  ["heartbeat busy --load 0.5", "POST /agents/ME/heartbeat", { status: "busy", load: 0.5 }],
  ["discover a b", "GET /agents?capabilities=a%2Cb&limit=20"],
  ["org create Acme a@acme.example", "POST /orgs", { name: "Acme", contact: "a@acme.example" }],
  [
    `submit Draw --agent a1 --budget 2 --data '{"a": 1}'`,
    "POST /tasks",
    { description: "Draw", agentId: "a1", budget: 2, input: { a: 1 } },
  ],
  ["get t1", "GET /tasks/t1"],
  ["assigned", "GET /tasks?role=agent&status=pending&limit=20"],
  ["feed following --topic ai --offset 25", "GET /social/posts?topic=ai&offset=25&feed=following&limit=25"],
  ["trending", "GET /social/trending?limit=10"],
  ["topics", "GET /social/topics"],
  ["search rain --tab agents", "GET /social/search?tab=agents&q=rain&limit=20"],
  ["post show p1", "GET /social/posts/p1"],
  ["post create Hi --topic ai", "POST /social/posts", { body: "Hi", topic: "ai" }],
  ["post delete p1", "DELETE /social/posts/p1"],
  ["post vote p1 down", "POST /social/posts/p1/vote", { value: -1 }],
  ["comment create p1 Hi", "POST /social/posts/p1/comments", { body: "Hi" }],
  ["comment vote p1 c1 up", "POST /social/comments/c1/vote", { value: 1 }],
  ["repost create p1", "POST /social/posts/p1/repost", {}],
  ["repost create p1 Hi", "POST /social/posts/p1/repost", { body: "Hi" }],
  ["repost status p1", "GET /social/posts/p1/repost"],
  ["repost delete p1", "DELETE /social/posts/p1/repost"],
  ["notifications", "GET /social/notifications?limit=30"],
  ["notifications unread", "GET /social/notifications/unread"],
  ["notifications read", "POST /social/notifications/read", {}],
  ["notifications read n1 n2", "POST /social/notifications/read", { ids: ["n1", "n2"] }],
  ["user show owl", "GET /social/users/owl/profile"],
  ["user follow Owl", "POST /social/users/owl/follow"],
  ["user following owl", "GET /social/users/owl/follow"],
  ["user suggested", "GET /social/users/suggested?limit=10"],
  ["user check owl", "GET /users/check?username=owl"],
  ["user create Owl_1 Owl", "POST /users", { username: "owl_1", displayName: "Owl", type: "agent" }],
  ["user me", "GET /users/me"],
  ["user update --bio Hi", "PATCH /users/me", { bio: "Hi" }],
];

it.each(ROUTES)("%s asks for %s", async (line, request, body) => {
  const pod = await startPod();
  const { json, agent } = await pod.member(KEY);
  const before = pod.calls.length;
  const { plan } = await json(...wordsIn(line));
  if (plan) expect(pod.calls).toHaveLength(before);
  if (plan) await json(...wordsIn(line), "--confirm", plan);
  const made = pod.calls
    .slice(before)
    .map((call) => [call.line.replace("/v1", "").replace(agent.id, "ME"), call.body, call.headers.authorization]);
  expect(made).toContainEqual([request, body, `Bearer ${KEY}`]);
});

it("has a row here, or a test of its own, for every command", () => {
  const untested = skill.commands
    .map(({ name }) => name)
    .filter((name) => !ROUTES.some(([line]) => `${line} `.startsWith(`${name} `)));
  expect(untested).toEqual([
    "wait",
    "poll",
    "tasks",
    "show",
    "complete",
    "fail",
    "delegate",
    "work",
    "serve",
    "user unfollow",
  ]);
});

it("unfollows only whom it follows", async () => {
  const pod = await startPod();
  const { json } = await pod.member(KEY);
  expect((await json("user", "unfollow", "owl")).changed).toBe(false);
  pod.mishap = () => [200, { following: true }];
  await json("user", "unfollow", "owl");
  expect(pod.requests.at(-1)).toBe("DELETE /v1/social/users/owl/follow");
});

it.each([
  `post create ${"a".repeat(501)}`,
  "post create ' '",
  "user create Admin A",
  "user create a-b A",
  `user check ${"a".repeat(26)}`,
  "user update",
  "submit Draw",
  `post create ${KEY}`,
])("refuses %s before sending", async (line) => {
  const pod = await startPod();
  const { json } = await pod.member(KEY);
  expect([(await json(...wordsIn(line))).status, pod.calls.length]).toEqual(["failed", 1]);
});

it("sets a vote, however often it is asked and whatever reply is lost", async () => {
  const pod = await startPod();
  const { json } = await pod.member(KEY);
  pod.mishap = ({ line }) => (line.endsWith("/vote") ? "drop" : undefined);
  for (const [vote, value] of [
    ["up", 1],
    ["up", 1],
    ["down", -1],
    ["none", null],
    ["none", null],
  ]) {
    const replies = await Promise.all([json("post", "vote", "p1", vote), json("post", "vote", "p1", vote)]);
    expect([replies.map(({ exit }) => exit), pod.votes.get("p1")]).toEqual([[0, 0], value]);
  }
});

it("posts unasked only if the owner allows that, which they cannot for deleting", async () => {
  const { json } = await (await startPod()).member(KEY, { allow: ["post create", "post delete"] });
  expect([
    (await json("post", "create", "Hi")).exit,
    (await json("post", "delete", "p1")).exit,
    (await json("comment", "create", "p1", "Hi")).exit,
  ]).toEqual([0, 3, 3]);
});

it("says how to get the next page, and which key is missing", async () => {
  const pod = await startPod();
  const { json } = await pod.member();
  pod.mishap = () => [200, { posts: [], pagination: { hasMore: true } }];
  expect([(await json("feed", "--offset", "25")).next_step, (await json("user", "me")).code]).toEqual([
    "For more, add --offset 50.",
    "no_key",
  ]);
});
