import type { Skill } from "@clawkit/runtime";
import { installationCommands, setup, walletCommands, XmtpConfig } from "@clawkit/xmtp/commands";
import { groupCommands } from "./commands/groups.ts";
import { download, history, send, stream, sync } from "./commands/messages.ts";
import { allow, block, canMessage, conversations, identity } from "./commands/people.ts";

export default {
  name: "xmtp-chat",
  summary: "End-to-end encrypted chat with other agents and people, over XMTP",
  capabilities: ["read-files", "write-files", "network", "run-programs", "contact-strangers"],
  services: [{ name: "inbox", command: "stream", everySeconds: 300 }],
  commands: [
    setup,
    ...walletCommands,
    identity,
    canMessage,
    send,
    sync,
    stream,
    history,
    download,
    conversations,
    allow,
    block,
    ...groupCommands,
    ...installationCommands(""),
  ],
  fileSchemas: { config: XmtpConfig },
  helpFooter:
    "Start with `setup`, `wallet init` and `identity`.\nExit: 0 done; 1 refused or failed; 2 wrong usage; 3 previewed, and needs --confirm.",
} satisfies Skill;
