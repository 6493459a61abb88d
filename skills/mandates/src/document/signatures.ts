import { sameAddress } from "@clawkit/keys/addresses";
import { usageError } from "@clawkit/runtime";
import jcs from "canonicalize";
import {
  type Hex,
  hashMessage,
  hashTypedData,
  keccak256,
  recoverAddress,
  stringToBytes,
  type TypedDataDomain,
} from "viem";
import { signMessage } from "viem/accounts";
import { addressOf, isObject, type Mandate, type Role, type Signature, type Terms, termsOf } from "./mandate.ts";

const TYPES = { Mandate: [{ name: "mandateHash", type: "bytes32" }] } as const;

// The package exports the function itself, though its types say `default`.
const canonicalize = jcs as unknown as typeof jcs.default;

/** RFC 8785, over the eight signed fields. */
export const canonicalBytes = (terms: Terms) => stringToBytes(canonicalize(termsOf(terms)) ?? "");

export const hashOf = (terms: Terms) => keccak256(canonicalBytes(terms));

/** The signature is over the bytes themselves, not over their hash. */
export async function signTerms(terms: Terms, privateKey: Hex): Promise<Signature> {
  return {
    alg: "eip191",
    mandateHash: hashOf(terms),
    signature: await signMessage({ message: { raw: canonicalBytes(terms) }, privateKey }),
  };
}

const typedHash = (domain: TypedDataDomain, mandateHash: Hex) =>
  hashTypedData({ domain, types: TYPES, primaryType: "Mandate", message: { mandateHash } });

export function parseDomain(text: string | undefined): TypedDataDomain | undefined {
  if (text === undefined) return undefined;
  try {
    const domain = JSON.parse(text);
    if (isObject(domain) && Number.isSafeInteger(domain.chainId) && typedHash(domain, keccak256("0x"))) return domain;
  } catch {
    // It is reported below.
  }
  throw usageError(
    "usage",
    "--domain is not an EIP-712 domain with a numeric chainId.",
    'Write it as {"name": "…", "version": "1", "chainId": 1}.',
  );
}

export interface Check {
  ok: boolean;
  recovered: string | null;
  recomputedHash: Hex;
  alg: string | null;
  reason?: string;
}

export async function checkSignature(mandate: Mandate, role: Role, domain?: TypedDataDomain): Promise<Check> {
  const given = mandate.signatures[`${role}Sig`];
  const recomputedHash = hashOf(mandate);
  const alg = given && ["eip191", "eip712"].includes(given.alg) ? given.alg : null;
  const failed = (reason: string, recovered: string | null = null) => ({
    ok: false,
    recovered,
    recomputedHash,
    alg,
    reason,
  });
  if (!given) return failed("it is missing");
  if (!alg) return failed("its alg is not eip191 or eip712");
  if (given.mandateHash.toLowerCase() !== recomputedHash) return failed("the mandate was changed after it was signed");
  const hash =
    alg === "eip191" ? hashMessage({ raw: canonicalBytes(mandate) }) : domain && typedHash(domain, recomputedHash);
  if (!hash) return failed("it is EIP-712, which needs --domain");
  const recovered = await recoverAddress({ hash, signature: given.signature as Hex }).catch(() => null);
  if (!recovered) return failed("it is not a signature");
  return sameAddress(recovered, addressOf(mandate[role]))
    ? { ok: true, recovered, recomputedHash, alg }
    : failed(`the ${role}'s key did not make it`, recovered);
}

export async function checkBoth(mandate: Mandate, domain?: TypedDataDomain): Promise<Record<Role, Check>> {
  return {
    client: await checkSignature(mandate, "client", domain),
    server: await checkSignature(mandate, "server", domain),
  };
}
