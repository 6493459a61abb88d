import type { Skill } from "@clawkit/runtime";
import { audit } from "./commands/audit.ts";
import { diff } from "./commands/diff.ts";
import { policy } from "./commands/policy.ts";
import { vet } from "./commands/vet.ts";
import { vetClawhub } from "./commands/vet-clawhub.ts";
import { vetUrl } from "./commands/vet-url.ts";
import { Config } from "./config.ts";

export default {
  name: "skill-vettr",
  summary: "Stop a harmful skill before it installs",
  capabilities: ["read-files", "network", "run-programs"],
  chat: { commands: { vet: "vet", "vet-url": "vet-url", "vet-clawhub": "vet-clawhub" } },
  installPolicy: "policy",
  shortcut: "vet",
  commands: [vet, vetUrl, vetClawhub, diff, audit, policy],
  fileSchemas: { config: Config },
  helpFooter: "Exit: 0 INSTALL or REVIEW; 1 BLOCK, or a download failed; 2 wrong usage or an unreadable path.",
} satisfies Skill;
