// The allowance that a swap needs: its exact amount, for the router alone.
import type { Account } from "@clawkit/keys/accounts";
import { CommandError } from "@clawkit/runtime";
import { type Address, encodeFunctionData, erc20Abi } from "viem";
import { allowanceOf } from "../chain/assets.ts";
import { maxCost, withinBudget } from "../chain/fees.ts";
import { dryRun } from "../chain/simulate.ts";
import { record } from "../ledger/journal.ts";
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

/** Sends an approval and waits for it. It gives the fee that was spent. */
export async function approve(given: Session, account: Account, intent: Intent, budget: bigint): Promise<bigint> {
  // The key and the plan stand for the swap, so that repeating them goes on from here.
  const session = { ...given, options: { ...given.options, idempotencyKey: undefined } };
  const price = withinBudget(await simulate(session, intent), budget, session.node);
  const { payment: sent } = await commit(session, account, intent, price);
  const payment = await awaitPayment(session, sent, session.options.timeout);
  if (payment.state !== "pending") record(session.home, payment, { event: "told" });
  if (payment.state === "confirmed") return BigInt(payment.receipt?.fee ?? maxCost(price));
  throw new CommandError({
    code: "approval_incomplete",
    message: `Nothing was swapped, since its approval ${payment.hash} is ${payment.state}.`,
    hint: `Run \`tx status ${payment.hash}\`. Once it is confirmed, it is safe to run the swap again.`,
  });
}
