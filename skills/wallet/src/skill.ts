import type { Skill } from "@clawkit/runtime";
import { backup, generateWallet, importWallet, setup, signMessages, wallets } from "./commands/keys.ts";
import { contract, send, swap, transfer } from "./commands/payments.ts";
import { balance, getBalance, history, networks, policy } from "./commands/reading.ts";
import { cancel, speedUp, status } from "./commands/transactions.ts";
import { olderScripts } from "./older.ts";
import { Config, Policy } from "./settings.ts";

export default {
  name: "wallet",
  summary: "An Ethereum wallet that keeps to its owner's limits and never pays twice",
  capabilities: ["read-files", "write-files", "network", "spend-money"],
  chat: { status: ["get-balance"] },
  commands: [
    generateWallet,
    importWallet,
    wallets,
    backup,
    getBalance,
    send,
    swap,
    contract,
    signMessages,
    status,
    speedUp,
    cancel,
    history,
    policy,
    networks,
    setup,
    balance,
    transfer,
  ],
  fileSchemas: { config: Config, policy: Policy },
  ...olderScripts,
  helpFooter: "Exit: 0 done; 1 refused, failed or still pending; 2 wrong usage; 3 previewed, and needs --confirm.",
} satisfies Skill;
