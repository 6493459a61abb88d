// The allowance that a swap needs: its exact amount, for the router alone.

import { setTimeout as sleep } from "node:timers/promises";
import type { Account } from "@clawkit/keys/accounts";
import { CommandError } from "@clawkit/runtime";
import { type Address, encodeFunctionData, erc20Abi } from "viem";
import { allowanceOf } from "../chain/assets.ts";
import { withinBudget } from "../chain/fees.ts";
import { dryRun } from "../chain/simulate.ts";
import { type Payment, record } from "../ledger/journal.ts";
import { awaitPayment } from "../ledger/settle.ts";
import { simulate } from "../pay/checks.ts";
import { commit } from "../pay/payment.ts";
import { digestOfCall, type Intent, type Session } from "../pay/session.ts";
import type { Demand } from "../policy/enforce.ts";
import type { Spend } from "../policy/spending.ts";
import { showAmount } from "../values/amounts.ts";
import { ROUTER } from "./calldata.ts";

export async function approvalsFor(session: Session, sold: Spend, demand: Demand): Promise<Intent[]> {
  const { node, from, network } = session;
  const { token } = sold;
  const allowance = token ? await allowanceOf(node, token, from, ROUTER) : sold.amount;
  if (!token || allowance >= sold.amount) return [];

  const approval = (to: Address, amount: bigint): Intent => {
    const call = {
      to,
      value: 0n,
      data: encodeFunctionData({ abi: erc20Abi, functionName: "approve", args: [ROUTER, amount] }),
    };
    const summary = `Approve ${showAmount(amount, sold)} for a swap`;
    return {
      ...demand,
      kind: "approve",
      call,
      digest: digestOfCall(session, call),
      summary,
      fields: { chain: network.label },
      warnings: [],
    };
  };
  const exact = approval(token, sold.amount);
  // USDT and its like refuse to change an allowance that is not zero.
  const needsReset =
    allowance > 0n &&
    (await dryRun(node, from, exact.call).then(
      () => false,
      () => true,
    ));
  return needsReset ? [approval(token, 0n), exact] : [exact];
}

/** An RPC may answer from a block behind the receipt that it gave. */
export async function awaitAllowance({ node, from }: Session, { token, amount }: Spend): Promise<void> {
  for (let round = 0; token && round < 20 && (await allowanceOf(node, token, from, ROUTER)) < amount; round++)
    await sleep(500);
}

/** Sends an approval, and waits until it is confirmed. */
export async function approve(
  given: Session,
  account: Account,
  intent: Intent,
  budget: bigint,
  isRetry = false,
): Promise<Payment> {
  // The key and the plan stand for the swap, so that repeating them goes on from here.
  const session = { ...given, options: { ...given.options, idempotencyKey: undefined } };
  const price = withinBudget(await simulate(session, intent), budget, session.node);
  const { payment: sent, isNew } = await commit(session, account, intent, price);
  // One that is already mined belongs to an earlier swap, since the allowance is short.
  const isSpent = !isNew && !isRetry && sent.state !== "pending";
  const payment = await awaitPayment(session, sent, session.options.timeout);
  if (payment.state !== "pending") record(session.home, payment, { event: "told" });
  if (isSpent) return approve(given, account, intent, budget, true);
  if (payment.state === "confirmed") return payment;
  throw new CommandError({
    code: "approval_incomplete",
    message: `Nothing was swapped, since its approval ${payment.hash} is ${payment.state}.`,
    hint: `Run \`tx status ${payment.hash}\`. Once it is confirmed, it is safe to run the swap again.`,
  });
}
