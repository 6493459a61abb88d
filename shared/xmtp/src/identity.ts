// The one key that signs mandates and is the XMTP identity.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { loadSigner, masterSecret, openSigner } from "@clawkit/keys";
import { accountOf, parsePrivateKey, privateKeyOf, requireAddress } from "@clawkit/keys/accounts";
import { CommandError, type Context, causeOf, readJsonFile, resolvePath } from "@clawkit/runtime";
import { type Address, getAddress, type Hex } from "viem";
import { loadConfig, storageFolder } from "./config.ts";

export { storageFolder };

export interface Identity {
  address: Address;
  source: "WACHAI_PRIVATE_KEY" | "wallet skill" | "wallet.json";
  path?: string;
  warning?: string;
  /** For an encrypted key this is slow, and needs the secret. */
  privateKey(): Promise<Hex>;
}

export function walletPath(context: Context): string {
  const { WACHAI_WALLET_PATH: path } = context.env;
  return path ? resolvePath(path, context) : join(storageFolder(context), "wallet.json");
}

function plainKey(text: unknown, place: string, address?: unknown): Pick<Identity, "address" | "privateKey"> {
  let secret: ReturnType<typeof parsePrivateKey>;
  try {
    secret = parsePrivateKey(String(text));
  } catch (error) {
    throw new CommandError({
      code: "bad_key_file",
      message: `${place} holds no usable key. ${causeOf(error)}`,
      hint: "Ask the owner to restore it.",
    });
  }
  const account = typeof address === "string" ? requireAddress(secret, { path: place, address }) : accountOf(secret);
  return { address: account.address, privateKey: async () => privateKeyOf(secret) };
}

export function readWalletFile(path: string): Identity {
  const { privateKey, address } = Object(readJsonFile(path));
  return { ...plainKey(privateKey, path, address), source: "wallet.json", path };
}

export async function findIdentity(context: Context): Promise<Identity | undefined> {
  const { WACHAI_PRIVATE_KEY: key } = context.env;
  if (key)
    return {
      ...plainKey(key, "WACHAI_PRIVATE_KEY"),
      source: "WACHAI_PRIVATE_KEY",
      warning: "WACHAI_PRIVATE_KEY is deprecated. Move the key to a file with `wallet import`.",
    };
  const { wallet } = await loadConfig(context);
  if (wallet === undefined) return existsSync(walletPath(context)) ? readWalletFile(walletPath(context)) : undefined;
  const signer = loadSigner(wallet, context);
  return {
    address: getAddress(signer.address),
    source: "wallet skill",
    path: signer.path,
    async privateKey() {
      const secret = await openSigner(signer, masterSecret(context));
      requireAddress(secret, signer);
      return privateKeyOf(secret);
    },
  };
}

export async function loadIdentity(context: Context): Promise<Identity> {
  const identity = await findIdentity(context);
  if (identity) return identity;
  throw new CommandError({
    code: "no_wallet",
    message: `There is no key at ${walletPath(context)}.`,
    hint: "Run `wallet init`, or `wallet import` for a key that the owner has.",
  });
}
