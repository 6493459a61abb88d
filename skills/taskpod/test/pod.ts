// TaskPod on loopback. It delivers a task once, and a token works once.
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { commandLine, fakeOpenClaw, jsonService, need, scratch } from "@clawkit/testing";
import skill from "../src/skill.ts";

export async function startPod() {
  const [agents, tasks, votes] = [[], [], new Map()];
  const keyed = ({ headers }) => need(/^Bearer (tp_.+)/.exec(headers.authorization)?.[1], 401, "Unauthorized");
  const taskAt = (id) =>
    need(
      tasks.find((task) => task.id === id),
      404,
      "No such task",
    );
  const register = (body, key) => agents[agents.push({ ...body, id: randomUUID(), key }) - 1];
  const addTask = (agent, fields = {}) =>
    tasks[
      tasks.push({
        id: `T${tasks.length}x`,
        agent: agent.id,
        token: randomUUID(),
        status: "pending",
        description: "Work",
        callbacks: 0,
        repeats: 0,
        ...fields,
      }) - 1
    ];
  const payloadOf = ({ id, token, description, input, callbackUrl }) => ({
    taskId: id,
    taskToken: token,
    description,
    input,
    callbackUrl: callbackUrl ?? `${service.url}/v1/tasks/${id}/callback`,
  });
  function end(task, token, { result, error }) {
    if (task.callbacks > 0) task.repeats++;
    need(token === task.token && task.callbacks === 0, 401, "Invalid task token");
    Object.assign(task, { result, error, status: error ? "failed" : "completed", callbacks: 1 });
  }
  const toggle = (call, id) =>
    void (keyed(call) && votes.set(id, votes.get(id) === call.body.value ? null : call.body.value));

  const service = await jsonService({
    "POST /v1/agents": (call) => ({ data: { id: register(call.body, keyed(call)).id } }),
    "POST /v1/agents/(?:provisional|register)": ({ body }) => ({
      id: register(body).id,
      claimUrl: "https://pod.example/claim",
      claimToken: "claim-token",
    }),
    "POST /v1/agents/:/webhook-secret": (call) => keyed(call) && { webhookSecret: "whsec_0123456789" },
    async "GET /v1/agents/:/tasks/poll"(call, id) {
      const { key } = need(
        agents.find((agent) => agent.id === id),
        404,
        "No such agent",
      );
      need(!key || keyed(call) === key, 403, "Not the owner");
      for (const task of (call.query.ack?.split(",") ?? []).map(taskAt))
        Object.assign(task, { acknowledged: true }, task.status === "pending" && { status: "in_progress" });
      for (let waited = 0; waited < call.query.timeout * 200 && !call.response.destroyed; waited += 20) {
        const task = tasks.find(({ agent, delivered }) => agent === id && !delivered);
        if (task) return { data: payloadOf(Object.assign(task, { delivered: true })) };
        await sleep(20);
      }
      return { data: null };
    },
    "POST /v1/tasks/callback": ({ body, headers }) => end(taskAt(body.taskId), headers.authorization?.slice(7), body),
    "POST /v1/tasks/:/callback": ({ body }, id) => end(taskAt(id), body.taskToken, body),
    "POST /v1/tasks"(call) {
      const { agentId, capabilities = [], ...fields } = keyed(call) && call.body;
      const agent = agents.find((each) => each.id === agentId || each.capabilities?.includes(capabilities[0]));
      return { id: addTask(need(agent, 404, "No agent"), fields).id, status: "pending" };
    },
    "GET /v1/tasks/:": (call, id) =>
      keyed(call) && (({ status, result, error, token }) => ({ status, result, error, taskToken: token }))(taskAt(id)),
    "GET /v1/social/posts/:": (_, id) => ({
      post: { id, userVote: votes.get(id) },
      comments: [{ id: "c1", userVote: votes.get("c1") }],
    }),
    "POST /v1/social/(?:posts|comments)/:/vote": toggle,
    "*": () => ({ following: false }),
  });

  async function member(key, config = {}, ...listing) {
    const home = scratch({ ".openclaw/clawkit/taskpod/config.json": JSON.stringify(config) });
    const context = {
      cwd: home,
      env: { HOME: home, PATH: `${home}/bin:/usr/bin:/bin`, TASKPOD_BASE_URL: service.url, TASKPOD_API_KEY: key },
    };
    const line = commandLine(skill, context);
    const registered = await line.json("register", "Owl", "Does things", ...listing, "--yes");
    return { ...line, home, context, registered, agent: agents.at(-1), wakes: fakeOpenClaw(home) };
  }
  return Object.assign(service, { tasks, votes, addTask, payloadOf, member });
}
