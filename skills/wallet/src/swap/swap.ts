import { NATIVE } from "@clawkit/keys/addresses";
import { CommandError, type Context, type Plan, usageError } from "@clawkit/runtime";
import { formatUnits } from "viem";
import { type Asset, assetAt, impostorWarning, tokenNamed } from "../chain/assets.ts";
import { CHAINS } from "../chain/chains.ts";
import { maxCost } from "../chain/fees.ts";
import type { Node } from "../chain/node.ts";
import { type Call, trace } from "../chain/simulate.ts";
import type { PaymentReply } from "../ledger/outcome.ts";
import { ledgerOn } from "../ledger/queries.ts";
import { currentPayments } from "../ledger/settle.ts";
import { mainnetNeeds, priceAt, simulate, standingOf } from "../pay/checks.ts";
import { budgetIn, type PaymentPlan, repeatPlan, withWarnings } from "../pay/payment.ts";
import { type Preview, previewOf } from "../pay/preview.ts";
import { earlierPayment, latestAlike } from "../pay/repeats.ts";
import { digestOf, type Intent, openSession, type PayOptions, type Session } from "../pay/session.ts";
import { loadPolicy } from "../policy/policy.ts";
import { covers } from "../policy/spending.ts";
import { largest, parsePositive, showAmount, sum } from "../values/amounts.ts";
import { approvalsFor } from "./approval.ts";
import { ROUTER } from "./calldata.ts";
import { carryOut } from "./carry-out.ts";
import { afterSlippage, calldataFor, priceImpactOf, quote } from "./quote.ts";

/** Ceilings for what cannot be estimated until an earlier step is mined. */
const APPROVAL_GAS = 80_000n;
const SWAP_GAS = 400_000n;
const WORRYING_PERCENT = 5;

/** The route is found anew when a plan is confirmed, and may take more gas. */
const withRoom = (amount: bigint) => (amount * 3n) / 2n;

interface SwapInput extends PayOptions {
  from: string;
  to: string;
  amount: string;
  slippage: number;
  quoteOnly?: boolean;
}

type Order = Awaited<ReturnType<typeof readOrder>>;
export type Quoted = Awaited<ReturnType<typeof quoteOnly>>["data"];

async function readOrder(node: Node, input: SwapInput) {
  const { network } = node;
  if (!network.swaps) {
    const served = CHAINS.filter(({ swaps }) => swaps).map(({ name }) => name);
    throw usageError(
      "unsupported_chain",
      `There are no swaps on ${network.name}.`,
      `Use one of: ${served.join(", ")}.`,
    );
  }
  const [sold, bought] = await Promise.all([
    assetAt(node, tokenNamed(input.from, network)),
    assetAt(node, tokenNamed(input.to, network)),
  ]);
  if (sold.token === bought.token)
    throw usageError("usage", `Both sides are ${sold.symbol}.`, "Name two different assets.");
  const points = Math.round(input.slippage * 100);
  if (points / 100 !== input.slippage)
    throw usageError("usage", "--slippage has more than two decimals.", "Give a percentage such as 0.5.");
  const amountIn = parsePositive(input.amount, sold);
  return {
    sold,
    bought,
    points,
    slippage: input.slippage,
    tokenIn: sold.token ?? NATIVE,
    tokenOut: bought.token ?? NATIVE,
    amountIn,
  } as const;
}

async function quoteOnly({ network }: Node, order: Order, context: Context) {
  const route = await quote(network, order, context);
  const { amountOut, gas } = route.routeSummary;
  const side = ({ token, symbol, decimals }: Asset, amount: bigint) => ({
    address: token ?? NATIVE,
    symbol,
    amount: formatUnits(amount, decimals),
  });
  const offer = {
    fromToken: side(order.sold, order.amountIn),
    toToken: side(order.bought, BigInt(amountOut)),
    minimumAmount: formatUnits(afterSlippage(BigInt(amountOut), order.points), order.bought.decimals),
    priceImpact: priceImpactOf(route),
    // Only Odos had these.
    pathId: null,
    gasEstimate: gas === undefined ? null : Number(gas),
    slippage: order.slippage,
    chain: network.label,
  };
  return { data: { chain: network.label, quote: offer }, next: "This is only a quote. Nothing was sent." };
}

/** The most that the approvals and the swap can cost together, and whether the swap itself could be simulated yet. */
async function priceSteps(session: Session, approvals: Intent[], swap: { call: Call; gas?: bigint }) {
  const [first] = approvals;
  if (!first) return { fee: withRoom(maxCost(await simulate(session, swap))), simulated: true };
  const traced = await trace(session.node, session.from, [...approvals.map(({ call }) => call), swap.call]);
  const gas = withRoom(largest(traced?.at(-1)?.gas ?? 0n, swap.gas ?? SWAP_GAS));
  const prices = await Promise.all([
    simulate(session, first),
    ...approvals.slice(1).map(({ call }) => priceAt(session, call, APPROVAL_GAS)),
    priceAt(session, swap.call, gas),
  ]);
  return { fee: sum(prices.map(maxCost)), simulated: !!traced };
}

async function planTrade(session: Session, order: Order, shown?: Preview): Promise<PaymentPlan> {
  const { context, network, node, from } = session;
  const { sold, bought, amountIn, points, slippage } = order;
  const digest = digestOf(session, "swap", order.tokenIn, order.tokenOut, amountIn);
  const payments = await currentPayments(session);
  const earlier = earlierPayment(session, payments, digest);
  if (earlier) return repeatPlan(session, earlier);

  const spend = { ...sold, amount: amountIn };
  const demand = {
    spends: [spend],
    recipients: [],
    contracts: [],
    swap: { router: ROUTER, buys: bought, slippagePercent: slippage } as const,
  };
  const check = await standingOf(session, demand, payments);
  check(0n);
  if ((await node.ask("eth_getCode", ROUTER, "latest")) === "0x")
    throw new CommandError({
      code: "not_a_contract",
      message: `KyberSwap's router is not at ${ROUTER} on ${network.name}.`,
      hint: "Swap on another chain.",
    });

  const route = await quote(network, order, context);
  const expected = BigInt(route.routeSummary.amountOut);
  const floor = largest(1n, shown?.minimumRaw ? BigInt(shown.minimumRaw) : afterSlippage(expected, points));
  const terms = { ...order, receiver: from, floor };
  const swap = await calldataFor(network, route, terms, context);
  const approvals = await approvalsFor(session, spend, demand);
  const { fee, simulated } = await priceSteps(session, approvals, swap);
  const budget = budgetIn(shown) ?? fee;
  check(fee < budget ? fee : budget);

  const priceImpact = priceImpactOf(route);
  const canBeSpent = (await loadPolicy(context)).limits.some((limit) => covers(limit, network, bought));
  const intent: Intent = {
    ...demand,
    kind: "swap",
    call: swap.call,
    digest,
    expects: bought.token ? { ...bought, to: from } : undefined,
    summary: `Swap ${showAmount(amountIn, sold)} for at least ${showAmount(floor, bought)}`,
    fields: {
      chain: network.label,
      input: { token: order.tokenIn, symbol: sold.symbol, amount: formatUnits(amountIn, sold.decimals) },
      output: {
        token: order.tokenOut,
        symbol: bought.symbol,
        expectedAmount: formatUnits(expected, bought.decimals),
        minimumAmount: formatUnits(floor, bought.decimals),
      },
      priceImpact,
      slippage,
    },
    warnings: [
      ...impostorWarning(sold, network),
      ...impostorWarning(bought, network),
      ...((priceImpact ?? 0) > WORRYING_PERCENT
        ? [`By the aggregator's own prices, this loses ${priceImpact}% of its value.`]
        : []),
      ...(canBeSpent ? [] : [`${bought.symbol} cannot be sold or sent again until the owner gives it a limit.`]),
      ...(simulated
        ? []
        : ["This RPC can simulate the swap only once its approval is mined. That is done before signing it."]),
    ],
  };
  const details: Preview["details"] = [
    ["Expected", `${showAmount(expected, bought)}, with ${slippage}% slippage`],
    ...[sold, bought].flatMap(({ symbol, token }): Preview["details"] => (token ? [[symbol, token]] : [])),
    ["Router", ROUTER],
    ...approvals.map(({ summary }): [string, string] => ["First", summary]),
  ];
  const preview = { ...previewOf(session, intent, fee, payments, details), minimumRaw: String(floor) };
  return {
    preview,
    basis: [digest, latestAlike(session, payments, digest)],
    needs: mainnetNeeds(session),
    run: async (plan) => withWarnings(await carryOut(session, { intent, approvals, terms, budget }, plan), preview),
  };
}

export async function planSwap(
  input: SwapInput,
  context: Context,
  shown?: Preview,
): Promise<Plan<Preview | object, PaymentReply | Quoted>> {
  if (input.quoteOnly) {
    const { node } = await ledgerOn(input.chain, context);
    const order = await readOrder(node, input);
    return { preview: {}, harmless: true, run: () => quoteOnly(node, order, context) };
  }
  const session = await openSession(input, context);
  return planTrade(session, await readOrder(session.node, input), shown);
}
