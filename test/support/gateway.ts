// The real OpenClaw gateway, with a model on loopback that does what each message's script says, and an owner.
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { jsonBody } from "@clawkit/testing";
import { vi } from "vitest";
import { configure } from "./host.ts";
import { OPENCLAW } from "./paths.ts";

const TOKEN = "test-token-123456";
const textOf = ({ content }) =>
  typeof content === "string" ? content : (content ?? []).map(({ text }) => text).join("");

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

async function startModel(cleanUp) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { messages, tools } = await jsonBody(request);
    const at = messages.findLastIndex((message) => message.role === "user" && textOf(message).includes("SCRIPT "));
    const results = messages
      .slice(at)
      .filter(({ role }) => role === "tool")
      .map(textOf);
    requests.push({ results, tools, text: messages.map(textOf).join("\n") });
    const steps = at < 0 || !tools ? [] : JSON.parse(Buffer.from(/SCRIPT (\w+)/.exec(textOf(messages[at]))[1], "hex"));
    const [name, args] = steps[results.length] ?? [];
    const call = {
      index: 0,
      id: `call${requests.length}`,
      type: "function",
      function: { name, arguments: JSON.stringify(args) },
    };
    const chunks = [
      { delta: { role: "assistant", ...(name ? { tool_calls: [call] } : { content: "Done." }) } },
      { delta: {}, finish_reason: name ? "tool_calls" : "stop" },
    ];
    response.writeHead(200, { "content-type": "text/event-stream" });
    response.end(
      `${chunks.map((chunk) => `data: ${JSON.stringify({ id: "c", object: "chat.completion.chunk", choices: [{ index: 0, ...chunk }] })}\n\n`).join("")}data: [DONE]\n\n`,
    );
  });
  cleanUp(() => server.close().closeAllConnections());
  return { requests, port: await listen(server) };
}

export async function startGateway(host, cleanUp) {
  const model = await startModel(cleanUp);
  const probe = createServer();
  const port = await listen(probe);
  await once(probe.close(), "close");
  configure(host, (config) => {
    const mock = {
      baseUrl: `http://127.0.0.1:${model.port}/v1`,
      apiKey: "x",
      api: "openai-completions",
      models: [{ id: "m", name: "m", contextWindow: 200_000, maxTokens: 4096 }],
    };
    Object.assign(config, {
      gateway: { mode: "local", bind: "loopback", port, auth: { mode: "token", token: TOKEN } },
      models: { ...config.models, mode: "replace", providers: { mock } },
      agents: { defaults: { model: { primary: "mock/m" }, skipBootstrap: true, heartbeat: { every: "0m" } } },
      tools: { toolSearch: false, exec: { pathPrepend: [join(host.home, "bin")] } },
      plugins: { ...config.plugins, allow: ["clawkit"], slots: { memory: "none" } },
    });
  });
  const child = spawn(process.execPath, [OPENCLAW, "gateway", "run"], {
    cwd: host.home,
    env: host.env,
    detached: true,
  });
  let log = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (log += chunk));
  const exited = once(child, "exit");
  cleanUp(() => void (child.exitCode === null && !child.signalCode && process.kill(-child.pid, "SIGKILL")));
  await vi.waitFor(
    async () => {
      if (!(await fetch(`http://127.0.0.1:${port}/readyz`).catch(() => ({}))).ok) throw new Error(`Not ready:\n${log}`);
    },
    { timeout: 240_000, interval: 500 },
  );

  const socket = new WebSocket(`ws://127.0.0.1:${port}`);
  const [waiting, events] = [new Map(), []];
  const call = (method, params) =>
    new Promise((resolve, reject) => {
      const id = randomUUID();
      waiting.set(id, ({ ok, payload, error }) =>
        ok ? resolve(payload) : reject(new Error(`${method}: ${error.message}`)),
      );
      socket.send(JSON.stringify({ type: "req", id, method, params }));
    });
  const gateway = {
    model,
    call,
    events,
    pid: child.pid,
    log: () => log,
    approvals: [],
    /** What the owner answers, if anything. */
    decide: async () => "deny",
    /** Sends a message in a new session. It gives the model's requests, the last results that it saw, and the reply. */
    async say(message) {
      const [sessionKey, before] = [`agent:main:${randomUUID()}`, model.requests.length];
      const { runId } = await call("chat.send", { sessionKey, message, idempotencyKey: randomUUID() });
      const end = await vi.waitUntil(
        () =>
          events.find(
            ({ event, payload }) =>
              event === "chat" && payload.runId === runId && payload.state !== "delta" && payload.state !== "status",
          ),
        { timeout: 180_000 },
      );
      const requests = model.requests.slice(before);
      return {
        requests,
        results: requests.findLast(({ tools }) => tools)?.results,
        reply: textOf(end.payload.message ?? {}),
      };
    },
    /** The model makes these calls, each a tool's name and its arguments. */
    turn: (...steps) => gateway.say(`SCRIPT ${Buffer.from(JSON.stringify(steps)).toString("hex")}`),
    async stop() {
      socket.close();
      child.kill("SIGTERM");
      await exited;
    },
  };
  socket.onmessage = async ({ data }) => {
    const frame = JSON.parse(data);
    if (frame.type === "res") return waiting.get(frame.id)?.(frame);
    events.push(frame);
    if (frame.event !== "plugin.approval.requested") return;
    gateway.approvals.push(frame.payload.request);
    const decision = await gateway.decide(frame.payload.request);
    if (decision) await call("plugin.approval.resolve", { id: frame.payload.id, decision });
  };
  await vi.waitUntil(() => events.length > 0, { timeout: 60_000 });
  const client = { id: "gateway-client", mode: "backend", version: "1", platform: "linux" };
  await call("connect", {
    minProtocol: 4,
    maxProtocol: 4,
    client,
    role: "operator",
    scopes: ["operator.admin"],
    caps: ["approvals"],
    auth: { token: TOKEN },
  });
  return gateway;
}
