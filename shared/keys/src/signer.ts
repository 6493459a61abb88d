import { existsSync } from "node:fs";
import { join } from "node:path";
import { CommandError, type Context, didYouMean, homeFolder, readJsonFile } from "@clawkit/runtime";
import { isOldForm, isSealed, seal, unseal } from "./cipher.ts";
import { DEFAULT_WALLET, signerPath, walletNames } from "./home.ts";

const VERSION = 1;

export interface Secret {
  method: "seed_phrase" | "private_key";
  value: string;
}

/** A signer.json, still locked. */
export interface Signer {
  path: string;
  method: Secret["method"];
  address: `0x${string}`;
  sealed: string;
  /** Its key is guarded by a fast hash, which is open to guessing. */
  oldFormat: boolean;
  createdAt?: string;
}

export function parseSigner(json: unknown, path: string): Signer {
  const { version = VERSION, method, address, createdAt, ...fields } = Object(json);
  const sealed = method === "seed_phrase" ? fields.encryptedSeedPhrase : fields.encryptedPrivateKey;
  if (version > VERSION)
    throw new CommandError({
      code: "newer_state",
      message: `${path} was written by a newer version. It was left as it is.`,
      hint: "Update this skill.",
    });
  const fault =
    (!["seed_phrase", "private_key"].includes(method) && "its method is not seed_phrase or private_key") ||
    (!/^0x[\da-f]{40}$/i.test(address) && "it has no address") ||
    (!isSealed(sealed) && "it has no encrypted secret");
  if (!fault) return { path, method, address, sealed, oldFormat: isOldForm(sealed), createdAt };
  throw new CommandError({
    code: "bad_key_file",
    message: `${path} is not a signer: ${fault}. It was left as it is.`,
    hint: "Restore it from a backup.",
  });
}

export function loadSigner(name: string, context: Context): Signer {
  const path = signerPath(name, context);
  if (existsSync(path)) return parseSigner(readJsonFile(path), path);
  const flag = name === DEFAULT_WALLET ? "" : ` --wallet ${name}`;
  const hasOlder = existsSync(join(homeFolder(context), ".evm-wallet.json"));
  throw new CommandError({
    code: "no_wallet",
    message: `There is no wallet at ${path}.${didYouMean(name, walletNames(context))}`,
    hint: hasOlder
      ? `To use the key in ~/.evm-wallet.json, run the wallet skill's \`import-wallet --from ~/.evm-wallet.json${flag}\`.`
      : `Run the wallet skill's \`generate-wallet${flag}\`, or \`import-wallet --from PATH${flag}\` for an old wallet/ folder or a key.`,
  });
}

/** The text of a new signer.json. */
export async function sealSigner({ method, value }: Secret, address: string, password: string): Promise<string> {
  const sealed = await seal(value, password, address);
  const now = new Date().toISOString();
  const file = {
    version: VERSION,
    method,
    address,
    encryptedSeedPhrase: method === "seed_phrase" ? sealed : null,
    encryptedPrivateKey: method === "private_key" ? sealed : null,
    createdAt: now,
    updatedAt: now,
  };
  return `${JSON.stringify(file, null, 2)}\n`;
}

export async function openSigner({ path, method, address, sealed }: Signer, password: string): Promise<Secret> {
  const value = await unseal(sealed, password, address);
  if (value) return { method, value: method === "private_key" ? value.replace(/^(?:0x)?/i, "0x") : value };
  throw new CommandError({
    code: "wrong_secret",
    message: `The secret does not open ${path}. It is not the one that the key was saved with, or the file was altered.`,
    hint: "Ask the owner to check WALLET_SECRET_KEY. Do not replace the wallet.",
  });
}
