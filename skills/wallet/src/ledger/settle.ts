// Learns from the chain what became of payments.
import { setTimeout as sleep } from "node:timers/promises";
import { sameAddress } from "@clawkit/keys/addresses";
import type { Hex } from "viem";
import { transfersIn } from "../chain/events.ts";
import { type Node, toQuantity } from "../chain/node.ts";
import type { Log } from "../chain/simulate.ts";
import { sum } from "../values/amounts.ts";
import { type Attempt, type Payment, readPayments, record, type State } from "./journal.ts";

/** How long an RPC may lag behind the chain before we believe that it has no receipt. */
export const LAG_MS = 10 * 60_000;
/** After this, a transaction that no RPC holds is not broadcast again unasked. */
const FRESH_MS = 3_600_000;
const WATCH_MS = 24 * 3_600_000;
const RESEND_EVERY_MS = 3000;

export interface Ledger {
  home: string;
  node: Node;
  /** Whether the policy, as it is now, still allows a payment. */
  permits(payment: Payment): Promise<boolean>;
}

export interface ChainReceipt {
  status?: Hex;
  blockNumber: Hex | null;
  gasUsed: Hex;
  effectiveGasPrice?: Hex;
  l1Fee?: Hex | null;
  logs?: Log[];
}

export const ageOf = ({ lastActive }: Payment) => Date.now() - Date.parse(lastActive);

export async function receiptOf(node: Node, hash: Hex): Promise<ChainReceipt | undefined> {
  const receipt = await node.ask<ChainReceipt | null>("eth_getTransactionReceipt", hash);
  return receipt?.blockNumber ? receipt : undefined;
}

export const succeeded = ({ status }: ChainReceipt) => toQuantity(status) === 1n;

async function recordReceipt(
  { home, node }: Ledger,
  payment: Payment,
  attempt: Attempt,
  mined: ChainReceipt,
): Promise<void> {
  const { expects, kind } = payment;
  const transfers = transfersIn(mined.logs ?? []).filter(
    ({ token, to }) => sameAddress(token, expects?.token) && sameAddress(to, expects?.to),
  );
  // Some tokens answer a transfer that they refuse with `false`, and the transaction still succeeds.
  const isEmpty = kind === "send" && expects && transfers.length === 0;
  const state: State = attempt.isCancel
    ? "cancelled"
    : !succeeded(mined)
      ? "reverted"
      : isEmpty
        ? "no_effect"
        : "confirmed";
  const gasUsed = toQuantity(mined.gasUsed);
  const receipt = {
    block: Number(mined.blockNumber),
    gasUsed: String(gasUsed),
    fee: String(
      mined.effectiveGasPrice
        ? gasUsed * toQuantity(mined.effectiveGasPrice) + toQuantity(mined.l1Fee ?? "0x0")
        : attempt.maxCost,
    ),
    received: transfers.length > 0 ? String(sum(transfers.map(({ amount }) => amount))) : undefined,
  };
  // One that waited long counts towards the day on which it was mined.
  const block =
    ageOf(payment) > LAG_MS &&
    (await node.ask<{ timestamp: Hex } | null>("eth_getBlockByNumber", mined.blockNumber, false));
  const minedAt = block ? new Date(Math.min(Date.now(), Number(block.timestamp) * 1000)).toISOString() : undefined;
  record(home, payment, { event: "settled", hash: attempt.hash, state, receipt, minedAt });
}

async function findReceipt(ledger: Ledger, payment: Payment): Promise<boolean> {
  for (const attempt of payment.attempts.toReversed()) {
    const receipt = await receiptOf(ledger.node, attempt.hash);
    if (receipt) await recordReceipt(ledger, payment, attempt, receipt);
    if (receipt) return true;
  }
  return false;
}

/** If a rejected payment's nonce is taken, and not by another of ours, then it may have gone out after all. */
async function reviveRejected({ home, node }: Ledger, rejected: Payment[]): Promise<void> {
  if (!rejected[0]) return;
  const { from, chainId } = rejected[0];
  const taken = Number(await node.quantity("eth_getTransactionCount", from, "pending"));
  const live = readPayments(home).filter(
    (each) => each.from === from && each.chainId === chainId && each.state !== "rejected",
  );
  for (const payment of rejected)
    if (payment.nonce < taken && !live.some(({ nonce }) => nonce === payment.nonce))
      record(home, payment, { event: "settled", hash: payment.hash, state: "pending" });
}

export function noteRefusal(home: string, payment: Payment, said?: string): void {
  if (said !== payment.refusal) record(home, payment, { event: "refused", said });
}

/** Every payment, with those on this chain brought up to date. It broadcasts nothing. */
export async function currentPayments(ledger: Ledger): Promise<Payment[]> {
  const { home, node } = ledger;
  const payments = readPayments(home);
  const here = payments.filter(({ chainId }) => chainId === node.network.id);
  // An RPC may have been wrong to call one rejected, or slow to show its receipt.
  const isInDoubt = (payment: Payment) =>
    !payment.receipt &&
    ageOf(payment) < WATCH_MS &&
    !here.some(({ from, nonce, receipt }) => receipt && from === payment.from && nonce === payment.nonce);
  const open = here.filter((payment) => payment.state === "pending" || isInDoubt(payment));
  for (const from of new Set(open.map((payment) => payment.from))) {
    const used = Number(await node.quantity("eth_getTransactionCount", from, "latest"));
    const settle = async (payment: Payment) => {
      if (!(await findReceipt(ledger, payment)) && payment.state === "pending" && ageOf(payment) > LAG_MS)
        record(home, payment, { event: "settled", hash: payment.hash, state: "replaced" });
    };
    await Promise.all(open.filter((payment) => payment.from === from && payment.nonce < used).map(settle));
    await reviveRejected(
      ledger,
      open.filter((payment) => payment.from === from && payment.state === "rejected"),
    );
  }
  return payments;
}

export const isHeld = async (node: Node, hash: Hex) => !!(await node.ask("eth_getTransactionByHash", hash));

/** Hands the very same bytes over again if the RPC lacks them, which cannot pay twice. Says whether it may now be mined. */
export async function keepAlive({ home, node, permits }: Ledger, payment: Payment): Promise<boolean> {
  const attempt = payment.attempts.findLast(({ rejected }) => !rejected);
  if (!attempt || (await isHeld(node, attempt.hash))) return true;
  if (ageOf(payment) > FRESH_MS || !(attempt.isCancel || (await permits(payment)))) return false;
  const { accepted, doubt, refusals } = await node.broadcast(attempt.raw);
  noteRefusal(home, payment, accepted ? undefined : refusals[0]);
  return accepted || doubt || refusals.some((said) => /known|already|nonce too low|replacement/i.test(said));
}

/** Waits until a payment is settled or the time is up. It never throws, since the caller must get the hash. */
export async function awaitPayment(ledger: Ledger, start: Payment, seconds: number): Promise<Payment> {
  const deadline = performance.now() + seconds * 1000;
  let payment = start;
  let resendAt = 0;
  for (let pause = 50; !payment.receipt; pause = Math.min(2000, pause * 1.5)) {
    try {
      // Another run may have sped it up or cancelled it.
      if (pause > 50) payment = readPayments(ledger.home).find(({ id }) => id === start.id) ?? payment;
      if (payment.receipt || (await findReceipt(ledger, payment)) || payment.state !== "pending") break;
      if (performance.now() > resendAt) {
        await keepAlive(ledger, payment);
        resendAt = performance.now() + RESEND_EVERY_MS;
        if (await findReceipt(ledger, payment)) break;
      }
    } catch {
      // The RPC may be back before the time is up.
    }
    if (performance.now() + pause > deadline) break;
    await sleep(pause);
  }
  return payment;
}
