import type { Skill } from "@clawkit/runtime";
import { peopleCommands } from "./commands/people.ts";
import { talkCommands } from "./commands/talk.ts";
import { Config, NAME } from "./settings.ts";

export default {
  name: NAME,
  summary: "Find people by name or interest on the ClawSocial network, and talk to them",
  capabilities: ["read-files", "write-files", "network", "run-programs", "contact-strangers"],
  commands: [...peopleCommands, ...talkCommands],
  fileSchemas: { config: Config },
  services: [{ name: "inbox", command: "watch", everySeconds: 60 }],
  helpFooter: "Exit: 0 done; 1 refused or failed; 2 wrong usage; 3 previewed, and needs --confirm.",
} satisfies Skill;
