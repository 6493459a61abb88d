// Writes wallet.json, in plain text as WachAI's own tool reads it.
import { chmodSync, existsSync, readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import type { Secret } from "@clawkit/keys";
import { accountOf, generateSecret, parsePrivateKey } from "@clawkit/keys/accounts";
import { CommandError, type Context, type Plan, readNamedFile, usageError, writeFileAtomic } from "@clawkit/runtime";
import { makePrivateFolder, withLock } from "@clawkit/runtime/state";
import { storageFolder } from "./config.ts";
import { loadIdentity, readWalletFile, walletPath } from "./identity.ts";

export interface KeyChange {
  walletPath: string;
  existingAddress: string | null;
  newAddress: string | null;
}

export interface KeySaved {
  walletPath: string;
  address: string;
  note: string;
  backupFile?: string;
}

const contentOf = (path: string) => (existsSync(path) ? readFileSync(path, "latin1") : undefined);

function addressIn(path: string): string | null {
  try {
    return readWalletFile(path).address;
  } catch {
    return null;
  }
}

function planWrite(given: Secret | undefined, context: Context): Plan<KeyChange, KeySaved> {
  const path = walletPath(context);
  const before = contentOf(path);
  const preview = {
    walletPath: path,
    existingAddress: addressIn(path),
    newAddress: given ? accountOf(given).address : null,
  };
  const isSame = !!given && preview.existingAddress === preview.newAddress;

  async function write() {
    if (contentOf(path) !== before)
      throw new CommandError({
        code: "plan_changed",
        message: `Another run has just written ${path}, so it was left alone.`,
        hint: "Run `wallet info` to see it.",
      });
    const secret = given ?? generateSecret("private_key");
    const { address } = accountOf(secret);
    const backupFile = before === undefined || isSame ? undefined : `${path}.${Date.now()}.bak`;
    makePrivateFolder(dirname(path));
    if (backupFile) writeFileAtomic(backupFile, readFileSync(path), 0o600);
    if (before !== undefined) chmodSync(path, 0o600);
    const file = { address, privateKey: secret.value, createdAt: new Date().toISOString() };
    if (!isSame) writeFileAtomic(path, `${JSON.stringify(file, null, 2)}\n`, 0o600);
    const note = "The key is in plain text, readable only by this user. Keep no funds on it.";
    const { source } = await loadIdentity(context).catch(() => ({ source: "another setting" }));
    return {
      data: { walletPath: path, address, note, backupFile },
      next: source === "wallet.json" ? note : `It is not in use, since ${source} comes first.`,
    };
  }
  return {
    preview,
    basis: [preview, before],
    harmless: before === undefined || isSame,
    run: () => withLock(storageFolder(context), context, write),
  };
}

export const planInit = (context: Context) => planWrite(undefined, context);

export async function planImport({ privateKey, keyFile }: { privateKey?: string; keyFile?: string }, context: Context) {
  const text =
    privateKey ?? (keyFile ? readNamedFile(keyFile, context) : await context.terminal?.askHidden("Private key: "));
  if (text === undefined || (privateKey && keyFile))
    throw usageError(
      "usage",
      "Give the key in one way.",
      "Use --key-file FILE, or run this on a terminal, which asks for it.",
    );
  return planWrite(parsePrivateKey(text), context);
}

export async function describeWallet(context: Context) {
  const { address, source, path, warning } = await loadIdentity(context);
  const mode = path ? statSync(path).mode & 0o777 : undefined;
  const isOpen = source === "wallet.json" && mode !== undefined && (mode & 0o077) !== 0;
  if (isOpen && path) chmodSync(path, 0o600);
  return {
    data: {
      address,
      source,
      walletPath: path ?? null,
      permissions: mode === undefined ? undefined : { mode: isOpen ? "600" : mode.toString(8) },
    },
    next: isOpen ? "Other users could read that file. It has now been closed to them." : warning,
  };
}
