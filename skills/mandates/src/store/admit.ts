// The only way into the store.
import { CommandError, type Context } from "@clawkit/runtime";
import type { TypedDataDomain } from "viem";
import { type Mandate, ROLES, type Role } from "../document/mandate.ts";
import { checkSignature, hashOf } from "../document/signatures.ts";
import { readStored, writeStored } from "./files.ts";

/** A server's signature is needed, and a client's must be good if it is there. */
export async function requireGenuine(mandate: Mandate, domain?: TypedDataDomain): Promise<void> {
  for (const role of mandate.signatures.clientSig ? ROLES : (["server"] as const)) {
    const { ok, reason, alg } = await checkSignature(mandate, role, domain);
    if (!ok && alg === "eip712" && !domain)
      throw new CommandError({
        code: "needs_domain",
        message: `The ${role}'s signature is EIP-712, and needs --domain to be checked.`,
        hint: "Ask its author which domain they signed with, and give that.",
      });
    if (!ok)
      throw new CommandError({
        code: "bad_signature",
        message: `The ${role}'s signature fails: ${reason}.`,
        hint: "Do not rely on this mandate. Ask its author for a new one.",
      });
  }
}

/** The copy that is stored under a mandate's id, which must have the same terms. */
export function storedTwin(mandate: Mandate, context: Context): Mandate | undefined {
  const stored = readStored(mandate.mandateId, context)?.mandate;
  if (!stored || hashOf(stored) === hashOf(mandate)) return stored;
  throw new CommandError({
    code: "id_conflict",
    message: `A different mandate is already stored as ${mandate.mandateId}, and was kept.`,
    hint: "Other terms need a new mandate. Tell the owner, since this can be an attempt at fraud.",
  });
}

/** Verifies a mandate, and stores it unless that would add nothing. The caller holds the lock. */
export async function admit(
  mandate: Mandate,
  domain: TypedDataDomain | undefined,
  context: Context,
  signer?: Role,
): Promise<{ mandate: Mandate; saved: boolean }> {
  await requireGenuine(mandate, domain);
  const stored = storedTwin(mandate, context);
  const signatures = { ...stored?.signatures };
  let saved = false;
  for (const role of ROLES) {
    const offered = mandate.signatures[`${role}Sig`];
    // An older tool may have stored a forged one. One that only lacks its domain may well be good.
    const held = stored && (await checkSignature(stored, role, domain));
    if (!offered || held?.ok || (held?.alg === "eip712" && !domain && role !== signer)) continue;
    signatures[`${role}Sig`] = offered;
    saved = true;
  }
  const merged = { ...mandate, signatures };
  if (saved) writeStored(merged, context);
  return { mandate: merged, saved };
}
