import { sameAddress } from "@clawkit/keys/addresses";
import { CommandError } from "@clawkit/runtime";
import { type Address, formatUnits } from "viem";
import { type Asset, coinOf, knownSymbol } from "../chain/assets.ts";
import type { Chain } from "../chain/chains.ts";
import type { Payment } from "../ledger/journal.ts";
import { largest, sum } from "../values/amounts.ts";
import { CAP_DECIMALS, type Policy } from "./policy.ts";
import { covers, type Spend, scaled, spentToday } from "./spending.ts";

/** All that the policy judges of a transaction. */
export interface Demand {
  spends: Spend[];
  recipients: Address[];
  /** Those that it calls freely, or lets spend. */
  contracts: Address[];
  swap?: { router: Address; buys: Asset; slippagePercent: number };
  /** Tokens that it could move, where its effect could not be seen. */
  blindTo?: Asset[];
  /** It only blocks a pending payment, which the owner must be able to do under any policy. */
  isCancel?: boolean;
}

export function demandOf({ spends, recipients, contracts }: Payment): Demand {
  return { recipients, contracts, spends: spends.map((spend) => ({ ...spend, amount: BigInt(spend.amount) })) };
}

export function refusal({ path }: Policy, code: string, message: string): CommandError {
  return new CommandError({
    code,
    message: `The owner's policy refuses this. ${message}`,
    hint: `Tell the owner, who alone may change ${path}. Do not split the payment or look for another way.`,
  });
}

const listed = (list: readonly string[], address: string) => list.some((each) => sameAddress(each, address));

function checkParties(policy: Policy, chain: Chain, { recipients, contracts, swap, blindTo }: Demand): void {
  const refuse = (message: string) => refusal(policy, "not_allowed", message);
  const isCapped = (asset: Asset) => policy.limits.some((limit) => covers(limit, chain, asset));
  if (policy.chains?.includes(chain.id) === false) throw refuse(`${chain.name} is not in its "chains".`);
  const stranger = recipients.find((address) => policy.recipients && !listed(policy.recipients, address));
  if (stranger) throw refuse(`${stranger} is not in its "recipients".`);

  // A contract can pass money on to anyone, so a list of recipients closes the contracts too.
  const allowed = policy.contracts ?? (chain.kind === "mainnet" || policy.recipients ? [] : undefined);
  const called = swap && policy.contracts ? [...contracts, swap.router] : contracts;
  const unlisted = called.find((address) => allowed && !listed(allowed, address));
  if (unlisted) throw refuse(`${unlisted} is not in its "contracts".`);
  const unseen = blindTo?.find(isCapped);
  if (unseen) throw refuse(`${unseen.symbol} has a cap, and this RPC cannot show how much of it the call would move.`);

  if (swap && swap.slippagePercent > policy.maxSlippagePercent)
    throw refuse(
      `A slippage of ${swap.slippagePercent}% is over its "maxSlippagePercent" of ${policy.maxSlippagePercent}.`,
    );
  // So can buying a stranger's worthless token.
  if (swap?.buys.token && policy.recipients && !knownSymbol(chain, swap.buys.token) && !isCapped(swap.buys))
    throw refuse(
      `It lists recipients, so a swap may buy only a token that has a limit, and ${swap.buys.token} has none.`,
    );
}

function checkCaps(policy: Policy, chain: Chain, spend: Spend, fee: bigint, payments: readonly Payment[]): void {
  const show = (amount: bigint) => `${formatUnits(amount, CAP_DECIMALS)} ${spend.symbol}`;
  const [amount, cost] = [scaled(spend), scaled({ ...spend, amount: fee })];
  const limits = policy.limits.filter((limit) => covers(limit, chain, spend));
  if (limits.length === 0 && chain.kind === "mainnet")
    throw refusal(
      policy,
      "no_cap",
      `It sets no limit for ${spend.token ?? spend.symbol} on ${chain.name}, and a mainnet needs one.`,
    );
  for (const limit of limits) {
    const { number, perTransfer, perDay, maxFee } = limit;
    if (perTransfer !== undefined && amount > perTransfer)
      throw refusal(
        policy,
        "over_transfer_cap",
        `${show(amount)} is over the ${show(perTransfer)} that limit ${number} allows for one transfer.`,
      );
    if (maxFee !== undefined && cost > maxFee)
      throw refusal(
        policy,
        "over_fee_cap",
        `The fee could be ${show(cost)}, over the ${show(maxFee)} that limit ${number} allows.`,
      );
    if (perDay === undefined) continue;
    const left = largest(0n, perDay - spentToday(limit, chain, payments));
    if (amount + cost > left)
      throw refusal(
        policy,
        "over_daily_cap",
        `It needs ${show(amount + cost)}${cost ? " with the fee" : ""}, and ${show(left)} is left of the ${show(perDay)} that limit ${number} allows in 24 hours.`,
      );
  }
}

/** Throws unless the policy allows a transaction with this fee, after the payments already made. */
export function enforce(policy: Policy, chain: Chain, demand: Demand, fee: bigint, payments: readonly Payment[]): void {
  if (demand.isCancel) {
    const limits = [{ number: 0, asset: "NATIVE" }, ...policy.limits.map((limit) => ({ ...limit, perDay: undefined }))];
    checkCaps({ ...policy, limits }, chain, { ...coinOf(chain), amount: 0n }, fee, []);
    return;
  }
  checkParties(policy, chain, demand);
  const spends = [...demand.spends, { ...coinOf(chain), amount: 0n }];
  for (const spend of spends.filter(
    ({ token }, index) => spends.findIndex((first) => first.token === token) === index,
  )) {
    const amount = sum(spends.filter(({ token }) => token === spend.token).map((each) => each.amount));
    checkCaps(policy, chain, { ...spend, amount }, spend.token ? 0n : fee, payments);
  }
}
