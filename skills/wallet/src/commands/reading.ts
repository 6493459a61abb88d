import { defineCommand, Type, table } from "@clawkit/runtime";
import type { Balance, Balances } from "../chain/balances.ts";
import { balanceText, historyText, policyText } from "../text.ts";
import { chain, engine, someWallet, token } from "./options.ts";

const balances = () => import("../chain/balances.ts");

const whose = {
  address: Type.Optional(Type.String({ description: "An address or ENS name (default: the wallet's)" })),
  wallet: someWallet,
  all: Type.Optional(Type.Boolean({ description: "The coin of every configured chain and built-in mainnet" })),
};

const formats = { text: (data: Balance | Balances) => balanceText(data) };

export const getBalance = defineCommand({
  name: "get-balance",
  summary: "Show a balance",
  effect: "read",
  input: Type.Object({
    chain,
    tokenAddress: token,
    ...whose,
    decimals: Type.Optional(
      Type.Integer({ minimum: 0, maximum: 255, description: "Used only if the token gives none" }),
    ),
    symbol: Type.Optional(Type.String({ maxLength: 32, description: "Used only if the token gives none" })),
  }),
  run: async (input, context) => (await balances()).readBalance(input, context),
  formats,
});

export const balance = defineCommand({
  name: "balance",
  summary: "The same as get-balance",
  effect: "read",
  input: Type.Object({ chain, token, ...whose }),
  positionals: ["chain", "token"],
  run: async (input, context) => (await balances()).readBalance({ ...input, tokenAddress: input.token }, context),
  formats,
});

export const history = defineCommand({
  name: "history",
  summary: "List what was sent from here, newest first",
  effect: "read",
  input: Type.Object({
    chain: Type.Optional(Type.String({ description: "Only this chain" })),
    wallet: Type.Optional(Type.String({ title: "NAME", description: "Only this wallet" })),
    limit: Type.Integer({ minimum: 1, maximum: 500, default: 20, description: "How many to list" }),
    offset: Type.Integer({ minimum: 0, default: 0, description: "How many to pass over" }),
  }),
  run: async (input, context) => (await engine()).listHistory(input, context),
  formats: { text: ({ transactions }) => historyText(transactions) },
});

export const policy = defineCommand({
  name: "policy",
  summary: "Show the owner's limits, and what is left today",
  effect: "read",
  input: Type.Object({}),
  async run(_, context) {
    const data = await (await engine()).policyOverview(context);
    return { data, next: `Only the owner changes these, by editing ${data.policyFile}.` };
  },
  formats: { text: policyText },
});

export const networks = defineCommand({
  name: "networks",
  summary: "List the chains, with their tokens",
  effect: "read",
  input: Type.Object({}),
  async run(_, context) {
    const { allNetworks, configPath } = await import("../chain/networks.ts");
    const all = (await allNetworks(context)).map(
      ({ name, id, kind, symbol, current, rpcUrls, tokens = {}, swaps = false }) => ({
        name,
        chainId: id,
        kind,
        symbol,
        current,
        swaps,
        tokens: Object.keys(tokens),
        // The rest of an RPC's address may be a key.
        rpcOrigins: rpcUrls.map((url) => new URL(url).origin),
      }),
    );
    return {
      data: { networks: all },
      next: `The owner adds RPCs, and picks the current chain, in ${configPath(context)}.`,
    };
  },
  formats: {
    text: ({ networks }) =>
      table(
        networks.map(({ name, chainId, kind, symbol, tokens, current, rpcOrigins }) => [
          name,
          String(chainId),
          kind,
          [symbol, ...tokens].join(" "),
          current ? "current" : rpcOrigins.length > 0 ? "" : "needs an RPC",
        ]),
      ),
  },
});
