// What counts towards a cap.

import { sameAddress } from "@clawkit/keys/addresses";
import { type Asset, coinOf, knownSymbol } from "../chain/assets.ts";
import { type Chain, chainById } from "../chain/chains.ts";
import type { Payment } from "../ledger/journal.ts";
import { largest, sum } from "../values/amounts.ts";
import { CAP_DECIMALS, type Limit } from "./policy.ts";

const DAY_MS = 24 * 3_600_000;

export interface Spend extends Asset {
  amount: bigint;
  /** It lets another take the amount later, so it need not be in the wallet now. */
  isApproval?: boolean;
}

export const scaled = ({ amount, decimals }: Spend) => amount * 10n ** BigInt(CAP_DECIMALS - decimals);

export function covers(limit: Limit, chain: Chain, { token }: Asset): boolean {
  const onChain = limit.chain === "mainnets" ? chain.kind === "mainnet" : (limit.chain ?? chain.id) === chain.id;
  const names = token ? [knownSymbol(chain, token)] : [chain.symbol, "NATIVE"];
  return onChain && (names.includes(limit.asset) || sameAddress(limit.asset, token));
}

/** What a payment took, or may yet take, with its fee. */
export function outlayOf({ chainId, state, spends, attempts, receipt }: Payment): Spend[] {
  if (state === "rejected") return [];
  const fee = BigInt(
    receipt?.fee ?? largest(0n, ...attempts.filter(({ rejected }) => !rejected).map(({ maxCost }) => BigInt(maxCost))),
  );
  const moved = state === "reverted" || state === "cancelled" ? [] : spends;
  return [
    ...moved.map((spend) => ({ ...spend, amount: BigInt(spend.amount) })),
    { ...coinOf(chainById(chainId)), amount: fee },
  ];
}

/** The scaled total under a limit in the last 24 hours. Test coins and real ones are never added together, nor two kinds of coin. */
export function spentToday(
  limit: Limit,
  like: Pick<Chain, "kind" | "symbol">,
  payments: readonly Payment[],
  now = Date.now(),
): bigint {
  return sum(
    payments.flatMap((payment) => {
      const chain = chainById(payment.chainId);
      const isAlike =
        (chain.kind === "mainnet") === (like.kind === "mainnet") &&
        (limit.asset !== "NATIVE" || chain.symbol === like.symbol);
      // One that is still pending may be mined today, however old it is.
      const isToday = payment.state === "pending" || Date.parse(payment.lastActive) > now - DAY_MS;
      return isAlike && isToday
        ? outlayOf(payment)
            .filter((spend) => covers(limit, chain, spend))
            .map(scaled)
        : [];
    }),
  );
}
