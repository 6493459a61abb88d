import { CommandError } from "./errors.ts";
import type { Fields } from "./loose.ts";
import { readState } from "./state/files.ts";

// Known by their whole names, so that `tokenizer.py` and `secret-santa.md` are ordinary files.
const NAMES = [
  String.raw`\.(?:ssh|gnupg|aws|azure|docker|kube|password-store|secrets|netrc|npmrc|pypirc|pgpass|git-credentials|envrc|vault-token|s3cfg|htpasswd|evm-wallet\.json|venice-api\.json|wachai|clawgrid)`,
  String.raw`.*\.env|\.env[._-](?!(?:example|sample|template|dist)$).*`,
  String.raw`id_(?:rsa|dsa|ecdsa|ed25519)(?!.*\.pub$).*`,
  // Not every .key, which is also a Keynote presentation.
  String.raw`(?:.*[._-])?(?:server|client|private|tls|ssl|host|ca|master|secret|api)\.key`,
  String.raw`\.?(?:credentials|secrets)(?:\.(?:json|ya?ml|toml|ini|csv|txt))?`,
  String.raw`(?:tokens?|secret|auth-profiles|signer|wallet|client_secret.*|service[-_]account.*)\.json`,
  String.raw`.*\.(?:pem|p12|pfx|ppk|jks|kdbx|keychain|keychain-db)|wallet\.dat|keychains|login data|key4\.db|logins\.json`,
];

/** A copy that an editor, a browser or a backup made is as secret as its original. */
const CREDENTIAL = new RegExp(String.raw`^(?:${NAMES.join("|")})(?:(?:\.\d[\w-]*)?\.(?:bak|old|orig)|~)?$`, "is");

export function isCredential(name: string): boolean {
  return CREDENTIAL.test(name.includes(" ") ? name.replace(/ \(\d+\)| copy(?: \d+)?/g, "") : name);
}

/** Names that an owner would give to a file that they wrote for one command, and that say nothing of whose it is. */
export const isPlainlyNamed = (name: string) => /^(?:credentials|secrets?|tokens?)\.json$/i.test(name);

/** A skill's own stored account or session, with text in each of some fields, or nothing if there is no file. */
export function readStoredCredential<Name extends string>(
  path: string,
  names: readonly Name[],
  hint: string,
): Record<Name, string> | undefined {
  const saved = readState<Fields>(path, 1);
  if (!saved) return undefined;
  const texts = names.map((name) => {
    const value = saved[name];
    if (typeof value === "string" && value.trim()) return [name, value.trim()];
    throw new CommandError({ code: "corrupt_state", message: `${path} has no "${name}". It was left as it is.`, hint });
  });
  return { ...saved, ...Object.fromEntries(texts) };
}
