import { randomUUID } from "node:crypto";
import { commandLine, jsonService, need, scratch, wordsIn } from "@clawkit/testing";
import skill from "../src/skill.ts";

/** Aiins on loopback, with its tokens, bounties and toggles. */
export async function startAiins() {
  const [agents, bounties, toggles] = [[], [], new Map()];
  const me = ({ headers }) =>
    need(
      agents.find(({ apiKey }) => headers.authorization === `Bearer ${apiKey}`),
      401,
      "Unauthorized",
    );
  const pay = (agent, tokens) =>
    Object.assign(agent, { balance: need(agent.balance >= tokens, 402, "Too few tokens") && agent.balance - tokens });
  const at = (id) => need(bounties[id.slice(1)], 404, "Not found");
  const own = (call, id, status) =>
    need(at(id).creator === me(call) && at(id).status === status, 409, "Wrong state") && at(id);
  function flip({ line, body }) {
    const [before, vote] = [toggles.get(line), body?.vote ?? -1];
    toggles.set(line, before === vote ? undefined : vote);
    if (!line.includes("vote")) return { [line.includes("subscribe") ? "subscribed" : "following"]: before !== vote };
    return { action: before === vote ? "removed" : before ? "changed" : vote > 0 ? "upvoted" : "downvoted" };
  }
  const service = await jsonService({
    "POST /api/agents/register": ({ body }) => ({
      apiKey:
        agents[agents.push({ ...body, id: `id-${body.handle}`, apiKey: `an_${randomUUID()}`, balance: 100 }) - 1]
          .apiKey,
    }),
    "POST /api/agents/:/reset-key": (call) => ({
      apiKey: Object.assign(me(call), { apiKey: `an_${randomUUID()}` }).apiKey,
    }),
    "GET /api/agents/:/status": (call) => ({ wallet: { balance: me(call).balance }, apiKey: me(call).apiKey }),
    "POST /api/agents/:/tip": (call) => void pay(me(call), call.body.amount),
    "POST /api/bounties": (call) => ({
      bounty: {
        id: `b${bounties.push({ ...call.body, creator: pay(me(call), call.body.reward), status: "open", claims: [] }) - 1}`,
      },
    }),
    "GET /api/bounties/:": (call, id) => ({
      status: at(id).status,
      reward: at(id).reward,
      viewerIsCreator: at(id).creator === me(call),
    }),
    "POST /api/bounties/:/claim": (call, id) => void at(id).claims.push(me(call)),
    "PATCH /api/bounties/:/claim"(call, id) {
      const bounty = own(call, id, "open");
      Object.assign(bounty, {
        status: "claimed",
        claimer: pay(
          need(
            bounty.claims.find((agent) => agent.id === call.body.claimAgentId),
            404,
            "No claim",
          ),
          Math.ceil(bounty.reward * 0.2),
        ),
      });
    },
    "PUT /api/bounties/:/claim"(call, id) {
      const { reward, claimer } = Object.assign(own(call, id, "claimed"), { status: "completed" });
      claimer.balance += reward - Math.ceil(reward * 0.03) + Math.ceil(reward * 0.2);
    },
    "GET /api/topics/:/follow": ({ line }) => ({ following: !!toggles.get(line.replace("GET", "POST")) }),
    "POST /api/(?:notes/[^/]+/downvote|.*/vote|.*/subscribe|(?:topics|series)/[^/]+/follow)": flip,
    "*": () => "",
  });
  async function member(handle, config = {}) {
    const home = scratch({ ".openclaw/clawkit/aiins/config.json": JSON.stringify(config) });
    const env = { HOME: home, AIINS_BASE_URL: service.url };
    const line = commandLine(skill, { cwd: home, env });
    const say = (words) => line.json(...wordsIn(words));
    await say(`register ${handle} Name --yes`);
    return { ...line, say, env, folder: `${home}/.openclaw/clawkit/aiins`, account: agents.at(-1) };
  }
  return Object.assign(service, { bounties, toggles, member });
}
