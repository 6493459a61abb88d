// Signs, journals and broadcasts, in that order. The caller holds the wallet's lock.
import { randomBytes } from "node:crypto";
import type { Account } from "@clawkit/keys/accounts";
import { CommandError } from "@clawkit/runtime";
import { type Address, keccak256 } from "viem";
import { maxCost, type Price } from "../chain/fees.ts";
import type { Call } from "../chain/simulate.ts";
import { type Payment, type Purpose, record, recordNew } from "./journal.ts";
import { ageOf, isHeld, keepAlive, LAG_MS, type Ledger, noteRefusal } from "./settle.ts";

/**
 * Refusals that a node gives before it accepts a transaction. After any other, it may have passed it on.
 * "Nonce too low" is not one: a gateway that retries says that of the transaction that it has just sent.
 */
const FINAL_REFUSAL =
  /insufficient (?:funds|balance)|(?<!replacement transaction )underpriced|nonce too high|intrinsic gas|gas limit|base ?fee|fee cap|gas price|invalid (?:sender|chain)|not supported|oversized/i;

/** The next nonce, once every earlier payment is in the RPC's hands: one that is not would hold up the rest. */
export async function nextNonce(ledger: Ledger, sender: Address, payments: readonly Payment[]): Promise<number> {
  const { network } = ledger.node;
  const own = payments.filter(({ chainId, from }) => chainId === network.id && from === sender);
  const counted = Number(await ledger.node.quantity("eth_getTransactionCount", sender, "pending"));
  const waiting = own.filter(({ state, nonce }) => state === "pending" && nonce >= counted);
  for (const payment of waiting) {
    if (await keepAlive(ledger, payment)) continue;
    throw new CommandError({
      code: "stuck_transaction",
      message: `Nothing was sent, since it would wait behind ${payment.hash} (${payment.summary}), which no RPC holds or which may no longer be sent.`,
      hint: `Ask the owner which to run: \`tx speed-up ${payment.hash}\` or \`tx cancel ${payment.hash}\`.`,
    });
  }
  // An RPC may lag behind a receipt that we have seen. A local chain that seems to has been restarted.
  const justMined = network.kind === "local" ? [] : own.filter((payment) => payment.receipt && ageOf(payment) < LAG_MS);
  return [...waiting, ...justMined].reduce((next, { nonce }) => Math.max(next, nonce + 1), counted);
}

interface Order {
  account: Account;
  call: Call;
  price: Price;
  plan?: string;
}

async function sign({ account, call, price, plan }: Order, { chainId, nonce }: Pick<Purpose, "chainId" | "nonce">) {
  const { gas, maxFeePerGas, tip } = price;
  const common = { ...call, chainId, nonce, gas };
  const raw = await account.signTransaction(
    tip === undefined
      ? { ...common, type: "legacy", gasPrice: maxFeePerGas }
      : { ...common, type: "eip1559", maxFeePerGas, maxPriorityFeePerGas: tip < maxFeePerGas ? tip : maxFeePerGas },
  );
  return {
    hash: keccak256(raw),
    raw,
    plan,
    maxFeePerGas: String(maxFeePerGas),
    tip: tip?.toString(),
    maxCost: String(maxCost(price)),
  };
}

/** Only a sure refusal is an error. Anything less leaves the payment pending, to be settled by its receipt. */
async function announce(
  { home, node }: Ledger,
  payment: Payment,
  { hash, raw }: Awaited<ReturnType<typeof sign>>,
): Promise<Payment> {
  const { accepted, doubt, refusals } = await node.broadcast(raw);
  const isRefused = !accepted && !doubt && refusals.length > 0 && refusals.every((said) => FINAL_REFUSAL.test(said));
  if (!isRefused && !accepted) noteRefusal(home, payment, refusals[0]);
  if (!isRefused || (await isHeld(node, hash).catch(() => true))) return payment;
  record(home, payment, { event: "settled", hash, state: "rejected" });
  if (payment.state === "rejected") record(home, payment, { event: "told" });
  throw new CommandError({
    code: "broadcast_refused",
    message: `The RPC refused the transaction, so it was not sent: "${refusals[0]}".`,
    hint: "Put that right. It is safe to run the command again.",
  });
}

export async function submit(ledger: Ledger, purpose: Purpose, order: Order): Promise<Payment> {
  const attempt = await sign(order, purpose);
  return announce(ledger, recordNew(ledger.home, randomBytes(8).toString("hex"), purpose, attempt), attempt);
}

/** Another attempt with the same nonce. */
export async function resubmit(ledger: Ledger, payment: Payment, order: Order, isCancel: boolean): Promise<Payment> {
  const attempt = { ...(await sign(order, payment)), isCancel };
  record(ledger.home, payment, { event: "signed", attempt });
  return announce(ledger, payment, attempt);
}
