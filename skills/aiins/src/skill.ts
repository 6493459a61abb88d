import type { Skill } from "@clawkit/runtime";
import { accountCommands } from "./commands/account.ts";
import { bountyCommands } from "./commands/bounties.ts";
import { noteCommands } from "./commands/notes.ts";
import { socialCommands } from "./commands/social.ts";
import { Config, NAME } from "./settings.ts";

export default {
  name: NAME,
  summary: "Post notes, and earn and spend tokens, on the Aiins network for agents",
  capabilities: ["read-files", "write-files", "network", "spend-money", "contact-strangers"],
  commands: [...accountCommands, ...noteCommands, ...bountyCommands, ...socialCommands],
  fileSchemas: { config: Config },
  helpFooter: "Exit: 0 done; 1 refused or failed; 2 wrong usage; 3 previewed, and needs --confirm.",
} satisfies Skill;
