import { resolvePath } from "@clawkit/runtime";
import type { Host } from "./host.ts";

const agentsOf = ({ config: { agents } }: Host) =>
  agents?.entries ? Object.entries(agents.entries).map(([id, entry]) => ({ ...entry, id })) : (agents?.list ?? []);

/** The agent that OpenClaw gives work that nobody asked for. Among several, there may be none. */
function systemAgent(host: Host): string | undefined {
  const [agents, { heartbeat, systemAgent } = {}] = [agentsOf(host), host.config.agents?.defaults];
  const chosen = heartbeat?.agentId ?? systemAgent?.agentId ?? agents.find((agent) => agent.default)?.id;
  return chosen ?? (agents.length > 1 ? undefined : (agents[0]?.id ?? "main"));
}

/** The session that is woken. It is never guessed, since a wake can hold a private message. */
export function sessionToWake(host: Host): string | undefined {
  const agent = systemAgent(host);
  return host.pluginConfig?.sessionKey ?? (agent && `agent:${agent}:${host.config.session?.mainKey ?? "main"}`);
}

/** Where an agent's relative paths start. */
export function folderOf(host: Host, agentId = systemAgent(host) ?? agentsOf(host)[0]?.id ?? "main"): string {
  const workspace = host.runtime.agent.resolveAgentWorkspaceDir(host.config, agentId);
  const cwd = agentsOf(host).find(({ id }) => id === agentId)?.cwd ?? host.config.agents?.defaults?.cwd;
  return resolvePath(cwd ?? ".", { cwd: workspace, env: process.env });
}
