import { CommandError, type Context, type Plan, usageError } from "@clawkit/runtime";
import { readShareableText } from "@clawkit/runtime/shareable";
import { type Environment, loadConfig, withXmtp } from "@clawkit/xmtp";
import { type Enclosure, packUp, readEnclosures, storageFor } from "./files/upload.ts";
import { type Audience, audienceOf, targetIn } from "./people.ts";

const MAX_TEXT_BYTES = 500_000;

interface Outgoing {
  to: string;
  text?: string;
  textFile?: string;
  attach?: string[];
  remote?: boolean;
  env?: Environment;
}

export interface Draft extends Audience {
  text: string;
  files: Omit<Enclosure, "content">[];
  /** Where the encrypted files go, unless they travel in the message. */
  storage: string | null;
}

export interface Sent {
  conversationId: string;
  messageIds: string[];
}

function textIn({ text, textFile, attach }: Outgoing, context: Context): string {
  if (text !== undefined && textFile)
    throw usageError("usage", "A text and --text-file cannot be combined.", "Leave one out.");
  const written = textFile ? readShareableText(textFile, context).replaceAll("\r\n", "\n").trimEnd() : (text ?? "");
  if (!written.trim() && !attach?.length)
    throw usageError("usage", "There is nothing to send.", "Give a text, --text-file or --attach.");
  if (Buffer.byteLength(written) > MAX_TEXT_BYTES)
    throw usageError("usage", "The text is over 500 kB.", "Send it with --attach.");
  return written;
}

/** Text to someone who is allowed goes at once. A stranger, or any file, needs the owner. */
export async function planMessage(input: Outgoing, context: Context): Promise<Plan<Draft, Sent>> {
  const [target, text, config] = [targetIn(input.to), textIn(input, context), await loadConfig(context)];
  const enclosures = readEnclosures(input.attach ?? [], config, context);
  const storage = storageFor(enclosures, input.remote, config, context);
  const audience = await withXmtp(input.env, context, (xmtp) => audienceOf(xmtp, target));
  if (audience.consent === "blocked")
    throw new CommandError({
      code: "blocked",
      message: "That conversation is blocked.",
      hint: "If the owner wants it back, run `allow`.",
    });
  if (!audience.active)
    throw new CommandError({
      code: "not_a_member",
      message: "This identity was removed from that group.",
      hint: "Its earlier messages can still be read with `history`.",
    });
  return {
    preview: {
      ...audience,
      text,
      files: enclosures.map(({ content: _, ...file }) => file),
      storage: storage ? new URL(storage.uploadUrl).origin : null,
    },
    harmless: audience.consent === "allowed" && enclosures.length === 0,
    run: () =>
      withXmtp(input.env, context, async (xmtp) => {
        const contents = [...(await packUp(xmtp, enclosures, storage, context)), ...(text.trim() ? [{ text }] : [])];
        return { data: await xmtp.call("send", audience.target, contents) };
      }),
  };
}
