// What a free contract call would take from the wallet, by reading its calldata and by tracing it.

import { toProblem } from "@clawkit/runtime";
import { type Address, decodeFunctionData, isAddress, parseAbi, zeroAddress } from "viem";
import { type Asset, allowanceOf, assetAt, coinOf } from "../chain/assets.ts";
import { approvalsIn, type Movement, transfersIn } from "../chain/events.ts";
import { type Call, trace } from "../chain/simulate.ts";
import type { Demand } from "../policy/enforce.ts";
import { loadPolicy } from "../policy/policy.ts";
import type { Spend } from "../policy/spending.ts";
import { largest, sum } from "../values/amounts.ts";
import { requirePayable } from "./checks.ts";
import type { Session } from "./session.ts";

const TOKEN_WRITES = parseAbi([
  "function transfer(address, uint256)",
  "function transferFrom(address, address, uint256)",
  "function safeTransferFrom(address, address, uint256)",
  "function safeTransferFrom(address, address, uint256, bytes)",
  "function safeTransferFrom(address, address, uint256, uint256, bytes)",
  "function approve(address, uint256)",
  "function increaseAllowance(address, uint256)",
  "function setApprovalForAll(address, bool)",
]);

/** By selector, as the contract reads it, so the name that the caller gave counts for nothing. */
function decode({ data }: Call): { party: Address; amount: bigint; isApproval: boolean; isErc20: boolean } | undefined {
  try {
    const { functionName: name, args } = decodeFunctionData({ abi: TOKEN_WRITES, data });
    const [party, amount] = (name.endsWith("From") ? args.slice(1) : args) as [Address, bigint | boolean];
    return { party, amount: BigInt(amount), isApproval: !/transfer/i.test(name), isErc20: !/^s/.test(name) };
  } catch {
    return undefined;
  }
}

const unlessNoToken = (error: unknown) => (toProblem(error).code === "not_a_token" ? undefined : Promise.reject(error));

const total = (movements: Movement[], token: Address) =>
  sum(movements.filter((each) => each.token === token).map(({ amount }) => amount));

/** The tokens that a contract could take under an earlier approval, of those that a limit can name. */
async function approvedTo({ context, network, node, from }: Session, spender: Address): Promise<Asset[]> {
  const named = (await loadPolicy(context)).limits.map(({ asset }) => asset).filter((asset) => isAddress(asset));
  const found: Asset[] = [];
  for (const token of new Set([...Object.values(network.tokens ?? {}).map(([address]) => address), ...named])) {
    if (await allowanceOf(node, token, from, spender).catch(unlessNoToken)) found.push(await assetAt(node, token));
  }
  return found;
}

export async function effectsOf(session: Session, call: Call): Promise<Demand & { traced: boolean }> {
  const { node, network, from } = session;
  const target = await assetAt(node, call.to).catch(unlessNoToken);
  const decoded = decode(call);
  if (decoded && !decoded.isApproval) requirePayable(decoded.party, call.to, network);
  const isTokenCall = !!target && !!decoded?.isErc20;
  const [traced] = (await trace(node, from, [call])) ?? [];
  const sent = transfersIn(traced?.logs ?? []).filter((each) => each.from === from && each.amount > 0n);
  // Other tokens report what is left of an allowance as an approval, when they spend from it.
  const approved = isTokenCall
    ? []
    : approvalsIn(traced?.logs ?? []).filter(
        (each) => each.from === from && each.token === call.to && each.amount > 0n,
      );

  const spends: Spend[] = call.value > 0n ? [{ ...coinOf(network), amount: call.value }] : [];
  for (const token of new Set([call.to, ...sent.map((each) => each.token)])) {
    const declared = isTokenCall && token === call.to ? decoded.amount : 0n;
    const [moved, allowed] = decoded?.isApproval ? [0n, declared] : [declared, 0n];
    const amounts = [largest(moved, total(sent, token)), allowed + total(approved, token)];
    for (const [index, amount] of amounts.entries())
      if (amount > 0n) spends.push({ ...(await assetAt(node, token)), amount, isApproval: index === 1 });
  }
  // Taking an approval back needs nobody's leave. An NFT's approval has an id in the amount's place, and 0 is one.
  const revokes =
    decoded?.isApproval && decoded.amount === 0n && (isTokenCall || !decoded.isErc20) && spends.length === 0;
  const paid = decoded
    ? []
    : sent.filter(({ token, to }) => token === call.to && to !== zeroAddress).map(({ to }) => to);
  return {
    spends,
    recipients: decoded && !decoded.isApproval ? [decoded.party] : paid,
    contracts: revokes
      ? []
      : [call.to, ...(decoded?.isApproval ? [decoded.party] : []), ...approved.map(({ to }) => to)],
    blindTo: traced || isTokenCall ? [] : [...(target ? [target] : []), ...(await approvedTo(session, call.to))],
    traced: !!traced || isTokenCall,
  };
}
