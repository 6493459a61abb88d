import { Choice, defineCommand, defineGuardedCommand, Type, table } from "@clawkit/runtime";
import type { Replacing, Stored } from "../keys/store.ts";
import { replacingText, signingText, storedText } from "../text.ts";
import { engine, wallet } from "./options.ts";

const overwrite = Type.Optional(Type.Boolean({ description: "Replace an existing wallet at once. A backup is kept" }));

const storing = {
  describe: (preview: Replacing) => replacingText(preview),
  formats: { text: (stored: Stored) => storedText(stored) },
};

export const generateWallet = defineGuardedCommand({
  name: "generate-wallet",
  summary: "Make a new wallet",
  input: Type.Object({
    method: Choice(["private-key", "seed-phrase"], { default: "private-key", description: "The kind of secret" }),
    wallet,
    overwrite,
  }),
  confirmedBy: "overwrite",
  plan: async ({ method, wallet }, context) =>
    (await engine()).planGenerate(method === "seed-phrase" ? "seed_phrase" : "private_key", wallet, context),
  ...storing,
});

export const setup = defineGuardedCommand({
  name: "setup",
  summary: "The same as generate-wallet",
  input: Type.Object({ wallet, force: overwrite }),
  confirmedBy: "force",
  plan: async ({ wallet }, context) => (await engine()).planGenerate("private_key", wallet, context),
  ...storing,
});

export const importWallet = defineGuardedCommand({
  name: "import-wallet",
  summary: "Bring in an existing key. On a terminal, it asks for one",
  input: Type.Object({
    from: Type.Optional(
      Type.String({
        title: "PATH",
        description:
          "An old wallet/ folder, ~/.evm-wallet.json, a keystore, or a file with a phrase or key; - for stdin",
      }),
    ),
    passwordFile: Type.Optional(
      Type.String({ title: "FILE", description: "Holds the password of that file, if it is not WALLET_SECRET_KEY" }),
    ),
    seedPhrase: Type.Optional(
      Type.String({ title: "WORDS", writeOnly: true, description: "The phrase itself; --from is safer" }),
    ),
    privateKey: Type.Optional(
      Type.String({ title: "HEX", writeOnly: true, description: "The key itself; --from is safer" }),
    ),
    wallet,
    overwrite,
  }),
  confirmedBy: "overwrite",
  plan: async (input, context) => (await engine()).planImport(input, input.wallet, context),
  ...storing,
});

export const wallets = defineCommand({
  name: "wallets",
  summary: "List the wallets and their addresses",
  effect: "read",
  input: Type.Object({}),
  run: async (_, context) => (await import("../keys/list.ts")).listWallets(context),
  formats: {
    text: ({ wallets }) =>
      table(wallets.map(({ name, address, note }) => [name, address ?? "", note ?? ""])) || "There is no wallet yet.",
  },
});

export const backup = defineCommand({
  name: "backup",
  summary: "Back up a key, to an encrypted keystore or on the owner's terminal",
  effect: "write",
  input: Type.Object({
    to: Type.Optional(
      Type.String({ title: "FILE", description: "A new keystore file, whose password is WALLET_SECRET_KEY" }),
    ),
    show: Type.Optional(
      Type.Boolean({ description: "Show the phrase or key, to someone at a terminal who types that secret" }),
    ),
    wallet,
  }),
  run: async (input, context) => (await engine()).backUp(input, context),
  formats: {
    text: ({ address, keystoreFile }) => (keystoreFile ? `Backed up ${address} to ${keystoreFile}` : address),
  },
});

export const signMessages = defineGuardedCommand({
  name: "sign-messages",
  summary: "Sign a text (EIP-191)",
  input: Type.Object({
    message: Type.Optional(Type.String({ title: "TEXT", description: "Spaces around it are dropped" })),
    messageFile: Type.Optional(Type.String({ title: "FILE", description: "The same, from a file; - for stdin" })),
    wallet,
  }),
  plan: async (input, context) => (await engine()).planSignature(input, context),
  describe: signingText,
  formats: { text: ({ signature }: { signature: string }) => signature },
});
