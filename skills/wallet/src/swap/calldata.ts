// The router enforces the description in its calldata, so that description is what we check.

import { NATIVE, sameAddress } from "@clawkit/keys/addresses";
import { CommandError } from "@clawkit/runtime";
import { type Address, decodeFunctionData, encodeFunctionData, type Hex, parseAbi } from "viem";
import type { Call } from "../chain/simulate.ts";
import { sum } from "../values/amounts.ts";
import type { Built } from "./kyber.ts";

export const ROUTER = "0x6131B5fae19EA4f9D964eAc0408E4408b66337b5";

const ROUTER_ABI = parseAbi([
  "struct Terms { address srcToken; address dstToken; address[] srcReceivers; uint256[] srcAmounts; address[] feeReceivers; uint256[] feeAmounts; address dstReceiver; uint256 amount; uint256 minReturnAmount; uint256 flags; bytes permit; }",
  "struct Execution { address callTarget; address approveTarget; bytes targetData; Terms desc; bytes clientData; }",
  "function swap(Execution execution) payable",
  "function swapSimpleMode(address caller, Terms desc, bytes executorData, bytes clientData)",
]);

export interface Trade {
  tokenIn: Address;
  tokenOut: Address;
  amountIn: bigint;
  receiver: Address;
}

export function badSwap(fault: string): CommandError {
  return new CommandError({
    code: "swap_mismatch",
    message: `The aggregator's transaction is not the swap that was quoted: ${fault}. It was not signed.`,
    hint: "Tell the owner. Do not try to make this swap another way.",
  });
}

function termsIn(data: Hex) {
  try {
    const call = decodeFunctionData({ abi: ROUTER_ABI, data });
    // Unusual offsets could make the router read other values than we do.
    if (!data.toLowerCase().startsWith(encodeFunctionData({ abi: ROUTER_ABI, ...call } as never))) return undefined;
    return call.functionName === "swap" ? call.args[0].desc : call.args[1];
  } catch {
    return undefined;
  }
}

/** The call to sign, and the least that it can return. */
export function checkSwap(
  built: Built,
  { tokenIn, tokenOut, amountIn, receiver }: Trade,
): { call: Call; minimum: bigint } {
  const data = built.data as Hex;
  const terms = /^0x(?:[\da-f]{2})+$/i.test(data) && termsIn(data);
  if (!terms) throw badSwap("its calldata is not a swap that we can read");
  const value = tokenIn === NATIVE ? amountIn : 0n;
  const fault =
    (!sameAddress(built.routerAddress, ROUTER) && "it goes to another router") ||
    (BigInt(built.transactionValue ?? value) !== value && "it carries another amount of the chain's coin") ||
    (!sameAddress(terms.srcToken, tokenIn) && "it sells another token") ||
    (!sameAddress(terms.dstToken, tokenOut) && "it buys another token") ||
    ((terms.amount !== amountIn || sum(terms.srcAmounts) > amountIn) && "it sells another amount") ||
    (!sameAddress(terms.dstReceiver, receiver) && "it pays another receiver") ||
    (terms.feeReceivers.length + terms.feeAmounts.length > 0 && "it takes a fee") ||
    (terms.permit !== "0x" && "it carries a permit");
  if (fault) throw badSwap(fault);
  return { call: { to: ROUTER, value, data }, minimum: terms.minReturnAmount };
}
