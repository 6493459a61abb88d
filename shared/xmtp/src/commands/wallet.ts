import { defineCommand, defineGuardedCommand, Type } from "@clawkit/runtime";
import type { KeyChange, KeySaved } from "../wallet-file.ts";

const walletFile = () => import("../wallet-file.ts");

const saving = {
  describe: ({ walletPath, existingAddress, newAddress }: KeyChange) =>
    `Replace the key in ${walletPath} (${existingAddress ?? "damaged"}) with ${newAddress ?? "a new one"}.\nMandates and messages for the old address stay with the old key, which is kept as a backup.`,
  formats: {
    text: ({ address, walletPath, backupFile }: KeySaved) =>
      `${address} is in ${walletPath}${backupFile ? `. The old key is in ${backupFile}` : ""}`,
  },
};

export const walletCommands = [
  defineGuardedCommand({
    name: "wallet init",
    summary: "Make the key that is this agent's identity",
    input: Type.Object({}),
    plan: async (_, context) => (await walletFile()).planInit(context),
    ...saving,
  }),
  defineGuardedCommand({
    name: "wallet import",
    summary: "Use an existing key. On a terminal, it asks for one",
    input: Type.Object({
      keyFile: Type.Optional(Type.String({ title: "FILE", description: "A file that holds the key, or - for stdin" })),
      privateKey: Type.Optional(
        Type.String({ title: "HEX", writeOnly: true, description: "The key itself; --key-file is safer" }),
      ),
    }),
    plan: async (input, context) => (await walletFile()).planImport(input, context),
    ...saving,
  }),
  defineCommand({
    name: "wallet info",
    summary: "Show the address, and where its key is",
    effect: "read",
    input: Type.Object({}),
    run: async (_, context) => (await walletFile()).describeWallet(context),
    formats: { text: ({ address, source, walletPath }) => `${address}, from ${walletPath ?? source}` },
  }),
];
