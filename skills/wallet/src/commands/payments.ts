import { Choice, defineGuardedCommand, oneLine, quoted, Type } from "@clawkit/runtime";
import type { PaymentReply } from "../ledger/outcome.ts";
import type { Reading } from "../pay/contract.ts";
import type { Preview } from "../pay/preview.ts";
import type { Quoted } from "../swap/swap.ts";
import { paymentText, previewText, quoteText } from "../text.ts";
import { amount, broadcaster, chain, engine, namedChain, paying, token } from "./options.ts";

const to = Type.String({ description: "An address or ENS name" });

export const send = defineGuardedCommand({
  name: "send",
  summary: "Pay someone, in the chain's coin or a token",
  input: Type.Object({
    to,
    amount,
    tokenAddress: token,
    chain,
    ...paying,
    decimals: Type.Optional(Type.Integer({ description: "Refuse unless the token has this many" })),
    symbol: Type.Optional(Type.String({ description: "Warn unless the token has this one" })),
  }),
  plan: async (input, context, shown?: Preview) => (await engine()).planTransfer(input, context, shown),
  ...broadcaster,
  describe: previewText,
  formats: { text: paymentText },
});

export const transfer = defineGuardedCommand({
  name: "transfer",
  summary: "The same as send",
  input: Type.Object({ chain: namedChain, to, amount, token, ...paying }),
  positionals: ["chain", "to", "amount", "token"],
  plan: async (input, context, shown?: Preview) =>
    (await engine()).planTransfer({ ...input, tokenAddress: input.token }, context, shown),
  ...broadcaster,
  describe: previewText,
  formats: { text: paymentText },
});

const asset = (side: string) =>
  Type.String({ description: `What to ${side}: a token's address, a built-in symbol, or native` });

export const swap = defineGuardedCommand({
  name: "swap",
  summary: "Swap one asset for another, through KyberSwap",
  input: Type.Object({
    chain: namedChain,
    from: asset("sell"),
    to: asset("buy"),
    amount,
    slippage: Type.Number({
      title: "PERCENT",
      minimum: 0,
      maximum: 50,
      default: 0.5,
      description: "How far the result may fall below the quote",
    }),
    quoteOnly: Type.Optional(Type.Boolean({ description: "Only show the quote" })),
    ...paying,
  }),
  positionals: ["chain", "from", "to", "amount"],
  plan: async (input, context, shown?: Preview) => (await engine()).planSwap(input, context, shown),
  ...broadcaster,
  describe: previewText,
  formats: { text: (data: PaymentReply | Quoted) => ("quote" in data ? quoteText(data) : paymentText(data)) },
});

export const contract = defineGuardedCommand({
  name: "contract",
  summary: "Read a contract, or write to it",
  input: Type.Object({
    chain: namedChain,
    address: Type.String({ description: "The contract" }),
    function: Type.String({ description: 'Its signature, such as "ownerOf(uint256) returns (address)"' }),
    args: Type.Optional(
      Type.Array(Type.String(), {
        title: "ARG",
        description: "Numbers in the smallest unit; lists and tuples as JSON",
      }),
    ),
    value: Type.Optional(Type.String({ title: "AMOUNT", description: "How much of the chain's coin to send with it" })),
    mode: Type.Optional(
      Choice(["read", "write"], { description: "By default, a call that changes nothing and gives an answer is read" }),
    ),
    ...paying,
  }),
  positionals: ["chain", "address", "function", "args"],
  plan: async (input, context, shown?: Preview) => (await engine()).planContractCall(input, context, shown),
  ...broadcaster,
  describe: previewText,
  formats: {
    text(data: PaymentReply | Reading) {
      if (!("result" in data)) return paymentText(data);
      const text = typeof data.result === "string" ? data.result : JSON.stringify(data.result);
      // A contract's words are a stranger's.
      return /^[\w-]*$/.test(text) ? oneLine(text, 4000) : quoted(text.slice(0, 4000));
    },
  },
});
