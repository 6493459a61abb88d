// Puts a key in the wallet's home. What was there is never lost.
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import {
  DEFAULT_WALLET,
  loadSigner,
  masterSecret,
  openSigner,
  type Secret,
  sealSigner,
  signerPath,
  walletHome,
  walletNames,
} from "@clawkit/keys";
import { accountOf, generateSecret } from "@clawkit/keys/accounts";
import { CommandError, type Context, type Plan, readTextFile, resolvePath, writeFileAtomic } from "@clawkit/runtime";
import { flushFolder, makePrivateFolder, withLock } from "@clawkit/runtime/state";
import { configPath, readConfig } from "../chain/networks.ts";
import { startPolicy } from "../policy/policy.ts";
import { type Found, readSource, type Source } from "./sources.ts";

const SHORT_SECRET = 12;
const EVM_WALLET = "~/.evm-wallet.json";

export interface Replacing {
  wallet: string;
  /** Null if the file cannot be read as a signer. */
  existingAddress: string | null;
  newAddress: string | null;
}

export type Stored = Awaited<ReturnType<typeof store>>["data"];

const bytesAt = (path: string) => (existsSync(path) ? readFileSync(path, "latin1") : undefined);

function keepBackup(path: string, bytes: string): string {
  const backup = `${path}.${new Date().toISOString().replace(/[:.]/g, "-")}.bak`;
  writeFileAtomic(backup, Buffer.from(bytes, "latin1"), 0o600);
  return backup;
}

/** A slip in the secret would lock a further wallet with something that nobody knows. */
async function requireUsualSecret(password: string, context: Context): Promise<void> {
  const others = walletNames(context).filter((name) => addressOf(name, context));
  for (const name of others) if (await openSigner(loadSigner(name, context), password).catch(() => false)) return;
  if (others.length > 0)
    throw new CommandError({
      code: "wrong_secret",
      message: "WALLET_SECRET_KEY opens none of the wallets here, so no further one was made with it.",
      hint: "Ask the owner to check it.",
    });
}

async function store(
  { secret, config, isGenerated }: Found,
  wallet: string,
  seen: string | undefined,
  context: Context,
) {
  const path = signerPath(wallet, context);
  const password = masterSecret(context);
  const { address } = accountOf(secret);
  if (seen === undefined) await requireUsualSecret(password, context);
  const text = await sealSigner(secret, address, password);
  // Only with the main wallet, which cannot be replaced unasked: an RPC is the owner's to choose.
  const adopts = config && wallet === DEFAULT_WALLET && !existsSync(configPath(context));
  if (adopts) await readConfig(config);

  return withLock(walletHome(context), context, async () => {
    if (bytesAt(path) !== seen)
      throw new CommandError({
        code: "plan_changed",
        message: `Another run has just written ${path}, so it was left alone.`,
        hint: "Run `wallets` to see it.",
      });
    makePrivateFolder(dirname(path));
    const policyFile = startPolicy(context);
    const backupFile = seen === undefined ? undefined : keepBackup(path, seen);
    if (adopts) writeFileAtomic(configPath(context), readTextFile(config), 0o600);
    // An old signer may have been readable by all, and a file keeps its mode when it is replaced.
    if (backupFile) chmodSync(path, 0o600);
    writeFileAtomic(path, text, 0o600);
    flushFolder(dirname(path));
    const advice = [
      "Before funding it, the owner should run `backup` and keep WALLET_SECRET_KEY safe: without that the key is lost.",
      password.length < SHORT_SECRET && "That secret is short enough to guess.",
      isGenerated &&
        existsSync(resolvePath(EVM_WALLET, context)) &&
        `This is not the key in ${EVM_WALLET}, whose funds stay there: see \`import-wallet --from\`.`,
    ];
    return {
      data: {
        method: secret.method,
        wallet,
        address,
        walletFile: path,
        policyFile,
        backupFile,
        configFile: adopts ? configPath(context) : undefined,
      },
      next: advice.filter(Boolean).join(" "),
    };
  });
}

function addressOf(wallet: string, context: Context): string | null {
  try {
    return loadSigner(wallet, context).address;
  } catch {
    return null;
  }
}

function planStore(
  wallet: string,
  newAddress: string | null,
  find: () => Found,
  context: Context,
): Plan<Replacing, Stored> {
  const seen = bytesAt(signerPath(wallet, context));
  const preview = { wallet, existingAddress: addressOf(wallet, context), newAddress };
  masterSecret(context);
  return {
    preview,
    basis: [preview, seen],
    harmless: seen === undefined,
    run: () => store(find(), wallet, seen, context),
  };
}

export function planGenerate(method: Secret["method"], wallet: string, context: Context): Plan<Replacing, Stored> {
  return planStore(wallet, null, () => ({ secret: generateSecret(method), isGenerated: true }), context);
}

export async function planImport(source: Source, wallet: string, context: Context): Promise<Plan<Replacing, Stored>> {
  const found = await readSource(source, context);
  return planStore(wallet, accountOf(found.secret).address, () => found, context);
}
