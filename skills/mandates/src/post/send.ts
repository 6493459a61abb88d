import { parseAddress } from "@clawkit/keys/addresses";
import { CommandError, type Context, type Plan } from "@clawkit/runtime";
import { type Environment, withXmtp } from "@clawkit/xmtp";
import { openMandate, reject } from "../deal/answer.ts";
import { hashOf } from "../document/signatures.ts";
import { inPlainWords } from "../document/wording.ts";
import type { Action } from "../states.ts";
import { roleOf } from "../store/standing.ts";
import { wrap } from "./envelope.ts";

export interface Sending {
  to: string;
  mandateId: string;
  action: Action;
  env: Environment;
}

const NEEDS: Record<Action, string> = {
  accept: "To accept it, the client runs `sign` first.",
  reject: "Run `reject` first. One that both have signed cannot be rejected.",
  offer: "Only an open offer can be offered. Make a new one.",
  counter: "Only an open offer can be offered. Make one with `counter`.",
};

export async function planSending(
  input: { to: string; mandate: string; action?: Action; env?: Environment; domain?: string },
  context: Context,
): Promise<Plan<Sending & { terms: string; warnings: string[] }, Sending & { messageId?: string }>> {
  const to = parseAddress(input.to, "The peer");
  const { mandate, state, counters, reason, me } = await openMandate(input, context);
  const { mandateId } = mandate;
  const action =
    input.action ??
    (state === "approved" ? "accept" : state === "rejected" ? "reject" : counters ? "counter" : "offer");
  // WachAI's own tool has no `reject`, so its callers send one for an open offer.
  const fits =
    action === "accept" ? state === "approved" : action === "reject" ? state !== "approved" : state === "offer";
  if (!fits)
    throw new CommandError({
      code: "wrong_state",
      message: `Its state is ${state}, so it cannot be sent as "${action}".`,
      hint: NEEDS[action],
    });

  const { peer, env } = await withXmtp(input.env, context, async (xmtp) => ({
    peer: await xmtp.call("peer", to),
    env: xmtp.env,
  }));
  if (peer.isSelf || peer.consent === "blocked")
    throw new CommandError({
      code: "bad_recipient",
      message: `${to} is ${peer.isSelf ? "this wallet itself" : "blocked"}.`,
      hint: peer.isSelf ? "Give the other party's address." : "The owner can undo that with xmtp-chat's `allow`.",
    });
  const sending = { to, mandateId, action, env };
  const warnings = [
    ...(peer.consent === "allowed" ? [] : ["This is the first message from here to that address."]),
    ...(roleOf(mandate, to) ? [] : ["That address is no party to this mandate, and will see all its terms."]),
  ];
  return {
    preview: { ...sending, terms: inPlainWords(mandate), warnings },
    basis: [sending, hashOf(mandate)],
    harmless: warnings.length === 0,
    async run() {
      if (action === "reject" && state !== "rejected" && roleOf(mandate, me.address)) await reject(input, context);
      const text = wrap(action, mandate, { reason: action === "reject" ? reason : undefined, inReplyTo: counters });
      const { messageIds } = await withXmtp(input.env, context, (xmtp) =>
        xmtp.call("send", { address: to }, [{ text }]),
      );
      return {
        data: { ...sending, messageId: messageIds[0] },
        next:
          action === "offer" || action === "counter" ? "Run `xmtp receive --once` later for the answer." : undefined,
      };
    },
  };
}
