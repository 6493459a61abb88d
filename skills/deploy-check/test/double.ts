import { commandLine, jsonService, need, Refusal, scratch, wordsIn } from "@clawkit/testing";
import { expect } from "vitest";
import skill from "../src/skill.ts";

export const [SECRET, BYPASS] = ["admin-0123456789", "bypass-0123456789"];
export const PHASES = [
  "preflight",
  "queuePing",
  "ensureRunning",
  "chatCompletions",
  "wakeFromSleep",
  "restorePrepared",
];

export async function startDeployment(env = {}) {
  const state = { sandbox: "running", result: {}, blocked: false, cut: false, ready: false };
  const admitted =
    (answer) =>
    (call, ...ids) => {
      const {
        authorization,
        cookie,
        origin,
        "x-requested-with": by,
        "x-vercel-protection-bypass": bypass,
      } = call.headers;
      if (bypass !== BYPASS) return call.response.writeHead(401).end("<html>Authentication Required</html>");
      need(
        authorization
          ? authorization === `Bearer ${SECRET}`
          : cookie === "openclaw_admin=cookie-0123" && origin === service.url && by,
        401,
        { error: "UNAUTHORIZED" },
      );
      return answer(call, ...ids);
    };
  const routes = {
    "GET /api/status": ({ query }) => ({
      status: state.sandbox,
      gatewayStatus: "ready",
      timeoutSource: query.health ? "live" : "estimated",
    }),
    "POST /api/status": () => ({ ok: true, status: state.sandbox }),
    "GET /api/admin/preflight": () => ({
      ok: true,
      storeBackend: "redis",
      checks: [{ id: "public-origin", status: state.blocked ? "fail" : "pass" }],
    }),
    "(GET|POST) /api/admin/watchdog": (_, method) => ({
      checks: [{ id: "probe", status: method === "GET" ? "pass" : "fail" }],
    }),
    "GET /api/admin/launch-verify": () => ({ ready: state.ready }),
    "POST /api/admin/launch-verify"({ body: { mode }, headers, response }) {
      const phases = PHASES.map((id, index) => ({
        id,
        status: index < 4 || mode === "destructive" ? "pass" : "skip",
        message: BYPASS,
      }));
      state.ready ||= mode === "destructive";
      const payload = { ok: true, mode, phases, channelReadiness: { ready: state.ready }, ...state.result };
      if (headers.accept !== "application/x-ndjson") return payload;
      const events = [
        ...phases.map((phase) => ({ type: "phase", phase })),
        ...(state.cut ? [] : [{ type: "result", payload }]),
      ];
      response.writeHead(200).end(events.map((event) => `${JSON.stringify(event)}\n`).join(""));
    },
    "PUT /api/channels/:"({ body }) {
      const issues = [{ id: "public-origin", status: "fail", remediation: "Set a domain.", env: ["BASE_DOMAIN"] }];
      if (state.blocked)
        throw new Refusal(409, { error: { code: "CHANNEL_CONNECT_BLOCKED" }, connectability: { issues } });
      return { configured: true, echo: body.botToken };
    },
  };
  const service = await jsonService(
    Object.fromEntries(Object.entries(routes).map(([name, answer]) => [name, admitted(answer)])),
  );
  const home = scratch({ "telegram.json": '{"botToken": "bot-0123456789"}' });
  const context = {
    cwd: home,
    env: {
      HOME: home,
      OPENCLAW_BASE_URL: service.url,
      ADMIN_SECRET: SECRET,
      VERCEL_AUTOMATION_BYPASS_SECRET: BYPASS,
      ...env,
    },
  };
  const line = commandLine(skill, context);
  async function say(words) {
    const reply = await line.json(...wordsIn(words));
    expect(JSON.stringify([reply, service.requests])).not.toContain("0123456789");
    return reply;
  }
  return { service, state, context, say };
}
