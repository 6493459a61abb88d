// The SDK's messages, as plain JSON.
import type {
  Attachment,
  Client,
  DecodedMessage,
  EnrichedReply,
  GroupUpdated,
  MultiRemoteAttachment,
  Reaction,
  RemoteAttachment,
} from "@xmtp/node-sdk";
import { addressesIn, type Consent, consentOf } from "./conversations.ts";

/** An attachment with its bytes in base64, or with all that is needed to fetch and open it. */
export type Parcel =
  | { filename?: string; mimeType: string; content: string }
  | {
      filename?: string;
      url: string;
      scheme: string;
      contentDigest: string;
      contentLength?: number;
      secret: string;
      salt: string;
      nonce: string;
    };

export interface Message {
  id: string;
  conversationId: string;
  sentAt: string;
  /** To page by. */
  sentAtNs: string;
  from: string;
  /** Every address of the sender's inbox. */
  senderAddresses: string[];
  senderConsent: Consent;
  isOwn: boolean;
  type: string;
  text: string;
  attachments: { filename: string | null; bytes: number | null; remote: boolean }[];
}

export const base64 = (bytes: Uint8Array) => Buffer.from(bytes).toString("base64");

function attachmentsIn({
  contentType,
  content,
}: DecodedMessage): (Attachment | Omit<RemoteAttachment, "contentLength">)[] {
  if (contentType.authorityId !== "xmtp.org" || !content) return [];
  if (contentType.typeId === "multiRemoteStaticAttachment") return (content as MultiRemoteAttachment).attachments;
  return ["attachment", "remoteStaticAttachment"].includes(contentType.typeId) ? [content as Attachment] : [];
}

export function parcelsIn(message: DecodedMessage): Parcel[] {
  return attachmentsIn(message).map((each) =>
    "content" in each
      ? { ...each, content: base64(each.content) }
      : { ...each, secret: base64(each.secret), salt: base64(each.salt), nonce: base64(each.nonce) },
  );
}

type Addresses = (inboxId: string) => Promise<string[]>;

async function changesIn(update: GroupUpdated, addressesOf: Addresses): Promise<string> {
  const lists = {
    added: update.addedInboxes,
    removed: update.removedInboxes,
    "saw leave": update.leftInboxes,
    promoted: update.addedAdminInboxes,
    demoted: update.removedAdminInboxes,
  };
  const changes = update.metadataFieldChanges.map(
    ({ fieldName, newValue }) => `set ${fieldName} to ${JSON.stringify(newValue ?? "")}`,
  );
  for (const [verb, inboxes] of Object.entries(lists))
    for (const { inboxId } of inboxes) changes.push(`${verb} ${(await addressesOf(inboxId))[0] ?? inboxId}`);
  return changes.join(", ");
}

async function textIn({ contentType, content, fallback }: DecodedMessage, addressesOf: Addresses): Promise<string> {
  if (typeof content === "string") return content;
  const type = content && contentType.authorityId === "xmtp.org" && contentType.typeId;
  if (type === "group_updated") return changesIn(content as GroupUpdated, addressesOf);
  const inner = (type === "reply" || type === "reaction") && (content as EnrichedReply | Reaction).content;
  return typeof inner === "string" ? inner : (fallback ?? "");
}

export async function describeMessages(client: Client, messages: DecodedMessage[]): Promise<Message[]> {
  const known = new Map<string, string[]>();
  const addressesOf: Addresses = async (inboxId) => {
    const states = known.has(inboxId) ? [] : await client.preferences.getInboxStates([inboxId]);
    for (const { identifiers } of states) known.set(inboxId, addressesIn(identifiers));
    return known.get(inboxId) ?? [];
  };
  const described: Message[] = [];
  for (const message of messages) {
    const { id, conversationId, senderInboxId: sender, contentType } = message;
    const senderAddresses = await addressesOf(sender);
    const attachments = attachmentsIn(message).map((each) => ({
      filename: each.filename ?? null,
      bytes: "content" in each ? each.content.length : ((each as RemoteAttachment).contentLength ?? null),
      remote: !("content" in each),
    }));
    described.push({
      id,
      conversationId,
      sentAt: message.sentAt.toISOString(),
      sentAtNs: String(message.sentAtNs),
      from: senderAddresses[0] ?? sender,
      senderAddresses,
      senderConsent: await consentOf(client, sender),
      isOwn: sender === client.inboxId,
      type:
        attachments.length > 0 ? "attachment" : contentType.authorityId === "xmtp.org" ? contentType.typeId : "unknown",
      text: attachments.length > 0 ? "" : await textIn(message, addressesOf),
      attachments,
    });
  }
  return described;
}
