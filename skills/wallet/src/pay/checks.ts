// What must hold before the key is decrypted, and again under the lock before it signs.

import { NATIVE, sameAddress } from "@clawkit/keys/addresses";
import { CommandError, type Problem } from "@clawkit/runtime";
import { type Address, zeroAddress } from "viem";
import { balanceOf, coinOf, knownSymbol } from "../chain/assets.ts";
import { currentRates, dataFeeOf, type Price, withMargin } from "../chain/fees.ts";
import type { Network } from "../chain/networks.ts";
import { type Call, dryRun, estimateGas } from "../chain/simulate.ts";
import type { Payment } from "../ledger/journal.ts";
import { type Demand, enforce } from "../policy/enforce.ts";
import { loadPolicy } from "../policy/policy.ts";
import { outlayOf } from "../policy/spending.ts";
import { largest, showAmount, sum } from "../values/amounts.ts";
import type { Intent, Session } from "./session.ts";

/** Refuses the addresses from which nothing comes back. */
export function requirePayable(to: Address, token: Address | null, network: Network): void {
  const symbol = knownSymbol(network, to);
  const fault =
    (to === zeroAddress && "the zero address") ||
    (to === NATIVE && "only a placeholder") ||
    (sameAddress(to, token) && "the token's own contract") ||
    (symbol && `the ${symbol} contract`);
  if (fault)
    throw new CommandError({
      code: "bad_recipient",
      message: `${to} is ${fault}, so what is sent there would be lost.`,
      hint: "Give the address of whoever is to be paid.",
    });
}

export function mainnetNeeds({ network, options }: Session): Problem | undefined {
  if (network.kind !== "mainnet" || options.confirmMainnet) return undefined;
  return {
    code: "mainnet_not_confirmed",
    message: `${network.name} is not known as a testnet, so this is real money.`,
    hint: "If the owner agrees to that, add --confirmMainnet=true.",
  };
}

/** Reads the policy and the balances, and gives a check of a demand at any fee. `before` is its nonce, if it has one. */
export async function standingOf(
  session: Session,
  demand: Demand,
  payments: readonly Payment[],
  before = Infinity,
): Promise<(fee: bigint) => void> {
  const { context, network, node, from } = session;
  const policy = await loadPolicy(context);
  enforce(policy, network, demand, 0n, payments);

  const moved = [...demand.spends.filter(({ isApproval }) => !isApproval), { ...coinOf(network), amount: 0n }];
  const assets = [...new Map(moved.map((spend) => [spend.token, spend])).values()];
  const balances = await Promise.all(assets.map(({ token }) => balanceOf(node, token, from)));
  // Asked after the balances, so that a payment which is mined meanwhile is not taken off twice.
  const pending = payments.filter(
    (each) => each.state === "pending" && each.chainId === network.id && each.from === from,
  );
  const mined = pending.length > 0 ? await node.quantity("eth_getTransactionCount", from, "latest") : 0n;
  const promised = pending
    .filter(({ nonce }) => nonce >= mined && nonce < before)
    .flatMap(outlayOf)
    .filter(({ isApproval }) => !isApproval);

  return (fee) => {
    enforce(policy, network, demand, fee, payments);
    for (const [index, asset] of assets.entries()) {
      const total = (spends: typeof moved) =>
        sum(spends.filter(({ token }) => token === asset.token).map(({ amount }) => amount));
      const [needed, held] = [total(moved) + (asset.token ? 0n : fee), total(promised)];
      const available = largest(0n, (balances[index] ?? 0n) - held);
      if (needed > available)
        throw new CommandError({
          code: "insufficient_funds",
          message: `It needs ${showAmount(needed, asset)}${fee && !asset.token ? " with the fee" : ""}, and ${from} has ${showAmount(available, asset)} on ${network.name}${held ? " beyond what is pending" : ""}.`,
          hint: "Fund the wallet, or send less.",
        });
    }
  };
}

export async function priceAt({ node }: Session, call: Call, gas: bigint): Promise<Price> {
  const [rates, dataFee] = await Promise.all([currentRates(node), dataFeeOf(node, call)]);
  return { ...rates, gas: withMargin(gas), dataFee };
}

const TOKEN_CALL = /^0x(?:a9059cbb|095ea7b3|23b872dd)/;

/** Simulates a call, and works out its fee. */
export async function simulate(session: Session, { call }: Pick<Intent, "call">): Promise<Price> {
  const { node, from } = session;
  const answer = await dryRun(node, from, call);
  if (TOKEN_CALL.test(call.data) && /^0x0{64}$/.test(answer))
    throw new CommandError({
      code: "simulation_failed",
      message: "The token would answer false and do nothing, so nothing was sent.",
      hint: "Check the amount and the recipient.",
    });
  return priceAt(session, call, await estimateGas(node, from, call));
}
