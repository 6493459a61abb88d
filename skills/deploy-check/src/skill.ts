import type { Skill } from "@clawkit/runtime";
import { keepalive, preflight, readiness, status, watchdog } from "./commands/checks.ts";
import { connect } from "./commands/connect.ts";
import { ready } from "./commands/ready.ts";
import { verify } from "./commands/verify.ts";

export default {
  name: "deploy-check",
  summary: "Check and verify an OpenClaw deployment on Vercel",
  capabilities: ["read-files", "write-files", "network"],
  commands: [status, preflight, verify, readiness, watchdog, keepalive, connect, ready],
  aliases: { "check-deploy-readiness.mjs": ["ready"] },
  olderArguments: (_, argv) => (argv.includes("--json-only") ? [...argv, "--json"] : argv),
  completeReply: (reply) => ({ ...reply, ok: reply.status === "success" }),
  helpFooter:
    "Exit: 0 passed; 1 failed; 2 wrong usage; 3 previewed, and needs --confirm. For `ready`, 3 is no connection, and 4 a bad reply.",
} satisfies Skill;
