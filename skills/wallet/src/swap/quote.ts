import { sameAddress } from "@clawkit/keys/addresses";
import { CommandError, type Context } from "@clawkit/runtime";
import type { Chain } from "../chain/chains.ts";
import type { Call } from "../chain/simulate.ts";
import { badSwap, checkSwap, ROUTER, type Trade } from "./calldata.ts";
import { buildRoute, findRoute, type Route } from "./kyber.ts";

const WHOLE = 10_000n;

/** The least that a slippage, in basis points, allows of an amount. */
export const afterSlippage = (amount: bigint, points: number) => (amount * (WHOLE - BigInt(points))) / WHOLE;

/** The most slippage, up to `points`, that keeps an amount at or above a floor which it has reached. */
export const slippageAbove = (amount: bigint, floor: bigint, points: number) =>
  Math.min(points, Number(((amount - floor) * WHOLE) / amount));

export async function quote(
  chain: Chain,
  { tokenIn, tokenOut, amountIn }: Omit<Trade, "receiver">,
  context: Context,
): Promise<Route> {
  const route = await findRoute(chain, { tokenIn, tokenOut, amountIn: String(amountIn) }, context);
  const { routerAddress, routeSummary: summary } = route;
  if (!sameAddress(routerAddress, ROUTER)) throw badSwap("it goes to another router");
  if (
    !sameAddress(summary.tokenIn, tokenIn) ||
    !sameAddress(summary.tokenOut, tokenOut) ||
    BigInt(summary.amountIn) !== amountIn
  )
    throw badSwap("its route is for other tokens or another amount");
  if (BigInt(summary.amountOut) > 0n) return route;
  throw new CommandError({ code: "no_route", message: "That amount would buy nothing.", hint: "Swap more." });
}

/** The percentage of its dollar value that a swap loses, if the aggregator prices both sides. */
export function priceImpactOf({ routeSummary: { amountInUsd, amountOutUsd } }: Route): number | null {
  const [given, got] = [Number(amountInUsd), Number(amountOutUsd)];
  return given > 0 && got > 0 ? Math.round((1 - got / given) * 10_000) / 100 : null;
}

export interface Terms extends Trade {
  /** The least that the owner agreed to receive. */
  floor: bigint;
  points: number;
}

/** Calldata for a route that returns at least the floor, with less slippage if the price has fallen towards it. */
export async function calldataFor(
  chain: Chain,
  route: Route,
  terms: Terms,
  context: Context,
): Promise<{ call: Call; gas?: bigint }> {
  let expected = BigInt(route.routeSummary.amountOut);
  // Building prices the route again, so the first answer may fall a little short.
  for (let round = 0; round < 2; round++) {
    if (expected < terms.floor)
      throw new CommandError({
        code: "plan_changed",
        message: "The price has moved below the minimum that was quoted, so nothing was swapped.",
        hint: "Run the command without --confirm, and show the owner the new preview.",
      });
    const built = await buildRoute(
      chain,
      route,
      terms.receiver,
      slippageAbove(expected, terms.floor, terms.points),
      context,
    );
    const { call, minimum } = checkSwap(built, terms);
    if (minimum >= terms.floor) return { call, gas: built.gas === undefined ? undefined : BigInt(built.gas) };
    expected = BigInt(built.amountOut) - 1n;
  }
  throw badSwap("its minimum is lower");
}
