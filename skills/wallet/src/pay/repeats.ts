// Requests that have been made before.
import { walletHome } from "@clawkit/keys";
import { type Context, type Outcome, usageError } from "@clawkit/runtime";
import { type Payment, readPayments, record } from "../ledger/journal.ts";
import { outcomeOf, type PaymentReply } from "../ledger/outcome.ts";
import { ledgerOn } from "../ledger/queries.ts";
import { awaitPayment } from "../ledger/settle.ts";
import type { Session } from "./session.ts";

const RECALL_SECONDS = 30;

const attemptOf = ({ attempts, receipt }: Payment, plan?: string) =>
  attempts.find((attempt) => plan && attempt.plan === plan && (receipt || !attempt.rejected));

/** The payment that this very plan or key made, or else an identical one that is unresolved. */
export function earlierPayment(
  { options }: Session,
  payments: readonly Payment[],
  digest: string,
  plan?: string,
): Payment | undefined {
  const { idempotencyKey: key } = options;
  const made = payments.filter(({ state }) => state !== "rejected");
  const same = made.find((payment) => attemptOf(payment, plan) || (key && payment.key === key));
  if (same && same.digest !== digest)
    throw usageError(
      "idempotency_conflict",
      `That idempotency key was used for something else: ${same.summary} (${same.hash}).`,
      "Give each payment a key of its own.",
    );
  const stopped = made.find(({ stoppedKeys }) => key && stoppedKeys.includes(key));
  // Two different keys say that two payments are meant.
  return same ?? stopped ?? made.find((payment) => payment.digest === digest && !payment.told && !(key && payment.key));
}

/** What a plan must find unchanged. Of two previews of one payment, only the first to be confirmed is made. */
export function latestAlike({ options }: Session, payments: readonly Payment[], digest: string): string | undefined {
  return payments.findLast(
    (each) => each.digest === digest && each.state !== "rejected" && !(options.idempotencyKey && each.key),
  )?.id;
}

/** Sees an earlier payment through, in place of making a new one. */
export async function followUp(session: Session, earlier: Payment, plan?: string): Promise<Outcome<PaymentReply>> {
  const { idempotencyKey: key, timeout } = session.options;
  const isRepeat = attemptOf(earlier, plan) || (key && earlier.key === key);
  const payment = await awaitPayment(session, earlier, isRepeat ? timeout : 0);
  const outcome = outcomeOf(session.home, payment, { repeated: true });
  if (isRepeat) return outcome;
  if (key && !payment.stoppedKeys.includes(key)) record(session.home, payment, { event: "stopped", key });
  // This does not resolve it, so a loop that retries on any failure never pays again.
  return {
    data: { ...outcome.data, duplicate: true },
    problem: {
      code: "duplicate_send",
      message: `Nothing new was sent. The same was already signed as ${payment.hash}, which is now ${payment.state}.`,
      hint: `Run \`tx status ${payment.hash}\`. Send again after that only if the owner wants a second payment${key ? ", and with a new key" : ""}.`,
    },
  };
}

/** The outcome of a plan that has already been signed. */
export async function recallPlan(plan: string, context: Context): Promise<Outcome<PaymentReply> | undefined> {
  const home = walletHome(context);
  const found = readPayments(home).find((payment) => attemptOf(payment, plan));
  if (!found) return undefined;
  const payment = found.receipt
    ? found
    : await awaitPayment(await ledgerOn(found.chainId, context), found, RECALL_SECONDS);
  return outcomeOf(home, payment, {
    repeated: true,
    hope: attemptOf(payment, plan)?.isCancel ? "cancelled" : "confirmed",
  });
}
