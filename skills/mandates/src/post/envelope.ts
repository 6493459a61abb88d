// A mandate in an XMTP text message, as WachAI's own tool sends it.
import { ulid } from "ulid";
import { isObject, MAX_BYTES, type Mandate } from "../document/mandate.ts";
import { ACTIONS, type Action } from "../states.ts";

const HEAD = { type: "wachai.mandate", version: "0.1" };

/** Ours, and ignored by other tools. */
interface Extras {
  reason?: string;
  inReplyTo?: string;
}

export function wrap(action: Action, mandate: Mandate, extras: Extras): string {
  return JSON.stringify({ ...HEAD, action, mandate, sentAt: new Date().toISOString(), nonce: ulid(), ...extras });
}

/** Nothing for any other message. The mandate is as it came, unchecked. */
export function unwrap(text: string): ({ action: Action; mandate: unknown } & Extras) | undefined {
  try {
    const json = text.length <= 4 * MAX_BYTES && JSON.parse(text);
    if (!isObject(json) || json.type !== HEAD.type || json.version !== HEAD.version) return undefined;
    const action = ACTIONS.find((each) => each === json.action);
    const words = (value: unknown) => (typeof value === "string" ? value.slice(0, 500) : undefined);
    return action && { action, mandate: json.mandate, reason: words(json.reason), inReplyTo: words(json.inReplyTo) };
  } catch {
    return undefined;
  }
}
