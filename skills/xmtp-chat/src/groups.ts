import { sameAddress } from "@clawkit/keys/addresses";
import { CommandError, type Context, type Plan, usageError } from "@clawkit/runtime";
import { type Environment, type GroupChange, type Operations, withXmtp, type Xmtp } from "@clawkit/xmtp";
import { addressIn } from "./people.ts";

export type Group = Awaited<ReturnType<Operations["conversation"]>>;
export type Verb = "add" | "remove" | "promote" | "demote";

export interface GroupPreview {
  verb: Verb | "create";
  name: string | null;
  addresses: string[];
  strangers: string[];
}

/** All must be on XMTP: the SDK would otherwise leave some out, or refuse without saying whom. */
async function peersAt(xmtp: Xmtp, written: string[]) {
  const peers = await Promise.all([...new Set(written.map(addressIn))].map((address) => xmtp.call("peer", address)));
  const blocked = peers.find(({ consent }) => consent === "blocked");
  if (blocked)
    throw new CommandError({
      code: "blocked",
      message: `${blocked.address} is blocked.`,
      hint: "Leave it out, or `allow` it first.",
    });
  return peers.filter(({ isSelf }) => !isSelf);
}

export async function groupToChange(xmtp: Xmtp, id: string, verb: Verb | "rename"): Promise<Group> {
  const group = await xmtp.call("conversation", id);
  if (!group.rights)
    throw usageError("usage", `${group.id} is a direct conversation, not a group.`, "Run `group list`.");
  if (group.rights[verb]) return group;
  throw new CommandError({
    code: group.active ? "forbidden" : "not_a_member",
    message: group.active
      ? `That group does not let this identity ${verb}.`
      : "This identity was removed from that group.",
    hint: "Ask its owner or an admin.",
  });
}

const previewOf = (
  verb: GroupPreview["verb"],
  name: string | null,
  peers: { address: string; consent: string }[],
): GroupPreview => ({
  verb,
  name,
  addresses: peers.map(({ address }) => address),
  strangers: peers.filter(({ consent }) => consent !== "allowed").map(({ address }) => address),
});

export async function planGroup(
  {
    name,
    description,
    members = [],
    open = false,
    env,
  }: { name: string; description?: string; members?: string[]; open?: boolean; env?: Environment },
  context: Context,
): Promise<Plan<GroupPreview, Group>> {
  const peers = await withXmtp(env, context, (xmtp) => peersAt(xmtp, members));
  const preview = previewOf("create", name, peers);
  const inboxIds = peers.map(({ inboxId }) => inboxId);
  return {
    preview,
    // In an open group, any member could bring in a stranger.
    harmless: preview.strangers.length === 0 && !open,
    run: async () => ({
      data: await withXmtp(env, context, (xmtp) => xmtp.call("createGroup", inboxIds, { name, description, open })),
    }),
  };
}

export function planMembership(
  verb: Verb,
  input: { group: string; members: string[]; env?: Environment },
  context: Context,
): Promise<Plan<GroupPreview, Group>> {
  return withXmtp(input.env, context, async (xmtp) => {
    const group = await groupToChange(xmtp, input.group, verb);
    const memberAt = (address: string) => {
      const member = group.members.find((each) => sameAddress(each.address, address));
      if (member && !member.isSelf) return { ...member, address };
      throw usageError(
        "not_found",
        `${address} is ${member ? "this identity itself" : "not in that group"}.`,
        "Run `group members`.",
      );
    };
    const peers =
      verb === "add" ? await peersAt(xmtp, input.members) : [...new Set(input.members.map(addressIn))].map(memberAt);
    const inboxIds = peers.map(({ inboxId }) => inboxId);
    const changes: GroupChange[] =
      verb === "add"
        ? [{ add: inboxIds }]
        : verb === "remove"
          ? [{ remove: inboxIds }]
          : inboxIds.map((id) => (verb === "promote" ? { promote: id } : { demote: id }));
    return {
      preview: previewOf(verb, group.name, peers),
      basis: [group.id, changes],
      run: () =>
        withXmtp(input.env, context, async (session) => {
          let data = group;
          for (const change of changes) data = await session.call("changeGroup", group.id, change);
          return { data };
        }),
    };
  });
}
