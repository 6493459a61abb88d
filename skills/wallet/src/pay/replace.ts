// Speeds up or cancels a pending payment, with another transaction of the same nonce.
import { loadSigner, walletNames } from "@clawkit/keys";
import { unlock } from "@clawkit/keys/accounts";
import { sameAddress } from "@clawkit/keys/addresses";
import { CommandError, type Context } from "@clawkit/runtime";
import { maxCost, type Price, withinBudget, withMargin } from "../chain/fees.ts";
import type { Payment } from "../ledger/journal.ts";
import { outcomeOf } from "../ledger/outcome.ts";
import { findPayment, parseHash } from "../ledger/queries.ts";
import { awaitPayment, currentPayments } from "../ledger/settle.ts";
import { resubmit } from "../ledger/submit.ts";
import { demandOf } from "../policy/enforce.ts";
import { largest } from "../values/amounts.ts";
import { mainnetNeeds, simulate, standingOf } from "./checks.ts";
import { budgetIn, exclusively, type PaymentPlan } from "./payment.ts";
import { type Preview, previewOf } from "./preview.ts";
import { openSession, type PayOptions } from "./session.ts";

/** Nodes take a replacement only if both its rates are a tenth higher. */
function outbid(price: Price, { attempts }: Payment): Price {
  const beat = (rate: "maxFeePerGas" | "tip") =>
    withMargin(largest(0n, ...attempts.map((attempt) => BigInt(attempt[rate] ?? 0))));
  const tip = price.tip === undefined ? undefined : largest(price.tip, beat("tip"));
  const going = largest(price.going + (tip ?? 0n), beat("maxFeePerGas"));
  return { ...price, tip, going, maxFeePerGas: largest(price.maxFeePerGas, going) };
}

function walletOf({ from }: Payment, context: Context): string {
  const name = walletNames(context).find((each) => sameAddress(loadSigner(each, context).address, from));
  if (name) return name;
  throw new CommandError({
    code: "no_wallet",
    message: `It was sent from ${from}, which is no longer one of the wallets.`,
    hint: "Import that wallet's backup under another name.",
  });
}

export async function planReplacement(
  wish: "speed-up" | "cancel",
  input: PayOptions & { hash: string },
  context: Context,
  shown?: Preview,
): Promise<PaymentPlan> {
  const { payment } = (await findPayment(parseHash(input.hash), context)) ?? {};
  if (!payment)
    throw new CommandError({
      code: "tx_not_found",
      message: "This wallet did not send that transaction.",
      hint: "Run `history` to find its hash.",
    });
  if (payment.state !== "pending")
    throw new CommandError({
      code: "tx_not_pending",
      message: `That transaction is already ${payment.state}.`,
      hint: `Run \`tx status ${payment.hash}\`.`,
    });
  const session = await openSession({ ...input, chain: payment.chainId, wallet: walletOf(payment, context) }, context);
  // To speed up one that is being cancelled is to speed up the cancellation.
  const isCancel = wish === "cancel" || payment.attempts.some((attempt) => attempt.isCancel && !attempt.rejected);
  const call = isCancel
    ? { to: payment.from, value: 0n, data: "0x" as const }
    : { ...payment.call, value: BigInt(payment.call.value) };
  const demand = isCancel ? { spends: [], recipients: [], contracts: [], isCancel } : demandOf(payment);
  const price = withinBudget(outbid(await simulate(session, { call }), payment), budgetIn(shown), session.node);

  async function check(): Promise<Payment | undefined> {
    const payments = await currentPayments(session);
    const others = payments.filter(({ id }) => id !== payment?.id);
    // Later nonces cannot be mined first, so they have no claim on the balance.
    (await standingOf(session, demand, others, payment?.nonce))(maxCost(price));
    return payments.find(({ id }) => id === payment?.id);
  }
  await check();

  const summary = `${isCancel ? "Cancel" : "Speed up"}: ${payment.summary}`;
  const warnings = isCancel ? ["The original may still be mined first."] : [];
  return {
    preview: previewOf(
      session,
      { summary, fields: { txHash: payment.hash }, recipients: [], warnings },
      maxCost(price),
      [],
      [["Replaces", payment.hash]],
    ),
    basis: [payment.hash, isCancel],
    needs: mainnetNeeds(session),
    async run(plan) {
      const account = await unlock(session.signer, context);
      const sent = await exclusively(session, async () => {
        const now = (await check()) ?? payment;
        const isOvertaken = now.state !== "pending" || now.hash !== payment.hash;
        return isOvertaken ? now : resubmit(session, now, { account, call, price, plan }, isCancel);
      });
      return outcomeOf(session.home, await awaitPayment(session, sent, input.timeout), {
        hope: isCancel ? "cancelled" : "confirmed",
      });
    },
  };
}
