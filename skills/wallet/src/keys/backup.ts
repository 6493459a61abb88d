// The only two ways out for a key. Neither lets the caller choose a password, or see the key by knowing a flag.
import { existsSync } from "node:fs";
import { loadSigner, masterSecret, openSigner, type Signer, toKeystore } from "@clawkit/keys";
import { privateKeyOf, requireAddress } from "@clawkit/keys/accounts";
import { CommandError, type Context, type Outcome, resolvePath, usageError, writeFileAtomic } from "@clawkit/runtime";

async function showOnTerminal(signer: Signer, { terminal }: Context) {
  if (!terminal)
    throw new CommandError({
      code: "terminal_needed",
      message: "A key is shown only on an interactive terminal.",
      hint: "The owner can run this themselves. Or use --to FILE for an encrypted keystore.",
    });
  // An agent can have a terminal too, so the variable is not enough: the secret must be known.
  const secret = await openSigner(signer, await terminal.askHidden("Type WALLET_SECRET_KEY: "));
  const { address } = requireAddress(secret, signer);
  terminal.show(`\n${secret.value}\n`);
  return { data: { address, keystoreFile: null }, next: "Write it down, then clear the screen." };
}

async function writeKeystore(signer: Signer, path: string, context: Context) {
  const refuseExisting = () => {
    if (existsSync(path)) throw usageError("already_exists", `${path} already exists.`, "Name a new file.");
  };
  refuseExisting();
  const password = masterSecret(context);
  const secret = await openSigner(signer, password);
  const { address } = requireAddress(secret, signer);
  const keystore = await toKeystore(privateKeyOf(secret), address, password);
  refuseExisting();
  writeFileAtomic(path, `${JSON.stringify(keystore, null, 2)}\n`, 0o600);
  return {
    data: { address, keystoreFile: path },
    next: "Its password is WALLET_SECRET_KEY. The owner should keep the two in different places.",
  };
}

export function backUp(
  { wallet, to, show }: { wallet: string; to?: string; show?: boolean },
  context: Context,
): Promise<Outcome<{ address: string; keystoreFile: string | null }>> {
  if (!!to === !!show)
    throw usageError("usage", "Give either --to FILE or --show.", "--to writes an encrypted keystore.");
  const signer = loadSigner(wallet, context);
  return to ? writeKeystore(signer, resolvePath(to, context), context) : showOnTerminal(signer, context);
}
