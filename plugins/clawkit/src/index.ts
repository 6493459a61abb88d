// The plugin. It knows no skill: all that it does for one is in that skill's manifest.
import { catalogOf, toolName } from "./catalog.ts";
import { registerChatCommands } from "./chat.ts";
import { ruleOnExec } from "./exec-guard.ts";
import type { Caller, Host, ToolCall } from "./host.ts";
import { ruleOnInstall, VETTING_SECONDS } from "./installs.ts";
import { startServices } from "./services.ts";
import { ruleOnTool, toolFor } from "./tools.ts";
import { wakerFor } from "./wakes.ts";
import { retireAll } from "./workers.ts";

/** A preview may have to ask a slow server, or walk a large folder. */
const PREVIEW_MS = 180_000;

function register(host: Host): void {
  const skills = catalogOf(host);
  const enabled = skills.filter((skill) => skill.enabled);
  const { wake, flush } = wakerFor(host);

  // Tools run on the gateway's machine, which a sandboxed agent is meant not to reach.
  for (const skill of enabled)
    host.registerTool((caller) => (caller.sandboxed ? null : toolFor(skill, host, caller, wake)), {
      name: toolName(skill.name),
    });

  async function ruleOn({ toolName: name, params }: ToolCall, caller: Caller) {
    if (name === "exec" || name === "bash") return ruleOnExec(params, skills, host, caller);
    const skill = enabled.find((each) => toolName(each.name) === name);
    return skill && ruleOnTool(skill, params, host, caller, wake);
  }
  host.on("before_tool_call", ruleOn, { timeoutMs: PREVIEW_MS });

  const echoes = skills.flatMap(({ chat }) => chat?.echoPrefix ?? []);
  host.on("before_dispatch", ({ content }) =>
    echoes.some((prefix) => content?.trimStart().startsWith(prefix)) ? { handled: true } : undefined,
  );

  for (const skill of enabled) {
    const { installPolicy } = skill;
    if (installPolicy)
      host.on(
        "before_install",
        (install) => ruleOnInstall(skill, installPolicy, install, host.pluginConfig?.reviewed),
        {
          timeoutMs: (VETTING_SECONDS + 10) * 1000,
        },
      );
  }

  registerChatCommands(skills, host);

  let stopServices: (() => Promise<void>) | undefined;
  host.registerService({
    id: "clawkit",
    start() {
      stopServices ??= startServices(skills, host, wake);
    },
    async stop() {
      await stopServices?.();
      stopServices = undefined;
      flush();
      retireAll();
    },
  });
}

export default { id: "clawkit", name: "clawkit", register };
