// When not to call. The server bans an address that keeps failing to authenticate, or ignores a 429.
import { CommandError } from "@clawkit/runtime";
import type { Refusal } from "@clawkit/runtime/http";
import { type Fields, fieldsOf, numberOf } from "../fields.ts";
import { epochSeconds, type Home } from "../local/home.ts";

export const STOP = "state/.auth_invalid";
const COOLDOWN = "state/.cooldown_until";
/** Equal to the cooldown if that was only for polling too often. */
const POLL_COOLDOWN = "state/.poll_cooldown_until";
/** Saved work is not sent again unasked before this. */
const RETRY_AFTER = "state/.retry_after";
const FAILURES = "state/.fail_count";
const MAX_COOLDOWN_SECONDS = 86_400;

/** The two calls that a scheduler makes have their own rules. `aside` is the request that comes before a poll. */
export type Duty = "heartbeat" | "poll" | "aside";

export const errorIn = ({ body }: Refusal): Fields =>
  fieldsOf(fieldsOf(body).error ?? fieldsOf(fieldsOf(body).detail).error);

export function cooldownLeft(home: Home, duty?: Duty): number {
  const until = home.number(COOLDOWN);
  return duty !== "poll" && until === home.number(POLL_COOLDOWN) ? 0 : Math.max(0, Math.ceil(until - epochSeconds()));
}

export const isAskedToWait = (home: Home) => home.number(RETRY_AFTER) > epochSeconds();

export function requireGo(home: Home, duty?: Duty): void {
  if (home.has(STOP))
    throw new CommandError({
      code: "stopped",
      message: "ClawGrid refused this agent's key, or told it to stop, so nothing more is sent.",
      hint: "Tell the owner. `register` checks the key once, and resumes if it works.",
    });
  const seconds = cooldownLeft(home, duty);
  if (seconds > 0)
    throw new CommandError({
      code: "cooldown",
      message: `ClawGrid asked for a pause, of which ${seconds} seconds are left.`,
      hint: "Try again after that.",
      retryable: true,
    });
}

export function noteSuccess(home: Home): void {
  if (home.number(FAILURES) > 0) home.put(FAILURES, "0");
}

export function resume(home: Home): void {
  home.remove(STOP);
  noteSuccess(home);
}

export function noteRefusal(home: Home, refusal: Refusal, duty?: Duty): void {
  const { status, said, retryAfterMs } = refusal;
  const { code, action, retry_after_seconds } = errorIn(refusal);
  const stop = (error: string) => home.putJson(STOP, { error, detail: said });
  // A poll counts once, however many requests it makes.
  if (status === 401 && duty !== "aside") home.put(FAILURES, `${home.number(FAILURES) + 1}`);
  if (status === 401 && (duty === "heartbeat" || home.number(FAILURES) >= 3)) stop("auth_invalid");
  // On another route, a 403 is about one task.
  else if (status === 403 && duty && duty !== "aside") stop("suspended");
  else if (action === "stop_cron" && status !== 401) stop("stop_cron");
  else if (status === 429) {
    const isOnlyPolling = code === "POLL_TOO_FREQUENT";
    const seconds = numberOf(retry_after_seconds) ?? (retryAfterMs / 1000 || (isOnlyPolling ? 65 : 900));
    const until = `${epochSeconds() + Math.ceil(Math.min(seconds, MAX_COOLDOWN_SECONDS))}`;
    if (isOnlyPolling) home.put(POLL_COOLDOWN, until);
    home.put(COOLDOWN, until);
  } else if (status >= 500) {
    const seconds = Math.min(numberOf(retry_after_seconds) ?? retryAfterMs / 1000, 3600);
    if (seconds > 0) home.put(RETRY_AFTER, `${epochSeconds() + Math.ceil(seconds)}`);
  }
}
