// What a caller is told of a payment.
import type { Outcome, Problem } from "@clawkit/runtime";
import { formatUnits } from "viem";
import { chainById, explorerUrl } from "../chain/chains.ts";
import { type Payment, record, type State } from "./journal.ts";

export function describePayment({ chainId, from, hash, state, nonce, receipt, expects, summary, attempts }: Payment) {
  const chain = chainById(chainId);
  const isCancelling = state === "pending" && attempts.some((attempt) => attempt.isCancel && attempt.hash === hash);
  return {
    summary: isCancelling ? `The cancellation of: ${summary}` : summary,
    chainId,
    chainName: chain.name,
    address: from,
    from,
    txHash: hash,
    txStatus: state,
    explorerUrl: explorerUrl(chain, hash),
    nonce,
    signedAt: attempts[0].time,
    ...(attempts.length > 1 && { attempts: attempts.map((attempt) => attempt.hash) }),
    ...(receipt && {
      blockNumber: receipt.block,
      gasUsed: receipt.gasUsed,
      fee: formatUnits(BigInt(receipt.fee), 18),
      feeSymbol: chain.symbol,
    }),
    ...(expects &&
      receipt?.received && {
        received: formatUnits(BigInt(receipt.received), expects.decimals),
        receivedSymbol: expects.symbol,
      }),
  };
}

export type PaymentReply = ReturnType<typeof describePayment> & {
  repeated?: boolean;
  duplicate?: boolean;
  warnings?: string[];
};

const MEANINGS: Record<State, (hash: string) => Omit<Problem, "code">> = {
  pending: (hash) => ({
    message: `${hash} is signed but not yet mined. It may still be.`,
    hint: `Do not send it again. Run \`tx status ${hash}\` later. If it is stuck, see \`tx --help\`.`,
  }),
  confirmed: (hash) => ({
    message: `It was too late: ${hash} was mined.`,
    hint: "Tell the owner that it went through.",
  }),
  reverted: (hash) => ({
    message: `${hash} was mined, and failed. Only its fee was spent.`,
    hint: "Find the cause before trying again.",
  }),
  no_effect: (hash) => ({
    message: `${hash} was mined, but the token reported no transfer.`,
    hint: "Do not send it again before checking both balances.",
  }),
  cancelled: (hash) => ({
    message: `It was cancelled by ${hash}. Only a fee was spent.`,
    hint: "If it is still wanted, send it anew, with a new key or plan.",
  }),
  replaced: (hash) => ({
    message: `The RPC has no receipt for ${hash}, and its nonce is used. Another program may hold this key.`,
    hint: "Do not send it again before checking the address on an explorer.",
  }),
  rejected: (hash) => ({
    message: `The RPC refused ${hash}, so it was not sent.`,
    hint: "Send it anew if it is still wanted.",
  }),
};

/** It succeeds only if the receipt shows what was hoped for. */
export function outcomeOf(
  home: string,
  payment: Payment,
  { repeated = false, hope = "confirmed" as State } = {},
): Outcome<PaymentReply> {
  const { state, hash, fields, told, refusal } = payment;
  const meaning = MEANINGS[state](hash);
  if (state === "pending" && refusal) meaning.message += ` An RPC turned it down, saying "${refusal}".`;
  return {
    data: { ...fields, ...describePayment(payment), ...(repeated && { repeated }) },
    next: repeated ? "This was sent before. Nothing was sent again." : "It is on the chain. Give the owner its hash.",
    problem: state === hope ? undefined : { code: `tx_${state}`, ...meaning },
    delivered: state === "pending" || told ? undefined : () => record(home, payment, { event: "told" }),
  };
}
