import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { type Context, resolvePath, skillFolder, usageError } from "@clawkit/runtime";

export const DEFAULT_WALLET = "default";

// Lower case only, since some file systems would take two spellings for one folder.
const NAME = /^[a-z\d][a-z\d_-]{0,31}$/;

export function walletHome(context: Context): string {
  const { WALLET_HOME: folder } = context.env;
  return folder ? resolvePath(folder, context) : skillFolder("wallet", context);
}

export function signerPath(name: string, context: Context): string {
  if (!NAME.test(name))
    throw usageError("usage", "That is not a wallet's name.", "Use up to 32 lower-case letters, digits, - and _.");
  return join(walletHome(context), name === DEFAULT_WALLET ? "" : join("wallets", name), "signer.json");
}

export function walletNames(context: Context): string[] {
  const others = join(walletHome(context), "wallets");
  const names = new Set([DEFAULT_WALLET, ...(existsSync(others) ? readdirSync(others).sort() : [])]);
  return [...names].filter((name) => NAME.test(name) && existsSync(signerPath(name, context)));
}
