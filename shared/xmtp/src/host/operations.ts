// What a command may ask of the host. Arguments and results are plain JSON.
import { CommandError, causeOf, oneLine } from "@clawkit/runtime";
import { type Account, identifierOf } from "./account.ts";
import {
  BY_INBOX,
  CONSENTS,
  type Consent,
  type Conversation,
  describeConversation,
  findConversation,
  findGroup,
  NOT_BLOCKED,
  peerAt,
  requireActive,
} from "./conversations.ts";
import type { Inbox, Reader } from "./inbox.ts";
import { base64, describeMessages, type Parcel, parcelsIn } from "./messages.ts";
import { PROTOCOL } from "./wire.ts";

export type Operations = ReturnType<typeof operationsFor>;

/** A person by address, or a conversation by the start of its id. */
export type Target = { address: string } | { id: string };

type Inline = Extract<Parcel, { content: string }>;
type Remote = Exclude<Parcel, Inline>;
export type Content = { text: string } | { inline: Inline } | { remote: Remote[] };

export type GroupChange =
  { add: string[] } | { remove: string[] } | { promote: string } | { demote: string } | { rename: string };

const bytes = (text: string) => Buffer.from(text, "base64");
const inline = (parcel: Inline) => ({ ...parcel, content: bytes(parcel.content) });
const remote = (parcel: Remote) => ({
  contentLength: 0,
  ...parcel,
  secret: bytes(parcel.secret),
  salt: bytes(parcel.salt),
  nonce: bytes(parcel.nonce),
});

async function post(conversation: Conversation, content: Content): Promise<string> {
  try {
    if ("text" in content) return await conversation.sendText(content.text);
    if ("inline" in content) return await conversation.sendAttachment(inline(content.inline));
    const [first, ...others] = content.remote.map(remote);
    return await (first && others.length === 0
      ? conversation.sendRemoteAttachment(first)
      : conversation.sendMultiRemoteAttachment({ attachments: content.remote.map(remote) }));
  } catch (error) {
    throw new CommandError({
      code: "outcome_unknown",
      message: `The network did not confirm the message: ${oneLine(causeOf(error))}`,
      hint: "It may still go out with the next command. Look at the conversation's history before sending it again.",
    });
  }
}

/** `left` fires when the caller's connection closes. */
export function operationsFor(account: Account, inbox: Inbox, left: AbortSignal) {
  const { sdk } = account;

  async function existing(target: Target): Promise<Conversation | undefined> {
    const client = await account.client();
    if ("id" in target) return findConversation(client, target.id);
    const { inboxId } = await peerAt(account, target.address);
    await client.conversations.syncAll(NOT_BLOCKED);
    return client.conversations.getDmByInboxId(inboxId);
  }

  async function setConsent(target: Target, consent: Consent) {
    const client = await account.client();
    const state = CONSENTS.indexOf(consent);
    const conversation = await existing(target);
    const peer =
      "address" in target
        ? (await peerAt(account, target.address)).inboxId
        : conversation && "peerInboxId" in conversation && conversation.peerInboxId;
    if (peer) await client.preferences.setConsentStates([{ entityType: BY_INBOX, entity: peer, state }]);
    conversation?.updateConsentState(state);
  }

  return {
    hello: () => ({ protocol: PROTOCOL, network: account.network, pid: process.pid }),
    installations: account.installations,
    revoke: account.revoke,

    async identity() {
      const { client, database, encrypted } = await account.opened();
      return {
        address: account.address,
        env: account.network.env,
        inboxId: client.inboxId,
        installationId: client.installationId,
        database,
        encrypted,
      };
    },
    peer: (address: string) => peerAt(account, address),
    async canMessage(addresses: string[]) {
      const answers = await (await account.client()).canMessage(addresses.map(identifierOf));
      return addresses.map((address) => ({ address, canMessage: answers.get(address.toLowerCase()) ?? false }));
    },
    setConsent,

    async conversations(query: { groupsOnly: boolean; blocked: boolean; limit: number }) {
      const client = await account.client();
      await client.conversations.syncAll(NOT_BLOCKED);
      const all = await client.conversations.list({
        consentStates: query.blocked ? [2] : NOT_BLOCKED,
        conversationType: query.groupsOnly ? 1 : undefined,
        orderBy: 1,
      });
      return {
        total: all.length,
        conversations: await Promise.all(all.slice(0, query.limit).map((each) => describeConversation(client, each))),
      };
    },
    conversation: async (id: string) =>
      describeConversation(await account.client(), await findConversation(await account.client(), id)),
    async createGroup(inboxIds: string[], options: { name: string; description?: string; open: boolean }) {
      const client = await account.client();
      const settings = {
        groupName: options.name,
        groupDescription: options.description,
        permissions: options.open ? 0 : 1,
      };
      return describeConversation(client, await client.conversations.createGroup(inboxIds, settings));
    },
    async changeGroup(id: string, change: GroupChange) {
      const client = await account.client();
      const group = await findGroup(client, id);
      if ("add" in change) await group.addMembers(change.add);
      else if ("remove" in change) await group.removeMembers(change.remove);
      else if ("promote" in change) await group.addAdmin(change.promote);
      else if ("demote" in change) await group.removeAdmin(change.demote);
      else await group.updateName(change.rename);
      return describeConversation(client, group);
    },

    async send(target: Target, contents: Content[]) {
      const client = await account.client();
      const found = await existing(target);
      const peer = "address" in target ? (await peerAt(account, target.address)).inboxId : "";
      const conversation = requireActive(found ?? (await client.conversations.createDm(peer)));
      // To write to someone is to accept them.
      await setConsent(peer ? target : { id: conversation.id }, "allowed");
      const messageIds: string[] = [];
      for (const content of contents) messageIds.push(await post(conversation, content));
      return { conversationId: conversation.id, messageIds };
    },
    async history(target: Target, limit: number, before: string | null) {
      const conversation = await existing(target);
      const newest =
        (await conversation?.messages({
          limit: limit + 1,
          direction: 1,
          sentBeforeNs: before ? BigInt(before) : undefined,
        })) ?? [];
      return {
        messages: await describeMessages(await account.client(), newest.slice(0, limit).reverse()),
        more: newest.length > limit,
      };
    },
    async parcels(messageId: string) {
      const { conversations } = await account.client();
      await conversations.syncAll(NOT_BLOCKED);
      const message = conversations.getMessageById(messageId);
      return message ? parcelsIn(message) : null;
    },
    encrypt(parcel: Inline) {
      const { payload, secret, salt, nonce, ...rest } = sdk.encryptAttachment(inline(parcel));
      return { ...rest, payload: base64(payload), secret: base64(secret), salt: base64(salt), nonce: base64(nonce) };
    },
    decrypt(payload: string, parcel: Remote): Inline {
      const opened = sdk.decryptAttachment(bytes(payload), remote(parcel));
      return { ...opened, content: base64(opened.content) };
    },

    take: (reader: Reader, limit: number) => inbox.take(reader, limit, left),
    acknowledge: (reader: Reader, ids: string[]) => inbox.acknowledge(reader, ids),
    wait: (mark: number) => inbox.wait(mark, left),
  };
}
