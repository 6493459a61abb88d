import { loadSigner } from "@clawkit/keys";
import { unlock } from "@clawkit/keys/accounts";
import { type Context, type Plan, usageError } from "@clawkit/runtime";
import { readShareableText } from "@clawkit/runtime/shareable";
import { getAddress } from "viem";
import { refusal } from "../policy/enforce.ts";
import { loadPolicy } from "../policy/policy.ts";

interface Message {
  address: string;
  message: string;
}

/** An EIP-191 signature, which no chain takes for a transaction. */
export async function planSignature(
  input: { wallet: string; message?: string; messageFile?: string },
  context: Context,
): Promise<Plan<Message, Message & { signature: string }>> {
  const { messageFile: file } = input;
  const message = (file ? readShareableText(file, context) : input.message)?.trim();
  if (!message || (file && input.message !== undefined))
    throw usageError("usage", "Give a message that is not empty, in one way.", "Use --message or --message-file.");
  const signer = loadSigner(input.wallet, context);
  const policy = await loadPolicy(context);
  if (!policy.signMessages) throw refusal(policy, "not_allowed", 'Its "signMessages" is false.');
  const preview = { address: getAddress(signer.address), message };
  return {
    preview,
    run: async () => ({
      data: { ...preview, signature: await (await unlock(signer, context)).signMessage({ message }) },
      next: "Give the signature only to whoever asked for it.",
    }),
  };
}
