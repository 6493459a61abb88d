// The older connector's script names, which schedulers and agents' memories still hold.
import type { Skill } from "@clawkit/runtime";

const PLAIN = [
  "heartbeat",
  "status",
  "notify",
  "bind",
  "setup-crons",
  "check-exec-approval",
  "setup-exec-approval",
  "install",
  "debug-report",
  "onboarding",
];
const IN_JSON = ["poll", "claim", "submit", "bid", "abandon"];
const GROUPS = ["marketplace", "revision", "wallet", "offer", "profile", "automation"];

export const olderScripts = {
  aliases: Object.fromEntries(
    [...PLAIN, ...IN_JSON, ...GROUPS].map((name) => [`${name}.sh`, IN_JSON.includes(name) ? [name, "--json"] : [name]]),
  ),
  // Its callers pass on all that it prints.
  olderOutput: (script, printed) => (script === "status.sh" ? { ...printed, stderr: "" } : printed),
  completeReply: (reply) => (reply.status === "failed" ? { action: "error", message: reply.error, ...reply } : reply),
} satisfies Partial<Skill>;
