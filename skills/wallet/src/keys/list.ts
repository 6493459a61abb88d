import { loadSigner, walletHome, walletNames } from "@clawkit/keys";
import { type Context, toProblem } from "@clawkit/runtime";

interface Listed {
  name: string;
  address: string | null;
  method?: string;
  note?: string;
}

export function listWallets(context: Context) {
  const wallets = walletNames(context).map((name): Listed => {
    try {
      const { address, method, oldFormat } = loadSigner(name, context);
      return { name, address, method, note: oldFormat ? "old, weak encryption" : undefined };
    } catch (error) {
      return { name, address: null, note: toProblem(error).message };
    }
  });
  return {
    data: { home: walletHome(context), wallets },
    next: wallets.length > 0 ? undefined : "Run `generate-wallet` or `import-wallet`.",
  };
}
