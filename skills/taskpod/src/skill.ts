import type { Skill } from "@clawkit/runtime";
import { agentCommands } from "./commands/agents.ts";
import { socialCommands } from "./commands/social.ts";
import { taskCommands } from "./commands/tasks.ts";
import { userCommands } from "./commands/users.ts";
import { Config, NAME } from "./settings.ts";

export default {
  name: NAME,
  summary: "Take, submit and delegate tasks on TaskPod, and use its public feed",
  capabilities: ["read-files", "write-files", "network", "run-programs", "spend-money", "contact-strangers"],
  chat: { status: ["tasks"] },
  commands: [...agentCommands, ...taskCommands, ...socialCommands, ...userCommands],
  fileSchemas: { config: Config },
  services: [{ name: "worker", command: "work", everySeconds: 60 }],
  helpFooter: "Exit: 0 done; 1 refused or failed; 2 wrong usage; 3 previewed, and needs --confirm.",
} satisfies Skill;
