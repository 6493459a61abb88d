import { type Context, Type } from "@clawkit/runtime";

export const engine = () => import("../signing.ts");

const WALLET = { title: "NAME", description: "Which wallet" };
export const wallet = Type.String({ ...WALLET, default: "default" });
export const someWallet = Type.Optional(
  Type.String({ ...WALLET, description: "Which wallet, if not the default one" }),
);

export const namedChain = Type.String({ title: "CHAIN", description: "A name, such as base, or an id" });
export const chain = Type.Optional({
  ...namedChain,
  description: `${namedChain.description} (default: the config's current one)`,
});

export const token = Type.Optional(
  Type.String({
    title: "TOKEN",
    description: "An ERC-20's address, or a built-in symbol such as USDC (default: the chain's coin)",
  }),
);

export const amount = Type.String({ description: "In whole units, such as 0.25" });

export const timeout = (seconds: number) =>
  Type.Integer({
    title: "SECONDS",
    minimum: 0,
    maximum: 3600,
    default: seconds,
    description: "How long to wait for the receipt",
  });

export const broadcasting = {
  confirmMainnet: Type.Optional(Type.Boolean({ description: "Needed on any chain that is not a known testnet" })),
  timeout: timeout(90),
};

export const paying = {
  wallet: someWallet,
  idempotencyKey: Type.Optional(
    Type.String({
      title: "KEY",
      minLength: 1,
      maxLength: 200,
      description: "Names this payment, such as its invoice. Repeating it never pays again",
    }),
  ),
  ...broadcasting,
};

/** What every command that broadcasts shares. */
export const broadcaster = {
  lateInputs: Object.keys(broadcasting),
  recall: async (plan: string, context: Context) => (await engine()).recallPlan(plan, context),
};
