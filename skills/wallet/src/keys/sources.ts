// The places that a key can be imported from.

import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { fromKeystore, isKeystore, masterSecret, openSigner, parseSigner, type Secret } from "@clawkit/keys";
import { parsePhrase, parsePrivateKey, requireAddress } from "@clawkit/keys/accounts";
import { type Context, jsonFault, ownersLine, readTextFile, resolvePath, usageError } from "@clawkit/runtime";

export interface Source {
  seedPhrase?: string;
  privateKey?: string;
  from?: string;
  passwordFile?: string;
}

export interface Found {
  secret: Secret;
  /** The config.json of an old wallet folder. */
  config?: string;
  isGenerated?: boolean;
}

const parseEither = (text: string) => (/\S\s+\S/.test(text) ? parsePhrase(text) : parsePrivateKey(text));

async function secretIn(text: string, path: string, password: () => string): Promise<Secret> {
  if (!text.trimStart().startsWith("{")) return parseEither(text);
  let json: Record<string, unknown>;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw usageError(
      "bad_json",
      `${path} is not valid JSON (line ${jsonFault(error, text).line}).`,
      "Restore it from a backup.",
    );
  }
  if (isKeystore(json)) return parsePrivateKey((await fromKeystore(json, password())).value);
  const secret =
    typeof json.privateKey === "string"
      ? parsePrivateKey(json.privateKey)
      : await openSigner(parseSigner(json, path), password());
  if (typeof json.address === "string") requireAddress(secret, { path, address: json.address });
  return secret;
}

function fileIn(path: string): { file: string; config?: string } {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return { file: path };
  const folder = [path, join(path, "wallet")].find((each) => existsSync(join(each, "signer.json")));
  if (!folder)
    throw usageError(
      "unreadable_file",
      `There is no signer.json in ${path}.`,
      "Name the old wallet folder, or a key's file.",
    );
  const config = join(folder, "config.json");
  return { file: join(folder, "signer.json"), config: existsSync(config) ? config : undefined };
}

/** It only reads, so the original stays as it is. */
export async function readSource(
  { seedPhrase, privateKey, from, passwordFile }: Source,
  context: Context,
): Promise<Found> {
  const given = [seedPhrase, privateKey, from].filter((each) => each !== undefined).length;
  if (given === 0 && context.terminal)
    return { secret: parseEither(await context.terminal.askHidden("Seed phrase or private key: ")) };
  if (given !== 1)
    throw usageError(
      "usage",
      "Give one of --from, --seed-phrase and --private-key.",
      `Best is --from FILE. Or the owner runs \`${ownersLine("wallet", "import-wallet")}\` on their terminal, which asks for the key.`,
    );
  if (seedPhrase !== undefined) return { secret: parsePhrase(seedPhrase) };
  if (from === undefined) return { secret: parsePrivateKey(privateKey ?? "") };

  // A key given in a path's place must not be quoted in the error.
  if (/^(?:(?:0x)?[\da-f]{60,}|(?:[a-z]+\s+){11,}[a-z]+)$/i.test(from.trim()))
    throw usageError(
      "usage",
      "--from takes a path, and this looks like the secret itself.",
      "Put it in a file, or give --from - and write it to stdin.",
    );
  const { file, config } = from === "-" ? { file: from } : fileIn(resolvePath(from, context));
  const password = () =>
    passwordFile ? readTextFile(resolvePath(passwordFile, context)).replace(/\r?\n$/, "") : masterSecret(context);
  return { secret: await secretIn(readTextFile(file), file, password), config };
}
