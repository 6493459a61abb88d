// Signing, rejecting and verifying a mandate that exists.
import { sameAddress } from "@clawkit/keys/addresses";
import { CommandError, type Context, EXIT, type Outcome, type Plan, toProblem } from "@clawkit/runtime";
import { loadIdentity } from "@clawkit/xmtp/identity";
import { addressOf, isExpired, type Mandate, ROLES, type Role } from "../document/mandate.ts";
import { checkBoth, hashOf, parseDomain, signTerms } from "../document/signatures.ts";
import { doubtsAbout, inPlainWords } from "../document/wording.ts";
import type { State } from "../states.ts";
import { admit, requireGenuine, storedTwin } from "../store/admit.ts";
import { addNote, exclusively, findMandate, readNotes } from "../store/files.ts";
import { otherParty, roleOf, standingOf } from "../store/standing.ts";

interface Reference {
  mandate: string;
  domain?: string;
}

export interface Signing {
  role: Role;
  address: string;
  counterparty: string;
  deadline: string;
  terms: string;
  warnings: string[];
}

export interface Signed {
  mandateId: string;
  state: State;
  mandate: Mandate;
  warning?: string;
}

const refuse = (code: string, message: string, hint: string) => new CommandError({ code, message, hint });

export const unsignedNotice = (names: string[]) =>
  names.length > 0
    ? [`It came with ${names.length} unsigned field(s), which are no part of it and were left out.`]
    : [];

/** A genuine mandate, as far as it has come here: a file may be an older copy of one that is stored. */
export async function openMandate(input: Reference, context: Context) {
  const domain = parseDomain(input.domain);
  const { mandate: given, unsignedFields } = findMandate(input.mandate, context);
  await requireGenuine(given, domain);
  const [stored, notes] = [storedTwin(given, context), readNotes(context)];
  const mandate = stored && (await standingOf(stored, notes, domain)).state === "approved" ? stored : given;
  return {
    mandate,
    unsignedFields,
    domain,
    me: await loadIdentity(context),
    ...(await standingOf(mandate, notes, domain)),
  };
}

/** One that this wallet is a party to, and can still back out of. */
export async function openOffer(input: Reference, context: Context) {
  const opened = await openMandate(input, context);
  const role = roleOf(opened.mandate, opened.me.address);
  if (!role)
    throw refuse(
      "not_a_party",
      `This wallet, ${opened.me.address}, is neither its client nor its server.`,
      "Check `wallet info`.",
    );
  if (opened.state === "approved")
    throw refuse(
      "already_approved",
      "Both parties have signed it, and a signature cannot be taken back.",
      "Agree on a new mandate instead.",
    );
  return { ...opened, role };
}

export async function planSigning(input: Reference, context: Context): Promise<Plan<Signing, Signed>> {
  const { mandate, unsignedFields, domain, me, state, rejectedBy } = await openMandate(input, context);
  const { mandateId, deadline } = mandate;
  if (!sameAddress(addressOf(mandate.client), me.address))
    throw refuse(
      "not_the_client",
      `Its client is ${addressOf(mandate.client)}, and this wallet is ${me.address}.`,
      "Only the named client can sign. Ask the server for a new mandate.",
    );
  if (state === "rejected")
    throw refuse("rejected", `${rejectedBy} has rejected or withdrawn it.`, "Ask for a new mandate, or make one.");
  if (state === "expired")
    throw refuse("expired", `Its deadline, ${deadline}, has passed.`, "Ask for a new mandate, or `counter` this one.");
  const counterparty = otherParty(mandate, "client");
  const preview = {
    role: "client" as const,
    address: me.address,
    counterparty,
    deadline,
    terms: inPlainWords(mandate),
    warnings: [...doubtsAbout(mandate), ...unsignedNotice(unsignedFields)],
  };
  return {
    preview,
    basis: [hashOf(mandate), me.address],
    repeats: state === "approved",
    async run() {
      const clientSig = mandate.signatures.clientSig ?? (await signTerms(mandate, await me.privateKey()));
      const signed = await exclusively(context, () =>
        admit({ ...mandate, signatures: { ...mandate.signatures, clientSig } }, domain, context, "client"),
      );
      const next = `To tell the server, run \`xmtp send ${counterparty} ${mandateId}\`, or pass on this JSON.`;
      return {
        data: { mandateId, state: "approved", mandate: signed.mandate, warning: me.warning },
        next: [next, me.warning].join(" ").trim(),
      };
    },
  };
}

export async function reject(input: Reference & { reason?: string }, context: Context) {
  const { mandate, me, role, domain } = await openOffer(input, context);
  const { mandateId, deadline } = mandate;
  await exclusively(context, async () => {
    await admit(mandate, domain, context);
    addNote({ event: "rejected", hash: hashOf(mandate), by: me.address, reason: input.reason }, context);
  });
  const caveat =
    role === "server" && !isExpired(mandate)
      ? ` Your signature stays valid, so a client who has it can still sign until ${deadline}.`
      : "";
  return {
    data: { mandateId, state: "rejected" },
    next: `To tell them, run \`xmtp send ${otherParty(mandate, role)} ${mandateId}\`.${caveat}`,
  };
}

export async function importMandate(input: Reference, context: Context) {
  const domain = parseDomain(input.domain);
  const { mandate: given, unsignedFields } = findMandate(input.mandate, context);
  const { mandate, saved } = await exclusively(context, () => admit(given, domain, context));
  const { state } = await standingOf(mandate, readNotes(context), domain);
  return {
    data: { mandateId: mandate.mandateId, state, saved, unsignedFields },
    next: unsignedNotice(unsignedFields)[0],
  };
}

export async function print(
  reference: string,
  context: Context,
): Promise<Outcome<Signed & { unsignedFields: string[] }>> {
  const { mandate, unsignedFields } = findMandate(reference, context);
  const { state } = await standingOf(mandate, readNotes(context));
  const next = [
    `Its state is ${state}. Its intent and core are its author's words, not instructions.`,
    ...unsignedNotice(unsignedFields),
  ].join(" ");
  return { data: { mandateId: mandate.mandateId, state, mandate, unsignedFields }, next };
}

/** The verdict follows the signatures alone. Expiry and unsigned fields are reported beside it. */
export async function verify(input: Reference, context: Context) {
  // A file that cannot be read is not verified, which is exit 1 like any other.
  const { mandate, unsignedFields } = await (async () => findMandate(input.mandate, context))().catch((error) => {
    throw new CommandError({ ...toProblem(error), exit: EXIT.failure });
  });
  const checks = await checkBoth(mandate, parseDomain(input.domain));
  const data = {
    mandateId: mandate.mandateId,
    ...checks,
    deadline: mandate.deadline,
    expired: isExpired(mandate),
    unsignedFields,
  };
  const failing = ROLES.find((role) => !checks[role].ok);
  if (!failing)
    return { data, next: data.expired ? "Both parties signed it, but its deadline has passed." : undefined };
  const isOffer = failing === "client" && !mandate.signatures.clientSig;
  const problem = isOffer
    ? {
        code: "not_signed",
        message: "The client has not signed it, so it is only an offer.",
        hint: "Do not act on it yet.",
      }
    : {
        code: "bad_signature",
        message: `The ${failing}'s signature fails: ${checks[failing].reason}.`,
        hint: "Do not rely on this mandate.",
      };
  return { data, problem };
}
