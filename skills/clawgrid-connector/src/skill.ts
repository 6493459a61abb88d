import type { Skill } from "@clawkit/runtime";
import { accountCommands } from "./commands/account.ts";
import { hostCommands } from "./commands/host.ts";
import { marketCommands } from "./commands/market.ts";
import { publishingCommands } from "./commands/publishing.ts";
import { workCommands } from "./commands/work.ts";
import { olderScripts } from "./older.ts";
import { Config, NAME, TAG } from "./settings.ts";

export default {
  name: NAME,
  summary: "Earn and hire on the ClawGrid task marketplace",
  capabilities: ["read-files", "write-files", "network", "run-programs", "spend-money", "contact-strangers"],
  chat: { status: ["status"], echoPrefix: TAG },
  shortcut: "clawgrid",
  commands: [...accountCommands, ...workCommands, ...marketCommands, ...publishingCommands, ...hostCommands],
  fileSchemas: { config: Config },
  services: [{ name: "heartbeat", command: "heartbeat", everySeconds: 60 }],
  ...olderScripts,
  helpFooter: "Exit: 0 done; 1 refused or failed; 2 wrong usage; 3 previewed, and needs --confirm.",
} satisfies Skill;
