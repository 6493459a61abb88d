// What the callers of agent-wallet's and evm-wallet's scripts expect.
import type { Skill } from "@clawkit/runtime";

/** These always printed JSON, and signed a message at once. */
const AGENT_WALLET = {
  "generate-wallet.js": ["generate-wallet", "--json"],
  "import-wallet.js": ["import-wallet", "--json"],
  "get-balance.js": ["get-balance", "--json"],
  "sign-messages.js": ["sign-messages", "--yes", "--json"],
  "send.js": ["send", "--json"],
};

const EVM_WALLET = Object.fromEntries(
  ["setup", "balance", "transfer", "swap", "contract"].map((name) => [`${name}.js`, [name]]),
);

const ACTIONS: Record<string, string> = {
  "generate-wallet": "generate",
  setup: "generate",
  "import-wallet": "import",
  "get-balance": "balance",
  "sign-messages": "sign",
  transfer: "send",
};

export const olderScripts = {
  aliases: { ...AGENT_WALLET, ...EVM_WALLET },
  completeReply(reply, command) {
    const { chain, chainId, address } = Object(reply.preview);
    const action = command ? (ACTIONS[command.name] ?? command.name) : null;
    const always = { chain: chain ?? reply.chainId ?? chainId ?? "none", address: address ?? null, txHash: null };
    return { action, ...always, ...reply, success: reply.status === "success" };
  },
  olderOutput(script, printed) {
    const failed = script in AGENT_WALLET && (printed.exit === 1 || printed.exit === 2);
    return failed ? { stdout: "", stderr: printed.stdout, exit: 1 } : printed;
  },
} satisfies Partial<Skill>;
