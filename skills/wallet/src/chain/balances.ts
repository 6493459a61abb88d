import { DEFAULT_WALLET, loadSigner } from "@clawkit/keys";
import { type Context, type Outcome, toProblem, usageError } from "@clawkit/runtime";
import { type Address, formatUnits, getAddress } from "viem";
import { balanceOf, coinOf, describeToken, impostorWarning, tokenNamed } from "./assets.ts";
import { addressNamed } from "./names.ts";
import { allNetworks, chooseNetwork, type Network } from "./networks.ts";
import { connect } from "./node.ts";

interface Query {
  chain?: string;
  all?: boolean;
  address?: string;
  wallet?: string;
  tokenAddress?: string;
  decimals?: number;
  symbol?: string;
}

export type Balance = Awaited<ReturnType<typeof balanceOn>>;
export type Balances = { address: Address; balances: (Balance | { success: false; chain: string; error: string })[] };

async function balanceOn(network: Network, address: Address, query: Query, context: Context) {
  const node = connect(network, context);
  const token = tokenNamed(query.tokenAddress, network);
  const [raw, told] = await Promise.all([
    balanceOf(node, token, address),
    token ? describeToken(node, token) : coinOf(network),
  ]);
  const { decimals = query.decimals ?? 18, symbol = query.symbol ?? "TOKEN" } = told;
  const formatted = formatUnits(raw, decimals);
  return {
    success: true as const,
    mode: token ? "token" : "native",
    chain: network.label,
    chainId: network.id,
    chainName: network.name,
    address,
    raw: String(raw),
    formatted,
    balance: formatted,
    symbol,
    decimals,
    ...(token && { tokenAddress: token }),
    warnings: [
      ...(told.decimals === undefined ? [`The token gives no decimals, so ${decimals} are assumed.`] : []),
      ...impostorWarning({ token, symbol, decimals }, network),
    ],
  };
}

export async function readBalance(query: Query, context: Context): Promise<Outcome<Balance | Balances>> {
  if (query.address !== undefined && query.wallet)
    throw usageError("usage", "--address and --wallet cannot be combined.", "Leave one out.");
  if (query.all && (query.chain || query.tokenAddress))
    throw usageError("usage", "--all gives each chain's own coin, so it takes no chain or token.", "Leave one out.");
  const network = query.all ? undefined : await chooseNetwork(query.chain, context);
  const address =
    query.address === undefined
      ? getAddress(loadSigner(query.wallet ?? DEFAULT_WALLET, context).address)
      : await addressNamed(query.address, "The address", network, context);
  if (network) return { data: await balanceOn(network, address, query, context) };

  const networks = (await allNetworks(context)).filter(
    ({ configured, kind, rpcUrls }) => configured || (kind === "mainnet" && rpcUrls.length > 0),
  );
  const balances = await Promise.all(
    networks.map((each) =>
      balanceOn({ ...each, label: each.name }, address, query, context).catch((error) => ({
        success: false as const,
        chain: each.name,
        error: toProblem(error).message,
      })),
    ),
  );
  const data = { address, balances };
  const failed = balances.filter(({ success }) => !success).map(({ chain }) => chain);
  if (failed.length === 0) return { data };
  const hint = "Their balances are unknown, not zero. Retry, or ask the owner to add RPCs to config.json.";
  if (failed.length < balances.length)
    return { data, next: `${failed.join(", ")} could not be read; --json says why. ${hint}` };
  return { data, problem: { code: "rpc_unavailable", message: "No chain answered.", hint, retryable: true } };
}
