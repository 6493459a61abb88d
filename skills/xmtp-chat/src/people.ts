// Who a command is aimed at, and whether they are strangers.
import { parseAddress } from "@clawkit/keys/addresses";
import { CommandError, type Context, oneLine, type Plan, usageError } from "@clawkit/runtime";
import { type Environment, type Target, withXmtp, type Xmtp } from "@clawkit/xmtp";

export const addressIn = (text: string) => parseAddress(text, "The address");

export function targetIn(text: string): Target {
  if (/^0x/i.test(text)) return { address: addressIn(text) };
  if (/^[\da-f]{6,64}$/.test(text)) return { id: text };
  throw usageError(
    "usage",
    `"${oneLine(text, 40)}" is neither an address nor a conversation's id.`,
    "Run `conversations` for the ids. Six digits of one are enough.",
  );
}

export interface Audience {
  /** With the whole id, so that it can mean nothing else later. */
  target: Target;
  /** A group's name, which any of its members may have chosen. */
  name: string | null;
  addresses: string[];
  consent: "unknown" | "allowed" | "blocked";
  active: boolean;
}

export async function audienceOf(xmtp: Xmtp, target: Target): Promise<Audience> {
  if ("address" in target) {
    const { consent, isSelf } = await xmtp.call("peer", target.address);
    if (isSelf)
      throw new CommandError({
        code: "bad_recipient",
        message: `${target.address} is this identity itself.`,
        hint: "Give the other party's address.",
      });
    return { target, name: null, addresses: [target.address], consent, active: true };
  }
  const { id, name, members, consent, active } = await xmtp.call("conversation", target.id);
  return {
    target: { id },
    name,
    addresses: members.filter(({ isSelf }) => !isSelf).map(({ address, inboxId }) => address ?? inboxId),
    consent,
    active,
  };
}

/** Messages to whoever is allowed need no preview, so allowing needs one. */
export async function planAllowing(
  { who, env }: { who: string; env?: Environment },
  context: Context,
): Promise<Plan<Audience, Audience>> {
  const audience = await withXmtp(env, context, (xmtp) => audienceOf(xmtp, targetIn(who)));
  return {
    preview: audience,
    harmless: audience.consent === "allowed",
    async run() {
      await withXmtp(env, context, (xmtp) => xmtp.call("setConsent", audience.target, "allowed"));
      return { data: { ...audience, consent: "allowed" } };
    },
  };
}
