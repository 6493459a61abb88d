import { CommandError, type Context, type Outcome } from "@clawkit/runtime";
import { type Environment, listen, takeNew } from "@clawkit/xmtp";
import { loadIdentity } from "@clawkit/xmtp/identity";
import type { TypedDataDomain } from "viem";
import { isExpired, isMandateId, type Mandate, parseMandate, type Role } from "../document/mandate.ts";
import { hashOf, parseDomain } from "../document/signatures.ts";
import type { Action, State } from "../states.ts";
import { admit } from "../store/admit.ts";
import { addNote, exclusively, readNotes, readStored } from "../store/files.ts";
import { roleOf, standingOf } from "../store/standing.ts";
import { unwrap } from "./envelope.ts";
import { heldMessages, hold, type Incoming, release } from "./held.ts";

const BATCH = 500;
/** A fault of the message. Any other is ours, and the message must wait for another try. */
const REFUSALS = ["bad_mandate", "bad_json", "bad_encoding", "bad_signature", "id_conflict"];
/** Ours to put right, but no reason to hold up the messages behind it. */
const HINDRANCES = ["needs_domain", "corrupt_state"];

export interface Arrival {
  ok: boolean;
  received: true;
  from: string;
  action: Action;
  mandateId: string | null;
  saved: boolean;
  state?: State;
  /** This wallet's part in it, if any. */
  role?: Role;
  /** It is kept aside, and tried again at each `xmtp receive`. */
  held?: boolean;
  /** Why it was refused, or what the owner should know. */
  note?: string;
  /** The sender's own words. */
  reason?: string;
}

/** A rejection carries no signature of its own, so it counts only from a party's own inbox. */
function noteRejection(
  mandate: Mandate,
  { senderAddresses }: Incoming,
  more: object,
  context: Context,
): boolean | undefined {
  const by = senderAddresses.find((address) => roleOf(mandate, address));
  return by === undefined
    ? undefined
    : !mandate.signatures.clientSig && addNote({ event: "rejected", hash: hashOf(mandate), by, ...more }, context);
}

/** Takes in one message. It gives nothing for one that is no mandate. */
export async function takeIn(
  message: Incoming,
  domain: TypedDataDomain | undefined,
  context: Context,
): Promise<Arrival | undefined> {
  const envelope = unwrap(message.text);
  if (!envelope) return undefined;
  const { action, reason, inReplyTo = "" } = envelope;
  const id = Object(envelope.mandate).mandateId;
  const head = {
    received: true as const,
    from: message.from,
    action,
    mandateId: typeof id === "string" && isMandateId(id) ? id : null,
  };
  try {
    return await exclusively(context, async () => {
      const { mandate, saved } = await admit(parseMandate(envelope.mandate, "It").mandate, domain, context);
      const noted = action === "reject" && noteRejection(mandate, message, { reason }, context);
      const original =
        action === "counter" &&
        isMandateId(inReplyTo) &&
        inReplyTo !== mandate.mandateId &&
        readStored(inReplyTo, context)?.mandate;
      if (original && noteRejection(original, message, { counteredBy: mandate.mandateId }, context))
        addNote({ event: "counters", hash: hashOf(mandate), mandateId: inReplyTo }, context);
      const { state, rejectedBy } = await standingOf(mandate, readNotes(context), domain);
      const role = roleOf(mandate, (await loadIdentity(context)).address);
      const note =
        (noted === undefined && "Its sender is no party to it, so the rejection was ignored.") ||
        (action === "accept" &&
          state !== "approved" &&
          "It says that it is accepted, but the client has not signed.") ||
        (saved && state === "approved" && rejectedBy && "It was signed although it had been rejected or withdrawn.") ||
        (saved && state === "approved" && isExpired(mandate) && "It was received after its deadline.") ||
        (!role && "This wallet is no party to it.") ||
        undefined;
      return { ok: true, ...head, saved: saved || !!noted, state, role, note, reason: noted ? reason : undefined };
    });
  } catch (error) {
    if (error instanceof CommandError && REFUSALS.includes(error.problem.code))
      return { ok: false, ...head, saved: false, note: error.message };
    if (error instanceof CommandError && HINDRANCES.includes(error.problem.code))
      return {
        ok: false,
        ...head,
        saved: false,
        held: hold(message, context),
        note: `${error.message} ${error.problem.hint}`,
      };
    throw error;
  }
}

/** Those of the held messages that can now be taken in. */
export async function retryHeld(domain: TypedDataDomain | undefined, context: Context): Promise<Arrival[]> {
  const arrivals: Arrival[] = [];
  for (const message of heldMessages(context)) {
    const arrival = await takeIn(message, domain, context);
    // A signature that fails under this domain may be good under another.
    if (!arrival?.ok) continue;
    release(message, context);
    arrivals.push(arrival);
  }
  return arrivals;
}

export async function receive(
  input: { once?: boolean; env?: Environment; seconds?: number; domain?: string },
  context: Context,
): Promise<Outcome<{ arrivals?: Arrival[] }>> {
  const [domain, subscription] = [parseDomain(input.domain), { reader: "mandates", env: input.env } as const];
  const { emit } = context;
  if (!input.once && emit) {
    for (const arrival of await retryHeld(domain, context)) await emit(arrival);
    await listen(subscription, input.seconds, context, async (message) => {
      const arrival = await takeIn(message, domain, context);
      return !arrival || emit(arrival);
    });
    return { data: {} };
  }
  const { messages, more, delivered } = await takeNew(subscription, BATCH, input.seconds ?? 0, context);
  const arrivals = await retryHeld(domain, context);
  for (const message of messages) {
    const arrival = await takeIn(message, domain, context);
    if (arrival) arrivals.push(arrival);
  }
  const offer = arrivals.find(({ state, role }) => state === "offer" && role === "client");
  const next = [
    offer && `To see an offer's terms, run \`sign ${offer.mandateId}\`, which only previews.`,
    more > 0 && "More messages are waiting, so run this again.",
  ];
  return { data: { arrivals }, next: next.filter(Boolean).join(" ") || undefined, delivered };
}
