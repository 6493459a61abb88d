import { commandLine, jsonService, need, scratch, wordsIn } from "@clawkit/testing";
import skill from "../src/skill.ts";

export const [COOKIE, OPERATOR, USER_KEY] = [
  "agentbot-session=cookie-0123456789",
  "operator-0123456789",
  "sk_user_0123456789",
];

/** The web application and the backend, over one list of agents. */
export async function startAgentbot(env = {}) {
  const [agents, events] = [new Map(), new Map()];
  const signedIn = ({ headers }) => need(headers.cookie === COOKIE, 401, "Unauthorized");
  const operator = ({ headers }) =>
    need(headers.authorization, 401, "Unauthorized") &&
    need(headers.authorization === `Bearer ${OPERATOR}`, 403, "Forbidden");
  const act = (id, action) => ({
    success: true,
    status: Object.assign(need(agents.get(id), 404, "Not found"), { status: action === "stop" ? "stopped" : "active" })
      .status,
  });
  const web = await jsonService({
    "GET /api/auth/csrf": () => ({ token: "t", signed: "s", header: "t:s" }),
    "POST /api/auth/login"({ body, headers, response }) {
      need(headers["x-csrf-token"] === "t:s", 403, "Invalid CSRF token") &&
        need(body.password === "correct horse", 401, "Invalid credentials");
      response.setHeader("set-cookie", ["other=1", `${COOKIE}; HttpOnly`]);
    },
    "POST /api/agents/provision": (call) =>
      signedIn(call) && { agent: agents.set("a1", { id: "a1", status: "running" }).get("a1") },
    "GET /api/agents": (call) => ({ agents: call.headers.cookie ? [...agents.values()] : [], status: "ok" }),
    "POST /api/instance/a1/(stop|start)": (call, action) => signedIn(call) && act("a1", action),
    "GET /api/calendar": (call) => signedIn(call) && { events: [...events.values()], timezone: "Europe/Berlin" },
    "POST /api/calendar"(call) {
      const { action, eventId = "e1", ...fields } = signedIn(call) && call.body;
      if (action === "delete-event") events.delete(eventId);
      else events.set(eventId, { id: eventId, ...events.get(eventId), ...fields });
      return { success: true, eventId };
    },
    "*": () => ({}),
  });
  const backend = await jsonService({
    "GET /api/agents": (call) => operator(call) && [...agents.values()],
    "GET /api/agents/a1": (call) => operator(call) && agents.get("a1"),
    "DELETE /api/agents/:": (call, id) => operator(call) && { id, deleted: !!agents.delete(id) || true },
    "*": () => ({}),
  });
  const home = scratch({
    password: "correct horse\r\n",
    "channels.json": '{"telegramToken": "123:telegram-secret"}',
    "value.json": '{"value": "credential-secret"}',
    ".openclaw/clawkit/agentbot/config.json": '{"plan": "solo", "subscriptionId": "sub_1"}',
  });
  const context = {
    cwd: home,
    env: { HOME: home, AGENTBOT_BASE_URL: `${web.url}/api`, AGENTBOT_BACKEND_URL: backend.url, ...env },
  };
  const { json, run } = commandLine(skill, context);
  return { web, backend, agents, home, run, env: context.env, say: (line) => json(...wordsIn(line)) };
}
export const ALL = { AGENTBOT_SESSION_COOKIE: COOKIE, AGENTBOT_OPERATOR_KEY: OPERATOR, AGENTBOT_API_KEY: USER_KEY };
