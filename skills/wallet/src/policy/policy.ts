// Reads the owner's policy.json. No command changes it.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { walletHome } from "@clawkit/keys";
import { parseAddress } from "@clawkit/keys/addresses";
import {
  type Context,
  didYouMean,
  readJsonFile,
  type Static,
  toProblem,
  usageError,
  validate,
  writeFileAtomic,
} from "@clawkit/runtime";
import { CHAINS, OTHER_COIN } from "../chain/chains.ts";
import { allNetworks, chainIdOf, type Network } from "../chain/networks.ts";
import { Policy as PolicyFile } from "../settings.ts";
import { parseAmount } from "../values/amounts.ts";

type Written = Static<typeof PolicyFile>;

/** Caps are held with this many decimals, the most that a token can have, so that assets of any precision compare. */
export const CAP_DECIMALS = 255;

export interface Limit {
  /** Its place in the file, from 1. */
  number: number;
  chain?: number | "mainnets";
  /** A symbol in capitals, `NATIVE`, or an address. */
  asset: string;
  perTransfer?: bigint;
  perDay?: bigint;
  maxFee?: bigint;
}

export interface Policy extends Pick<Written, "recipients" | "contracts"> {
  path: string;
  limits: Limit[];
  chains?: number[];
  maxSlippagePercent: number;
  signMessages: boolean;
}

const cautious = (asset: string, perTransfer: string, perDay: string, maxFee?: string) => ({
  chain: "mainnets",
  asset,
  perTransfer,
  perDay,
  maxFee,
});

/** This also holds while there is no file. */
const STARTING_POLICY: Written = {
  version: 1,
  limits: [
    cautious("ETH", "0.02", "0.05", "0.005"),
    cautious("WETH", "0.02", "0.05"),
    cautious("USDC", "50", "100"),
    cautious("USDT", "50", "100"),
    cautious("POL", "100", "250", "2"),
    cautious("BNB", "0.05", "0.1", "0.005"),
    cautious("AVAX", "2", "5", "0.1"),
    cautious("FTM", "100", "250", "2"),
    cautious(OTHER_COIN, "0.01", "0.02", "0.002"),
  ],
};

const SYMBOLS = [
  "NATIVE",
  OTHER_COIN,
  ...CHAINS.flatMap(({ symbol, tokens = {} }) => [symbol, ...Object.keys(tokens)]),
];

const policyPath = (context: Context) => join(walletHome(context), "policy.json");

/** Writes the starting policy for the owner to edit, unless there is one. */
export function startPolicy(context: Context): string {
  const path = policyPath(context);
  if (!existsSync(path)) writeFileAtomic(path, `${JSON.stringify(STARTING_POLICY, null, 2)}\n`, 0o600);
  return path;
}

function capIn(written: string | number | undefined, name: string): bigint | undefined {
  if (written === undefined) return undefined;
  const text =
    typeof written === "number"
      ? written.toLocaleString("en", { useGrouping: false, maximumFractionDigits: 20 })
      : written;
  return parseAmount(text, { symbol: "a cap", decimals: 30 }, name) * 10n ** BigInt(CAP_DECIMALS - 30);
}

function limitIn({ chain, asset, ...caps }: Written["limits"][number], index: number, networks: Network[]): Limit {
  const name = `Limit ${index + 1}'s`;
  const symbol = asset.trim().toUpperCase();
  // A symbol that matched nothing would leave its asset without the cap that the owner meant.
  if (!symbol.startsWith("0X") && !SYMBOLS.includes(symbol))
    throw new Error(
      `${name} asset, "${asset}", is not a built-in symbol; give its address.${didYouMean(symbol, SYMBOLS)}`,
    );
  return {
    number: index + 1,
    chain: chain === undefined || chain === "mainnets" ? chain : chainIdOf(chain, networks),
    asset: symbol.startsWith("0X") ? parseAddress(asset, `${name} asset`) : symbol,
    perTransfer: capIn(caps.perTransfer, `${name} perTransfer`),
    perDay: capIn(caps.perDay, `${name} perDay`),
    maxFee: capIn(caps.maxFee, `${name} maxFee`),
  };
}

/** A policy with any fault in it allows nothing. */
export async function loadPolicy(context: Context): Promise<Policy> {
  const path = policyPath(context);
  const networks = await allNetworks(context);
  const hint = "Nothing can be signed until the owner corrects it.";
  try {
    const name = (place: string) =>
      place.replace(/\.(\d+)/, (_, at) => ` ${Number(at) + 1}`).replace(".", "'s ") || "It";
    const file = existsSync(path)
      ? await validate(PolicyFile, readJsonFile(path), { code: "bad_policy", hint, name })
      : STARTING_POLICY;
    return {
      path,
      limits: file.limits.map((limit, index) => limitIn(limit, index, networks)),
      chains: file.chains?.map((chain) => chainIdOf(chain, networks)),
      recipients: file.recipients?.map((address) => parseAddress(address, "A recipient")),
      contracts: file.contracts?.map((address) => parseAddress(address, "A contract")),
      maxSlippagePercent: file.maxSlippagePercent ?? 3,
      signMessages: file.signMessages ?? true,
    };
  } catch (error) {
    const { message } = toProblem(error);
    throw usageError("bad_policy", message.includes(path) ? message : `${path} has a fault. ${message}`, hint);
  }
}
