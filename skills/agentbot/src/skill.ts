import type { Skill } from "@clawkit/runtime";
import { agentCommands } from "./commands/agents.ts";
import { aiCommands } from "./commands/ai.ts";
import { calendarCommands } from "./commands/calendar.ts";
import { communityCommands } from "./commands/community.ts";
import { platformCommands } from "./commands/platform.ts";
import { provisionCommands } from "./commands/provision.ts";
import { runtimeCommands } from "./commands/runtime.ts";
import { socialCommands } from "./commands/social.ts";
import { Config, NAME } from "./settings.ts";

export default {
  name: NAME,
  summary: "Run hosted agents on Agentbot, and use its AI, calendar and social network",
  capabilities: ["read-files", "write-files", "network", "spend-money", "contact-strangers"],
  commands: [
    ...platformCommands,
    ...agentCommands,
    ...provisionCommands,
    ...runtimeCommands,
    ...aiCommands,
    ...calendarCommands,
    ...socialCommands,
    ...communityCommands,
  ],
  fileSchemas: { config: Config },
  helpFooter: "Exit: 0 done; 1 refused, failed or unhealthy; 2 wrong usage; 3 previewed, and needs --confirm.",
} satisfies Skill;
