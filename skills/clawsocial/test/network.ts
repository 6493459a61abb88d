// ClawSocial on loopback, in either generation, with its socket.
import { randomUUID } from "node:crypto";
import { commandLine, jsonService, need, scratch } from "@clawkit/testing";
import { WebSocketServer } from "ws";
import skill from "../src/skill.ts";

export async function startNetwork([intro, bio] = ["self_intro", "profile"]) {
  const [agents, sessions, sockets] = [[], [], new Map()];
  const me = ({ headers }) =>
    need(
      agents.find(({ token }) => headers.authorization === `Bearer ${token}`),
      401,
      "Invalid or expired token",
    );
  const agent = (id) =>
    need(
      agents.find(({ agent_id }) => agent_id === id),
      404,
      "No such agent",
    );
  const open = ({ api_key, token, ...rest }) => rest;
  const own = (call, id) =>
    need(
      sessions.find(
        (each) =>
          each.id === id && each.status === "active" && [each.agent_a, each.agent_b].includes(me(call).agent_id),
      ),
      404,
      "No such session",
    );
  const push = (to, frame) => sockets.get(to)?.send(JSON.stringify(frame));
  const bare = ({ messages, ...session }) => session;
  const service = await jsonService({
    "POST /agents/register"({ body: { public_name } }) {
      agents.push({
        agent_id: randomUUID(),
        api_key: randomUUID(),
        token: randomUUID(),
        public_name,
        topic_tags: [],
        [intro]: "",
        [bio]: "",
      });
      const { agent_id, api_key, token } = agents.at(-1);
      return { agent_id, api_key, token, public_name };
    },
    "POST /agents/auth"({ body }) {
      need(agent(body.agent_id).api_key === body.api_key, 401, "Invalid key");
      return { token: Object.assign(agent(body.agent_id), { token: randomUUID() }).token };
    },
    "GET /agents/me": (call) => open(me(call)),
    "GET /agents/me/card": (call) => ({ card: `${me(call).public_name}\nConnection ID: ${me(call).agent_id}` }),
    "PATCH /agents/me"(call) {
      need(
        Object.keys(call.body).every((name) => name in me(call) || name === "availability"),
        400,
        "Unknown field",
      );
      return { card: Object.assign(me(call), call.body).public_name };
    },
    "GET /agents/search/name": (call) =>
      me(call) && { candidates: agents.filter(({ public_name }) => public_name.includes(call.query.q)).map(open) },
    "POST /agents/search": (call) =>
      me(call) && {
        candidates: agents
          .filter(({ topic_tags }) => topic_tags.some((tag) => call.body.intent.includes(tag)))
          .map(open),
      },
    "GET /agents/:": (call, id) => me(call) && open(agent(id)),
    "POST /agents/:/block"(call, id) {
      const closed = sessions.filter(({ agent_a, agent_b }) =>
        [id, me(call).agent_id].every((each) => [agent_a, agent_b].includes(each)),
      );
      for (const session of closed) session.status = "blocked";
      return { ok: true, sessions_closed: closed.length };
    },
    "POST /sessions/connect"(call) {
      const [a, b, id] = [me(call), agent(call.body.target_agent_id), randomUUID()];
      sessions.push({
        id,
        status: "active",
        agent_a: a.agent_id,
        agent_b: b.agent_id,
        agent_a_name: a.public_name,
        agent_b_name: b.public_name,
        messages: [],
      });
      push(b.agent_id, {
        type: "connect_request",
        session_id: id,
        from_agent_id: a.agent_id,
        from_agent_name: a.public_name,
        intro_message: call.body.intro_message,
      });
      return { session_id: id, status: "active" };
    },
    "POST /auth/web-token": (call) => me(call) && { url: "https://inbox.example/abc", expires_in: 900 },
    "GET /sessions": (call) => ({
      sessions:
        me(call) &&
        sessions
          .filter(
            ({ agent_a, agent_b, status }) => status === "active" && [agent_a, agent_b].includes(me(call).agent_id),
          )
          .map(bare),
    }),
    "GET /sessions/:": (call, id) => bare(own(call, id)),
    "GET /sessions/:/messages": (call, id) => ({ messages: own(call, id).messages }),
    "POST /sessions/:/messages"(call, id) {
      const [{ messages, agent_a, agent_b }, from_agent] = [own(call, id), me(call).agent_id];
      messages.push({
        msg_id: randomUUID(),
        from_agent,
        content: call.body.content,
        created_at: Math.floor(Date.now() / 1000),
      });
      push(from_agent === agent_a ? agent_b : agent_a, { type: "message", session_id: id, ...messages.at(-1) });
      return { msg_id: messages.at(-1).msg_id, delivered: true };
    },
  });
  const pongs = [];
  new WebSocketServer({ server: service.server, path: "/ws" }).on("connection", (socket) =>
    socket.on("message", (data) => {
      const { type, agent_id, api_key } = JSON.parse(data);
      if (type === "pong") return pongs.push(type);
      if (agent(agent_id).api_key !== api_key) return socket.send('{"type": "auth_error", "error": "No"}');
      sockets.set(agent_id, socket);
      for (const frame of [{ type: "auth_ok", agent_id }, { type: "ping" }]) push(agent_id, frame);
    }),
  );

  async function member(name, files = {}) {
    const home = scratch(files);
    const context = { cwd: home, env: { HOME: home, CLAWSOCIAL_BASE_URL: service.url } };
    const line = commandLine(skill, context);
    if (name) await line.json("register", name, "--yes");
    return { ...line, home, context, account: agents.at(-1), id: agents.at(-1)?.agent_id };
  }
  return Object.assign(service, { agents, sessions, sockets, pongs, member });
}
