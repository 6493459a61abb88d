// Web3 Secret Storage version 3, the keystore that geth, MetaMask and Foundry read.
import { createCipheriv, pbkdf2Sync, randomBytes, randomUUID } from "node:crypto";
import { CommandError } from "@clawkit/runtime";
import { keccak256 } from "viem";
import { stretch } from "./cipher.ts";
import type { Secret } from "./signer.ts";

/** geth's standard cost. */
const COST = { n: 2 ** 18, r: 8, p: 1 };
const MAX_ROUNDS = 10_000_000;

const bytes = (hex: unknown) => Buffer.from(String(hex).replace(/^0x/, ""), "hex");
const macOf = (key: Buffer, text: Buffer) => keccak256(Buffer.concat([key.subarray(16, 32), text])).slice(2);
/** In counter mode, encrypting and decrypting are the same. */
const crypt = (key: Buffer, iv: Buffer, text: Buffer) =>
  createCipheriv("aes-128-ctr", key.subarray(0, 16), iv).update(text);

export const isKeystore = (json: unknown) => "crypto" in Object(json) || "Crypto" in Object(json);

export async function toKeystore(privateKey: string, address: string, password: string): Promise<object> {
  const [salt, iv] = [randomBytes(32), randomBytes(16)];
  const key = await stretch(password, salt, { ...COST, N: COST.n });
  const text = crypt(key, iv, bytes(privateKey));
  return {
    version: 3,
    id: randomUUID(),
    address: address.slice(2).toLowerCase(),
    crypto: {
      cipher: "aes-128-ctr",
      cipherparams: { iv: iv.toString("hex") },
      ciphertext: text.toString("hex"),
      kdf: "scrypt",
      kdfparams: { dklen: 32, ...COST, salt: salt.toString("hex") },
      mac: macOf(key, text),
    },
  };
}

export async function fromKeystore(json: unknown, password: string): Promise<Secret> {
  const file = Object(json);
  const { cipher, cipherparams, ciphertext, kdf, kdfparams, mac } = Object(file.crypto ?? file.Crypto);
  const { n, r, p, c, prf, salt } = Object(kdfparams);
  const iv = bytes(cipherparams?.iv);
  const isPbkdf2 = kdf === "pbkdf2" && prf === "hmac-sha256" && Number.isInteger(c) && c > 0 && c <= MAX_ROUNDS;
  // OpenSSL refuses scrypt where N is this large for its r.
  const isScrypt = kdf === "scrypt" && n < 2 ** (16 * r);
  if (file.version !== 3 || cipher !== "aes-128-ctr" || iv.length !== 16 || !(isPbkdf2 || isScrypt))
    throw new CommandError({
      code: "bad_key_file",
      message: "The keystore is not version 3 with AES-128-CTR and the usual scrypt or PBKDF2 settings.",
      hint: "Export it again, or import the key itself.",
    });
  const key = isPbkdf2
    ? pbkdf2Sync(password, bytes(salt), c, 32, "sha256")
    : await stretch(password, bytes(salt), { N: n, r, p });
  const text = bytes(ciphertext);
  if (macOf(key, text) === bytes(mac).toString("hex"))
    return { method: "private_key", value: `0x${crypt(key, iv, text).toString("hex")}` };
  throw new CommandError({
    code: "wrong_secret",
    message: "The password does not open that keystore.",
    hint: "If it is not WALLET_SECRET_KEY, give --password-file.",
  });
}
