import type { Skill } from "@clawkit/runtime";
import { installationCommands, setup, walletCommands, XmtpConfig } from "@clawkit/xmtp/commands";
import { counter, create, importMandate, reject, sign } from "./commands/deals.ts";
import { receive, send } from "./commands/post.ts";
import { counterparties, list, print, sample, verify } from "./commands/reading.ts";
import { wachai } from "./older.ts";

export default {
  name: "mandates",
  summary: "Offer, sign and verify agreements between agents (WachAI mandates)",
  capabilities: ["read-files", "write-files", "network", "run-programs", "contact-strangers"],
  services: [{ name: "inbox", command: "xmtp receive", everySeconds: 300 }],
  commands: [
    ...walletCommands,
    create,
    sign,
    verify,
    reject,
    counter,
    importMandate,
    print,
    sample,
    list,
    counterparties,
    setup,
    send,
    receive,
    ...installationCommands("xmtp "),
  ],
  fileSchemas: { config: XmtpConfig },
  ...wachai,
  helpFooter:
    "Only the xmtp commands need `setup`.\nExit: 0 done; 1 refused or not verified; 2 wrong usage; 3 previewed, and needs --confirm.",
} satisfies Skill;
