// Amounts are whole numbers of an asset's smallest unit. Nothing here rounds.
import { oneLine, usageError } from "@clawkit/runtime";
import { formatUnits, maxUint256 } from "viem";

export interface Unit {
  symbol: string;
  decimals: number;
}

function faultIn(text: string): string {
  if (text.startsWith("-")) return "it is negative";
  if (/^[\d.]*,[\d.,]*$/.test(text)) return "a comma could mark thousands or decimals";
  return "it is not a plain decimal number";
}

/** Reads an amount such as `1.5`, which may be zero. `name` says where it was written. */
export function parseAmount(written: string, { symbol, decimals }: Unit, name = "The amount"): bigint {
  const text = written.trim();
  const refuse = (fault: string, hint = "Write digits and at most one point, as in 1000 or 0.25.") =>
    usageError("bad_amount", `${name}, "${oneLine(text, 40)}", is refused: ${fault}.`, hint);
  const [matched, whole = "", fraction = ""] = /^(\d{0,100})(?:\.(\d{1,300}))?$/.exec(text) ?? [];
  if (!matched) throw refuse(faultIn(text));
  if (/[^0]/.test(fraction.slice(decimals)))
    throw refuse(`${symbol} has only ${decimals} decimals`, "Round it yourself. Nothing is rounded for you.");
  const raw = BigInt(whole + fraction.slice(0, decimals).padEnd(decimals, "0"));
  if (raw > maxUint256) throw refuse("it is larger than any balance can be", "Check the amount.");
  return raw;
}

export function parsePositive(text: string, unit: Unit): bigint {
  const raw = parseAmount(text, unit);
  if (raw > 0n) return raw;
  throw usageError("bad_amount", "The amount is zero.", "Give an amount above zero.");
}

/** "1.5 ETH". */
export const showAmount = (raw: bigint, { symbol, decimals }: Unit) => `${formatUnits(raw, decimals)} ${symbol}`;

export const largest = (first: bigint, ...others: bigint[]) => others.reduce((a, b) => (b > a ? b : a), first);

export const sum = (amounts: readonly bigint[]) => amounts.reduce((a, b) => a + b, 0n);
