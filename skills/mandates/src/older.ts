// What the callers of WachAI's own `wachai` command expect.
import type { Skill } from "@clawkit/runtime";

const isWachai = (script: string) => /^wachai(?:\.js)?$/.test(script);

export const wachai = {
  aliases: { wachai: [], "wachai.js": [] },
  completeReply: (reply) => ({ ok: reply.status === "success", ...reply }),
  /** It printed JSON, and made and sent offers in one step. `sign` asks here too. */
  olderArguments(script, argv) {
    const [first, second] = argv;
    if (!isWachai(script) || argv.some((word) => /^--(?:confirm|json|no-json)/.test(word) && word !== "--json"))
      return argv;
    const isOneStep = first === "create-mandate" || (first === "xmtp" && second === "send");
    const printsJson = first === "wallet" || first === "verify" || first === "xmtp";
    return [...(isOneStep ? ["--yes"] : []), ...(printsJson ? ["--json"] : []), ...argv];
  },
  olderOutput(script, printed) {
    if (!isWachai(script) || printed.exit === 0 || printed.exit === 3) return printed;
    const cause = printed.stderr || `${JSON.parse(printed.stdout).error}\n`;
    return { ...printed, stderr: `Error: ${cause}`, exit: 1 };
  },
} satisfies Partial<Skill>;
