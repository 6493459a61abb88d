// The way of every new transaction: check, preview, then check again under the lock and sign.
import { type Account, unlock } from "@clawkit/keys/accounts";
import type { Outcome, Plan } from "@clawkit/runtime";
import { withLock } from "@clawkit/runtime/state";
import { parseEther } from "viem";
import { maxCost, type Price, withinBudget } from "../chain/fees.ts";
import type { Payment } from "../ledger/journal.ts";
import { describePayment, outcomeOf, type PaymentReply } from "../ledger/outcome.ts";
import { awaitPayment, currentPayments } from "../ledger/settle.ts";
import { nextNonce, submit } from "../ledger/submit.ts";
import { mainnetNeeds, simulate, standingOf } from "./checks.ts";
import { type Preview, previewOf } from "./preview.ts";
import { earlierPayment, followUp, latestAlike } from "./repeats.ts";
import type { Intent, Session } from "./session.ts";

const PATIENCE_MS = 180_000;

export type PaymentPlan = Plan<Preview, PaymentReply>;

/** One lock serves all wallets and chains, since the daily caps span them. It is never held while waiting for a block. */
export const exclusively = <Result>({ home, context }: Session, work: () => Promise<Result>) =>
  withLock(home, context, work, PATIENCE_MS);

export const budgetIn = (shown?: Preview) => shown && parseEther(shown.maxFee);

export function repeatPlan(session: Session, earlier: Payment): PaymentPlan {
  const preview = previewOf(session, { ...describePayment(earlier), fields: {}, recipients: [], warnings: [] }, 0n, []);
  return { preview, repeats: true, run: (plan) => followUp(session, earlier, plan) };
}

/** Signs and broadcasts an intent, unless another run got there first. */
export function commit(
  session: Session,
  account: Account,
  intent: Intent,
  price: Price,
  plan?: string,
): Promise<{ payment: Payment; isNew: boolean }> {
  return exclusively(session, async () => {
    const payments = await currentPayments(session);
    const earlier = earlierPayment(session, payments, intent.digest, plan);
    if (earlier) return { payment: earlier, isNew: false };
    (await standingOf(session, intent, payments))(maxCost(price));
    const { kind, call, digest, recipients, contracts, expects, summary, fields } = intent;
    // A swap's own approval is held to the caps, but only the swap counts towards them.
    const spends = kind === "approve" ? [] : intent.spends;
    const purpose = {
      kind,
      chainId: session.network.id,
      from: session.from,
      nonce: await nextNonce(session, session.from, payments),
      call: { ...call, value: String(call.value) },
      digest,
      key: session.options.idempotencyKey,
      spends: spends.map((spend) => ({ ...spend, amount: String(spend.amount) })),
      recipients,
      contracts,
      expects,
      summary,
      fields,
    };
    return { payment: await submit(session, purpose, { account, call, price, plan }), isNew: true };
  });
}

export async function pay(
  session: Session,
  account: Account,
  intent: Intent,
  price: Price,
  plan?: string,
): Promise<Outcome<PaymentReply>> {
  const { payment, isNew } = await commit(session, account, intent, price, plan);
  if (!isNew) return followUp(session, payment, plan);
  session.context.progress(`Sent ${payment.hash}. Waiting for it to be mined…`);
  return outcomeOf(session.home, await awaitPayment(session, payment, session.options.timeout));
}

/** A caller who skipped the preview has not seen them yet. */
export function withWarnings(outcome: Outcome<PaymentReply>, { warnings }: Preview): Outcome<PaymentReply> {
  return { ...outcome, data: { ...outcome.data, warnings } };
}

/** `complete` works out the rest only for a request that is new: a repeated one might no longer simulate. */
export async function planPayment(
  session: Session,
  digest: string,
  shown: Preview | undefined,
  complete: () => Promise<Omit<Intent, "digest"> & Partial<Pick<Preview, "details">>>,
): Promise<PaymentPlan> {
  const payments = await currentPayments(session);
  const earlier = earlierPayment(session, payments, digest);
  if (earlier) return repeatPlan(session, earlier);

  const intent = { ...(await complete()), digest };
  const check = await standingOf(session, intent, payments);
  check(0n);
  const price = withinBudget(await simulate(session, intent), budgetIn(shown), session.node);
  check(maxCost(price));
  const preview = previewOf(session, intent, maxCost(price), payments, intent.details);
  return {
    preview,
    basis: [digest, intent.summary, latestAlike(session, payments, digest)],
    needs: mainnetNeeds(session),
    run: async (plan) =>
      withWarnings(await pay(session, await unlock(session.signer, session.context), intent, price, plan), preview),
  };
}
