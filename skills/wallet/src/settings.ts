// The two files that the owner writes.
import { Type } from "@clawkit/runtime";

const ChainName = Type.Unsafe<string | number>({ type: ["string", "integer"], description: "A chain's name or id" });

const amount = (description: string) =>
  Type.Optional(Type.Unsafe<string | number>({ type: ["string", "number"], description }));

const addresses = (description: string) =>
  Type.Optional(
    Type.Array(Type.String({ pattern: "^0x[0-9a-fA-F]{40}$", examples: ["0x and 40 hex digits"] }), { description }),
  );

export const Config = Type.Array(
  Type.Object({
    rpc_url: Type.Optional(Type.String({ description: "Several entries for one chain are tried in turn" })),
    chain_id: Type.Optional(Type.Unsafe<string | number>({ type: ["string", "integer"] })),
    current: Type.Optional(Type.Boolean({ description: "The chain to use when none is named" })),
    name: Type.Optional(Type.String({ description: "A name for a chain that is not built in" })),
  }),
);

const Limit = Type.Object(
  {
    chain: Type.Optional({ ...ChainName, description: 'A name, an id, or "mainnets" (default: every chain)' }),
    asset: Type.String({ description: 'A built-in symbol, a token\'s address, or "native"' }),
    perTransfer: amount("The most that one transaction may move or approve"),
    perDay: amount("The most in any 24 hours, over all wallets. For a chain's own coin, fees count too"),
    maxFee: amount("For a chain's own coin: the highest fee of one transaction"),
  },
  { additionalProperties: false },
);

export const Policy = Type.Object(
  {
    $schema: Type.Optional(Type.String()),
    version: Type.Optional(Type.Literal(1)),
    limits: Type.Array(Limit, { description: "Every limit that matches must hold. On a mainnet, one must match" }),
    chains: Type.Optional(Type.Array(ChainName, { description: "The only chains to write to (default: any)" })),
    recipients: addresses("The only addresses to pay (default: any)"),
    contracts: addresses("The only contracts to call or approve (default: on a mainnet, only the swap router)"),
    maxSlippagePercent: Type.Optional(Type.Number({ minimum: 0, maximum: 50, description: "For swaps (default: 3)" })),
    signMessages: Type.Optional(Type.Boolean({ description: "Whether messages may be signed (default: true)" })),
  },
  { additionalProperties: false },
);
