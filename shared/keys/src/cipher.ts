// A secret as signer.json holds it, in hex:
//   scrypt:N:r:p:salt:iv:tag:ciphertext   AES-256-GCM, with the address as associated data
//   iv:tag:ciphertext                     the old form, whose key is one SHA-256; it is read, never written
import { createCipheriv, createDecipheriv, createHash, randomBytes, scrypt } from "node:crypto";
import { CommandError, type Context } from "@clawkit/runtime";

export interface Cost {
  N: number;
  r: number;
  p: number;
}

/** 128 MiB, as OWASP advises. */
const COST: Cost = { N: 2 ** 17, r: 8, p: 1 };
/** A file must not be able to ask for more than 1 GiB, or as much work. */
const MAX_WORK = 2 ** 23;

const SEALED = /^(?:scrypt:(\d+):(\d+):(\d+):([\da-f]+):)?([\da-f]{24}):([\da-f]{32}):([\da-f]+)$/i;

const bytes = (hex = "") => Buffer.from(hex, "hex");

export const isSealed = (text: unknown): text is string => typeof text === "string" && SEALED.test(text);

export const isOldForm = (sealed: string) => !sealed.startsWith("scrypt:");

export function masterSecret({ env }: Context): string {
  if (env.WALLET_SECRET_KEY) return env.WALLET_SECRET_KEY;
  throw new CommandError({
    code: "secret_missing",
    message: "WALLET_SECRET_KEY is not set, and keys are encrypted with it.",
    hint: "Ask the owner to set it in the environment, or as skills.entries.wallet.apiKey in OpenClaw. It must not pass through the chat.",
  });
}

export function stretch(password: string, salt: Buffer, { N, r, p }: Cost): Promise<Buffer> {
  if (!(N > 1 && r > 0 && p > 0 && N * r * p <= MAX_WORK && Number.isInteger(Math.log2(N))))
    throw new CommandError({
      code: "bad_key_file",
      message: "The key's scrypt settings are invalid, or ask for over 1 GiB of work.",
      hint: "Restore the file from a backup.",
    });
  return new Promise((resolve, reject) =>
    scrypt(password, salt, 32, { N, r, p, maxmem: 256 * MAX_WORK }, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  );
}

export async function seal(plain: string, password: string, address: string): Promise<string> {
  const [salt, iv] = [randomBytes(16), randomBytes(12)];
  const cipher = createCipheriv("aes-256-gcm", await stretch(password, salt, COST), iv);
  cipher.setAAD(Buffer.from(address.toLowerCase()));
  const text = Buffer.concat([cipher.update(plain), cipher.final()]);
  const parts = [salt, iv, cipher.getAuthTag(), text].map((part) => part.toString("hex"));
  return ["scrypt", COST.N, COST.r, COST.p, ...parts].join(":");
}

/** Gives nothing if the password is wrong or anything was altered; the two cannot be told apart. */
export async function unseal(sealed: string, password: string, address: string): Promise<string | undefined> {
  const [, N, r, p, salt, iv, tag, text] = SEALED.exec(sealed) ?? [];
  const key = salt
    ? await stretch(password, bytes(salt), { N: Number(N), r: Number(r), p: Number(p) })
    : createHash("sha256").update(password).digest();
  try {
    const decipher = createDecipheriv("aes-256-gcm", key, bytes(iv), { authTagLength: 16 }).setAuthTag(bytes(tag));
    if (salt) decipher.setAAD(Buffer.from(address.toLowerCase()));
    return Buffer.concat([decipher.update(bytes(text)), decipher.final()]).toString();
  } catch {
    return undefined;
  }
}
