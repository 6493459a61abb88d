import { CommandError, oneLine, usageError } from "@clawkit/runtime";
import type { Client, Dm, Group } from "@xmtp/node-sdk";
import { getAddress, isAddress } from "viem";
import { type Account, identifierOf } from "./account.ts";

// In the order of the SDK's enums, which cannot be imported as values.
export const CONSENTS = ["unknown", "allowed", "blocked"] as const;
const ROLES = ["member", "admin", "owner"] as const;
export const BY_INBOX = 1;
export const NOT_BLOCKED = [0, 1];

export type Conversation = Dm | Group;
export type Consent = (typeof CONSENTS)[number];

export const isGroup = (conversation: Conversation): conversation is Group => "updateName" in conversation;

export const addressesIn = (identifiers: { identifier: string }[]) =>
  identifiers.flatMap(({ identifier }) => (isAddress(identifier) ? [getAddress(identifier)] : []));

export const consentOf = async (client: Client, inboxId: string): Promise<Consent> =>
  CONSENTS[await client.preferences.getConsentState(BY_INBOX, inboxId)];

export async function peerAt(account: Account, address: string) {
  const client = await account.client();
  const inboxId = await client.fetchInboxIdByIdentifier(identifierOf(address));
  if (inboxId)
    return { address, inboxId, consent: await consentOf(client, inboxId), isSelf: inboxId === client.inboxId };
  const { env } = account.network;
  throw new CommandError({
    code: "peer_not_on_xmtp",
    message: `${address} has never joined XMTP's ${env} network, so it cannot be messaged.`,
    hint: `Check the address and --env. The peer joins by running any XMTP client once, such as \`wachai xmtp receive --once --env ${env}\`.`,
  });
}

/** By the start of its id. Never by name, which any member may have chosen. It is brought up to date. */
export async function findConversation(client: Client, start: string): Promise<Conversation> {
  await client.conversations.sync();
  const all = await client.conversations.list({ consentStates: [0, 1, 2], includeDuplicateDms: true });
  const [found, ...others] = all.filter(({ id }) => id.startsWith(start));
  if (!found)
    throw new CommandError({
      code: "not_found",
      message: `There is no conversation ${oneLine(start, 64)}.`,
      hint: "Run `conversations` for their ids.",
    });
  if (others.length > 0)
    throw usageError("ambiguous", `Several conversations start with ${start}.`, "Give more of the id.");
  if (found.isActive && NOT_BLOCKED.includes(found.consentState())) await found.sync();
  return found;
}

export function requireActive<Found extends Conversation>(conversation: Found): Found {
  if (conversation.isActive) return conversation;
  throw new CommandError({
    code: "not_a_member",
    message: `This identity was removed from ${conversation.id}.`,
    hint: "Its earlier messages can still be read with `history`.",
  });
}

export async function findGroup(client: Client, start: string): Promise<Group> {
  const found = await findConversation(client, start);
  if (isGroup(found)) return requireActive(found);
  throw usageError("usage", `${found.id} is a direct conversation, not a group.`, "Run `group list`.");
}

/** What this identity may change. The network would refuse the rest, but the SDK does not say why. */
function rightsIn(group: Group, inboxId: string) {
  const rules = group.permissions().policySet;
  const isOwner = group.isSuperAdmin(inboxId);
  const may = (rule: number) =>
    group.isActive && [true, false, isOwner || group.isAdmin(inboxId), isOwner][rule] !== false;
  return {
    add: may(rules.addMemberPolicy),
    remove: may(rules.removeMemberPolicy),
    promote: may(rules.addAdminPolicy),
    demote: may(rules.removeAdminPolicy),
    rename: may(rules.updateGroupNamePolicy),
  };
}

export async function describeConversation(client: Client, conversation: Conversation) {
  const members = (await conversation.members()).map(
    ({ inboxId, accountIdentifiers, permissionLevel, consentState }) => ({
      inboxId,
      address: addressesIn(accountIdentifiers)[0] ?? null,
      role: ROLES[permissionLevel],
      consent: CONSENTS[consentState],
      isSelf: inboxId === client.inboxId,
    }),
  );
  return {
    id: conversation.id,
    kind: isGroup(conversation) ? ("group" as const) : ("dm" as const),
    name: isGroup(conversation) ? conversation.name : null,
    active: conversation.isActive,
    rights: isGroup(conversation) ? rightsIn(conversation, client.inboxId) : null,
    consent: CONSENTS[conversation.consentState()],
    createdAt: conversation.createdAt.toISOString(),
    addedBy: members.find(({ inboxId }) => inboxId === conversation.addedByInboxId)?.address ?? null,
    members: members.sort((a, b) => a.inboxId.localeCompare(b.inboxId)),
  };
}
