// Keys that can sign. This loads the curve and the word list, so it is apart from the rest.
import { CommandError, type Context, usageError } from "@clawkit/runtime";
import { validateMnemonic } from "@scure/bip39";
import { type Hex, toHex } from "viem";
import {
  english,
  generateMnemonic,
  generatePrivateKey,
  mnemonicToAccount,
  type PrivateKeyAccount,
  privateKeyToAccount,
} from "viem/accounts";
import { masterSecret } from "./cipher.ts";
import { openSigner, type Secret, type Signer } from "./signer.ts";

export type Account = PrivateKeyAccount;

export function generateSecret(method: Secret["method"]): Secret {
  return { method, value: method === "seed_phrase" ? generateMnemonic(english) : generatePrivateKey() };
}

// The errors below quote nothing of the secret.

export function parsePhrase(text: string): Secret {
  const words = text.normalize("NFKD").toLowerCase().match(/\S+/g) ?? [];
  const unknown = words.findIndex((word) => !english.includes(word));
  const fault =
    (![12, 15, 18, 21, 24].includes(words.length) && `it has ${words.length} words, not 12, 15, 18, 21 or 24`) ||
    (unknown >= 0 && `word ${unknown + 1} is not in the English word list`) ||
    (!validateMnemonic(words.join(" "), english) && "its checksum fails, so a word is wrong or out of order");
  if (!fault) return { method: "seed_phrase", value: words.join(" ") };
  throw usageError("bad_phrase", `That is not a seed phrase: ${fault}.`, "Check it against the original.");
}

export function parsePrivateKey(text: string): Secret {
  const digits = text.trim().replace(/^0x/i, "").toLowerCase();
  const refuse = (fault: string) =>
    usageError("bad_private_key", `That is not a private key: ${fault}.`, "Check it against the original.");
  if (!/^[\da-f]{64}$/.test(digits)) throw refuse("it must be 64 hex digits, with or without 0x");
  const secret: Secret = { method: "private_key", value: `0x${digits}` };
  try {
    accountOf(secret);
  } catch {
    throw refuse("it is outside the curve's range");
  }
  return secret;
}

/** A phrase gives its first account, m/44'/60'/0'/0/0. */
export function privateKeyOf({ method, value }: Secret): Hex {
  if (method === "private_key") return value as Hex;
  return toHex(mnemonicToAccount(value).getHdKey().privateKey as Uint8Array);
}

export function accountOf(secret: Secret): Account {
  return privateKeyToAccount(privateKeyOf(secret));
}

/** Refuses a file whose address is not its key's: funds sent there would be someone else's. */
export function requireAddress(secret: Secret, { path, address }: { path: string; address: string }): Account {
  const account = accountOf(secret);
  if (account.address.toLowerCase() === address.toLowerCase()) return account;
  throw new CommandError({
    code: "bad_key_file",
    message: `The key in ${path} is that of ${account.address}, not of the address beside it.`,
    hint: "Tell the owner that the file was altered, and send nothing to its address.",
  });
}

export async function unlock(signer: Signer, context: Context): Promise<Account> {
  return requireAddress(await openSigner(signer, masterSecret(context)), signer);
}
