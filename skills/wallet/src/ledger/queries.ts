import { loadSigner, walletHome } from "@clawkit/keys";
import { sameAddress } from "@clawkit/keys/addresses";
import { CommandError, type Context, type Outcome, usageError } from "@clawkit/runtime";
import type { Hex } from "viem";
import { explorerUrl } from "../chain/chains.ts";
import { allNetworks, chainIdOf, chooseNetwork } from "../chain/networks.ts";
import { connect } from "../chain/node.ts";
import { demandOf, enforce } from "../policy/enforce.ts";
import { loadPolicy } from "../policy/policy.ts";
import { type Payment, readPayments } from "./journal.ts";
import { describePayment, outcomeOf, type PaymentReply } from "./outcome.ts";
import { awaitPayment, currentPayments, isHeld, type Ledger, receiptOf, succeeded } from "./settle.ts";

export async function ledgerOn(chain: string | number | undefined, context: Context): Promise<Ledger> {
  const network = await chooseNetwork(chain, context);
  const permits = (payment: Payment) =>
    loadPolicy(context)
      .then((policy) => enforce(policy, network, demandOf(payment), 0n, []))
      .then(
        () => true,
        () => false,
      );
  return { home: walletHome(context), node: connect(network, context), permits };
}

export function parseHash(text: string): Hex {
  if (/^0x[\da-f]{64}$/i.test(text.trim())) return text.trim().toLowerCase() as Hex;
  throw usageError(
    "usage",
    "That is not a transaction's hash, which is 0x and 64 hex digits.",
    "Run `history` to find it.",
  );
}

/** A payment by the hash of any of its attempts, as it now stands on its chain. */
export async function findPayment(
  hash: Hex,
  context: Context,
): Promise<{ ledger: Ledger; payment: Payment } | undefined> {
  const found = readPayments(walletHome(context)).findLast(({ attempts }) =>
    attempts.some((attempt) => attempt.hash === hash),
  );
  if (!found) return undefined;
  const ledger = await ledgerOn(found.chainId, context);
  const payments = found.receipt ? [] : await currentPayments(ledger);
  return { ledger, payment: payments.find(({ id }) => id === found.id) ?? found };
}

export type Status = Pick<PaymentReply, "txHash" | "txStatus" | "explorerUrl" | "chainName"> & Partial<PaymentReply>;

export async function transactionStatus(
  input: { hash: string; chain?: string; timeout: number },
  context: Context,
): Promise<Outcome<Status>> {
  const hash = parseHash(input.hash);
  const found = await findPayment(hash, context);
  if (found) {
    const payment = await awaitPayment(found.ledger, found.payment, input.timeout);
    return outcomeOf(found.ledger.home, payment, {
      hope: payment.attempts.some((each) => each.isCancel && each.hash === hash) ? "cancelled" : "confirmed",
    });
  }
  const { node } = await ledgerOn(input.chain, context);
  const { network } = node;
  const receipt = await receiptOf(node, hash);
  if (!receipt && !(await isHeld(node, hash)))
    throw new CommandError({
      code: "tx_not_found",
      message: `Neither this wallet nor ${network.name} knows that transaction.`,
      hint: "Check the hash and --chain.",
    });
  const txStatus = !receipt ? "pending" : succeeded(receipt) ? "confirmed" : "reverted";
  const data = {
    chain: network.label,
    chainName: network.name,
    txHash: hash,
    txStatus,
    explorerUrl: explorerUrl(network, hash),
  } as const;
  if (txStatus === "confirmed") return { data };
  const message = receipt ? "It was mined, and failed." : "It is not yet mined.";
  return {
    data,
    problem: { code: `tx_${txStatus}`, message, hint: "This wallet did not send it, so ask its sender." },
  };
}

interface Page {
  chain?: string;
  wallet?: string;
  limit: number;
  offset: number;
}

/** Newest first. A chain that does not answer leaves its payments as they were last seen. */
export async function listHistory({ chain, wallet, limit, offset }: Page, context: Context) {
  const home = walletHome(context);
  const wanted = chain === undefined ? undefined : chainIdOf(chain, await allNetworks(context));
  const sender = wallet && loadSigner(wallet, context).address;
  const matching = () =>
    readPayments(home).filter(
      ({ chainId, from }) => chainId === (wanted ?? chainId) && (!sender || sameAddress(from, sender)),
    );
  const waiting = new Set(matching().flatMap(({ state, chainId }) => (state === "pending" ? [chainId] : [])));
  const updates = await Promise.allSettled(
    [...waiting].map(async (id) => currentPayments(await ledgerOn(id, context))),
  );
  const all = matching().reverse();
  const notes = [
    updates.some(({ status }) => status === "rejected") &&
      "An RPC did not answer, so what is shown as pending may have been mined.",
    all.length > offset + limit && `For more, add --offset ${offset + limit}.`,
  ];
  return {
    data: {
      total: all.length,
      transactions: all
        .slice(offset, offset + limit)
        .map((payment) => ({ kind: payment.kind, ...payment.fields, ...describePayment(payment) })),
    },
    next: notes.filter(Boolean).join(" ") || undefined,
  };
}
