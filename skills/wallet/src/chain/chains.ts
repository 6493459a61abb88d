import type { Address } from "viem";

export interface Chain {
  id: number;
  name: string;
  kind: "mainnet" | "testnet" | "local";
  /** Of the chain's own coin. */
  symbol: string;
  rpcUrls: readonly string[];
  explorer?: string;
  /** Only here does a symbol name a token: any contract can call itself USDC. */
  tokens?: Readonly<Record<string, readonly [Address, decimals: number]>>;
  /** An OP Stack chain, which also charges for the data that it posts to Ethereum. */
  dataFee?: boolean;
  /** KyberSwap serves it under this name. */
  swaps?: boolean;
}

/** The coin of a chain that is not listed here. */
export const OTHER_COIN = "COIN";

const https = (...hosts: string[]) => hosts.map((host) => `https://${host}`);

const chain =
  (kind: Chain["kind"]) =>
  (id: number, name: string, symbol: string, explorer: string, more?: Partial<Chain>): Chain => ({
    id,
    name,
    kind,
    symbol,
    explorer: `https://${explorer}`,
    rpcUrls: [],
    ...more,
  });
const [mainnet, testnet] = [chain("mainnet"), chain("testnet")];

export const CHAINS: readonly Chain[] = [
  mainnet(1, "ethereum", "ETH", "etherscan.io", {
    rpcUrls: https("ethereum.publicnode.com", "cloudflare-eth.com", "rpc.ankr.com/eth"),
    swaps: true,
    tokens: {
      USDC: ["0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB48", 6],
      USDT: ["0xdAC17F958D2ee523a2206206994597C13D831ec7", 6],
      WETH: ["0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2", 18],
    },
  }),
  mainnet(8453, "base", "ETH", "basescan.org", {
    rpcUrls: https("mainnet.base.org", "base.publicnode.com", "base.llamarpc.com"),
    swaps: true,
    dataFee: true,
    tokens: {
      USDC: ["0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913", 6],
      WETH: ["0x4200000000000000000000000000000000000006", 18],
      DIEM: ["0xf4d97f2da56e8c3098f3a8d538db630a2606a024", 18],
    },
  }),
  mainnet(137, "polygon", "POL", "polygonscan.com", {
    rpcUrls: https("polygon.llamarpc.com", "polygon.publicnode.com", "rpc.ankr.com/polygon"),
    swaps: true,
    tokens: { USDC: ["0x3c499c542cEF5E3811e1192ce70d8cC03d5c3359", 6] },
  }),
  mainnet(42161, "arbitrum", "ETH", "arbiscan.io", {
    rpcUrls: https("arbitrum.publicnode.com", "arbitrum.llamarpc.com", "rpc.ankr.com/arbitrum"),
    swaps: true,
    tokens: {
      USDC: ["0xaf88d065e77c8cC2239327C5EDb3A432268e5831", 6],
      WETH: ["0x82aF49447D8a07e3bd95BD0d56f35241523fBab1", 18],
    },
  }),
  mainnet(10, "optimism", "ETH", "optimistic.etherscan.io", {
    rpcUrls: https("optimism.publicnode.com", "optimism.llamarpc.com", "rpc.ankr.com/optimism"),
    swaps: true,
    dataFee: true,
    tokens: {
      USDC: ["0x0b2C639c533813f4Aa9D7837CAf62653d097Ff85", 6],
      WETH: ["0x4200000000000000000000000000000000000006", 18],
    },
  }),
  mainnet(4326, "megaeth", "ETH", "mega.etherscan.io", {
    rpcUrls: https("mainnet.megaeth.com/rpc", "rpc-megaeth-mainnet.globalstake.io"),
    dataFee: true,
  }),
  mainnet(56, "bsc", "BNB", "bscscan.com"),
  mainnet(250, "fantom", "FTM", "ftmscan.com"),
  mainnet(324, "zksync", "ETH", "explorer.zksync.io"),
  mainnet(43114, "avalanche", "AVAX", "snowtrace.io"),
  mainnet(59144, "linea", "ETH", "lineascan.build"),
  mainnet(534352, "scroll", "ETH", "scrollscan.com"),
  testnet(11155111, "sepolia", "ETH", "sepolia.etherscan.io", {
    rpcUrls: https("ethereum-sepolia-rpc.publicnode.com"),
  }),
  testnet(84532, "base-sepolia", "ETH", "sepolia.basescan.org", { rpcUrls: https("sepolia.base.org"), dataFee: true }),
  testnet(11155420, "optimism-sepolia", "ETH", "sepolia-optimism.etherscan.io", { dataFee: true }),
  testnet(421614, "arbitrum-sepolia", "ETH", "sepolia.arbiscan.io"),
  testnet(80002, "polygon-amoy", "POL", "amoy.polygonscan.com"),
  testnet(560048, "hoodi", "ETH", "hoodi.etherscan.io"),
  testnet(97, "bsc-testnet", "BNB", "testnet.bscscan.com"),
  testnet(43113, "avalanche-fuji", "AVAX", "testnet.snowtrace.io"),
  { id: 31337, name: "local", kind: "local", symbol: "ETH", rpcUrls: ["http://127.0.0.1:8545"] },
  { id: 1337, name: "local-1337", kind: "local", symbol: "ETH", rpcUrls: [] },
];

/** A chain that is not known to be for tests is taken to hold real money. */
export function chainById(id: number): Chain {
  return (
    CHAINS.find((each) => each.id === id) ?? {
      id,
      name: `chain ${id}`,
      kind: "mainnet",
      symbol: OTHER_COIN,
      rpcUrls: [],
    }
  );
}

export const explorerUrl = ({ explorer }: Chain, hash: string) => (explorer ? `${explorer}/tx/${hash}` : null);
