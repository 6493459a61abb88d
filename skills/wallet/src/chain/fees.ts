import { CommandError } from "@clawkit/runtime";
import { concat, encodeFunctionData, type Hex, parseAbi } from "viem";
import { largest, showAmount } from "../values/amounts.ts";
import { coinOf } from "./assets.ts";
import { type Node, RpcError, toQuantity } from "./node.ts";
import type { Call } from "./simulate.ts";

const GWEI = 10n ** 9n;
const MIN_TIP = GWEI / 10n;
const USUAL_TIP = 2n * GWEI;
const PRICE_ORACLE = "0x420000000000000000000000000000000000000F";

/** What is offered for a unit of gas. A chain without EIP-1559 has no tip. */
export interface Rates {
  maxFeePerGas: bigint;
  tip?: bigint;
  /** The least that is still likely to be mined soon. */
  going: bigint;
}

export interface Price extends Rates {
  gas: bigint;
  dataFee: bigint;
}

/** The most that a transaction can cost. */
export const maxCost = ({ gas, maxFeePerGas, dataFee }: Price) => gas * maxFeePerGas + dataFee;

export const withMargin = (amount: bigint) => (amount * 120n + 99n) / 100n;

/** Each sample is the 75th percentile of one block's tips. Their median is not moved by one wild block. */
export function tipFrom(samples: readonly bigint[]): bigint {
  const middle = samples.toSorted((a, b) => Number(a - b))[samples.length >> 1];
  return middle === undefined ? USUAL_TIP : largest(MIN_TIP, middle);
}

const unlessRefused = (error: unknown) => (error instanceof RpcError ? null : Promise.reject(error));

export async function currentRates(node: Node): Promise<Rates> {
  const [block, history] = await Promise.all([
    node.ask<{ baseFeePerGas?: Hex } | null>("eth_getBlockByNumber", "latest", false),
    node
      .ask<{ reward?: Hex[][]; gasUsedRatio?: number[] } | null>("eth_feeHistory", "0x14", "latest", [75])
      .catch(unlessRefused),
  ]);
  if (!block?.baseFeePerGas) {
    const price = await node.quantity("eth_gasPrice");
    return { maxFeePerGas: withMargin(price), going: price };
  }
  // An empty block says nothing of what others pay.
  const samples = (history?.reward ?? []).filter((tips, index) => tips?.[0] && history?.gasUsedRatio?.[index]);
  const [base, tip] = [toQuantity(block.baseFeePerGas), tipFrom(samples.map(([each]) => toQuantity(each)))];
  return { maxFeePerGas: 2n * base + tip, tip, going: base + tip / 2n };
}

/** Twice the present charge for posting a call to Ethereum. No signature caps this charge, so it stays an estimate. */
export async function dataFeeOf(node: Node, { data }: Call): Promise<bigint> {
  if (!node.network.dataFee) return 0n;
  const abi = parseAbi(["function getL1Fee(bytes) view returns (uint256)"]);
  const call = { to: PRICE_ORACLE, data: encodeFunctionData({ abi, args: [concat([data, `0x${"a5".repeat(64)}`])] }) };
  const answer = await node.ask<Hex>("eth_call", call, "latest").catch(unlessRefused);
  return answer && answer !== "0x" ? 2n * toQuantity(answer) : 0n;
}

/** Lowers an offer to the fee that the owner was shown, if it can still get into a block at that. */
export function withinBudget(price: Price, budget: bigint | undefined, node: Node): Price {
  if (budget === undefined || maxCost(price) <= budget) return price;
  const maxFeePerGas = (budget - price.dataFee) / price.gas;
  if (maxFeePerGas >= price.going) return { ...price, maxFeePerGas };
  throw new CommandError({
    code: "plan_changed",
    message: `The fee has risen above the ${showAmount(budget, coinOf(node.network))} that was previewed, so it was not sent.`,
    hint: "Run the command without --confirm, and show the owner the new preview.",
  });
}
