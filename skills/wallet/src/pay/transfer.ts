import { type Context, oneLine, usageError } from "@clawkit/runtime";
import { encodeFunctionData, erc20Abi, formatUnits, type Hex } from "viem";
import { type Asset, assetAt, impostorWarning, tokenNamed } from "../chain/assets.ts";
import { addressNamed, isName } from "../chain/names.ts";
import type { Call } from "../chain/simulate.ts";
import { parsePositive, showAmount } from "../values/amounts.ts";
import { requirePayable } from "./checks.ts";
import { type PaymentPlan, planPayment } from "./payment.ts";
import type { Preview } from "./preview.ts";
import { digestOfCall, openSession, type PayOptions } from "./session.ts";

interface Transfer extends PayOptions {
  to: string;
  amount: string;
  tokenAddress?: string;
  decimals?: number;
  symbol?: string;
}

/** What the caller says of the asset never overrides the chain. Where it differs, they may mean another asset. */
function checkBeliefs({ decimals, symbol }: Transfer, asset: Asset): string[] {
  const isMisnamed = symbol !== undefined && symbol.toUpperCase() !== asset.symbol.toUpperCase();
  if (decimals !== undefined && decimals !== asset.decimals)
    throw usageError(
      "decimals_mismatch",
      `${asset.symbol} has ${asset.decimals} decimals, not ${decimals}.`,
      "Check --token-address. --decimals is not needed.",
    );
  if (isMisnamed && !asset.token)
    throw usageError(
      "usage",
      `With no token named, this would send ${asset.symbol}, not ${oneLine(symbol, 20)}.`,
      "Give --token-address.",
    );
  return isMisnamed ? [`The token calls itself ${asset.symbol}, not ${oneLine(symbol, 20)}.`] : [];
}

export async function planTransfer(input: Transfer, context: Context, shown?: Preview): Promise<PaymentPlan> {
  const session = await openSession(input, context);
  const { network, node } = session;
  const token = tokenNamed(input.tokenAddress, network);
  const to = await addressNamed(input.to, "The recipient", network, context);
  requirePayable(to, token, network);
  const asset = await assetAt(node, token);
  const doubts = checkBeliefs(input, asset);
  const amount = parsePositive(input.amount, asset);
  const call: Call = token
    ? {
        to: token,
        value: 0n,
        data: encodeFunctionData({ abi: erc20Abi, functionName: "transfer", args: [to, amount] }),
      }
    : { to, value: amount, data: "0x" };
  const name = isName(input.to) ? input.to.trim().toLowerCase() : undefined;

  return planPayment(session, digestOfCall(session, call), shown, async () => {
    const isContract = !/^0x(?:$|ef0100)/.test(await node.ask<Hex>("eth_getCode", to, "latest"));
    return {
      kind: "send",
      call,
      spends: [{ ...asset, amount }],
      recipients: [to],
      contracts: [],
      expects: token ? { ...asset, to } : undefined,
      summary: `Send ${showAmount(amount, asset)} to ${name ? `${name} (${to})` : to}`,
      fields: {
        mode: token ? "token" : "native",
        chain: network.label,
        to,
        ensName: name,
        amount: formatUnits(amount, asset.decimals),
        symbol: asset.symbol,
        decimals: asset.decimals,
        tokenAddress: token,
      },
      details: token ? [["Token", token]] : [],
      warnings: [
        ...doubts,
        ...impostorWarning(asset, network),
        ...(isContract ? ["The recipient is a contract."] : []),
      ],
    };
  });
}
