import { NATIVE, parseAddress, sameAddress } from "@clawkit/keys/addresses";
import { CommandError, didYouMean, oneLine, usageError } from "@clawkit/runtime";
import { type Address, decodeAbiParameters, getAddress, type Hex, hexToString, pad, size, zeroAddress } from "viem";
import type { Unit } from "../values/amounts.ts";
import type { Chain } from "./chains.ts";
import { type Node, RpcError } from "./node.ts";

export interface Asset extends Unit {
  /** Null for the chain's own coin. */
  token: Address | null;
}

const SELECTORS = { decimals: "0x313ce567", symbol: "0x95d89b41", balanceOf: "0x70a08231", allowance: "0xdd62ed3e" };

export const coinOf = ({ symbol }: Chain): Asset => ({ token: null, symbol, decimals: 18 });

/** The symbol under which a token is built in, if it is. */
export function knownSymbol({ tokens = {} }: Chain, token: string): string | undefined {
  return Object.keys(tokens).find((symbol) => sameAddress(tokens[symbol]?.[0], token));
}

/** The token that an address or a built-in symbol names, or null for the chain's own coin. */
export function tokenNamed(written: string | undefined, chain: Chain): Address | null {
  const word = written?.trim().toUpperCase() ?? "NATIVE";
  if ([chain.symbol, "NATIVE"].includes(word) || sameAddress(word, NATIVE)) return null;
  if (word.startsWith("0X") || word.length > 16) {
    const address = parseAddress(written ?? "", "The token");
    if (address !== zeroAddress) return address;
  }
  const [address] = chain.tokens?.[word] ?? [];
  if (address) return getAddress(address);
  const symbols = [chain.symbol, ...Object.keys(chain.tokens ?? {})];
  throw usageError(
    "unknown_token",
    `"${oneLine(written ?? "", 44)}" names no token on ${chain.name}.${didYouMean(word, symbols)}`,
    `Give the token's address, or one of: ${symbols.join(", ")}.`,
  );
}

/** What a contract returns, or nothing if it has no such function. An RPC that fails is an error, not an answer. */
async function view(node: Node, to: Address, name: keyof typeof SELECTORS, ...args: Address[]) {
  const data = SELECTORS[name] + args.map((address) => pad(address).slice(2)).join("");
  try {
    const result = await node.ask<Hex>("eth_call", { to, data }, "latest");
    return /^0x(?:[\da-f]{64})+$/i.test(result) ? result : undefined;
  } catch (error) {
    if (error instanceof RpcError && error.isRevert) return undefined;
    throw error;
  }
}

/** A token's author wrote its symbol, so it is cut down to something that cannot pose as a sentence. */
function symbolIn(result?: Hex): string | undefined {
  try {
    const text =
      result && (size(result) === 32 ? hexToString(result) : decodeAbiParameters([{ type: "string" }], result)[0]);
    return text?.replace(/[^\w$+.-]/g, "").slice(0, 12) || undefined;
  } catch {
    return undefined;
  }
}

/** What a token says of itself. */
export async function describeToken(node: Node, token: Address): Promise<Partial<Unit>> {
  const [word, symbol] = await Promise.all([view(node, token, "decimals"), view(node, token, "symbol")]);
  const decimals = word && BigInt(word) <= 255n ? Number(word) : undefined;
  const known = knownSymbol(node.network, token);
  const due = node.network.tokens?.[known ?? ""]?.[1];
  // Wrong decimals would multiply an amount, and slip it under a cap.
  if (decimals !== undefined && due !== undefined && decimals !== due)
    throw new CommandError({
      code: "bad_reply",
      message: `The RPC says that ${known} has ${decimals} decimals, but it has ${due}.`,
      hint: "Do not trust this RPC. Ask the owner for another.",
    });
  return { decimals, symbol: known ?? symbolIn(symbol) };
}

function notAToken(token: Address, { name }: Chain, what: string): CommandError {
  return new CommandError({
    code: "not_a_token",
    message: `${token} gives no ${what} on ${name}, so it is not an ERC-20 token there.`,
    hint: "Check the token's address and the chain.",
  });
}

/** An asset that may be paid with. Its decimals come from the chain, and are never assumed. */
export async function assetAt(node: Node, token: Address | null): Promise<Asset> {
  if (!token) return coinOf(node.network);
  const { decimals, symbol = "TOKEN" } = await describeToken(node, token);
  if (decimals === undefined) throw notAToken(token, node.network, "decimals");
  return { token, symbol, decimals };
}

export async function balanceOf(node: Node, token: Address | null, owner: Address): Promise<bigint> {
  if (!token) return node.quantity("eth_getBalance", owner, "latest");
  const result = await view(node, token, "balanceOf", owner);
  if (!result) throw notAToken(token, node.network, "balance");
  return BigInt(result.slice(0, 66));
}

export async function allowanceOf(node: Node, token: Address, owner: Address, spender: Address): Promise<bigint> {
  const result = await view(node, token, "allowance", owner, spender);
  if (!result) throw notAToken(token, node.network, "allowance");
  return BigInt(result.slice(0, 66));
}

/** A warning for a token that has taken the symbol of a built-in asset. */
export function impostorWarning({ token, symbol }: Asset, chain: Chain): string[] {
  const claimed = symbol.toUpperCase();
  const isTaken = claimed === chain.symbol || chain.tokens?.[claimed];
  return token && isTaken && !knownSymbol(chain, token)
    ? [`${token} calls itself ${symbol}, but is not the ${claimed} of ${chain.name}.`]
    : [];
}
