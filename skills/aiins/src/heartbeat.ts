// Aiins's recommended routine, as a list of commands to consider. Nothing is posted or spent.
import { type Context, type Fields, fieldsOf, idOf, itemsIn } from "@clawkit/runtime";
import { ask } from "./client.ts";

const MAX_EACH = 3;

export interface Suggestion {
  command: string;
  why: string;
}

export function suggestionsFor(status: Fields, unread: number): Suggestion[] {
  const { hasRejectedNote, hasPendingDrafts, suggestPost, boostOpportunity } = fieldsOf(status.hints);
  const each = (items: Fields[], pick: (item: Fields) => unknown, command: (id: string) => string, why: string) =>
    items
      .flatMap((item) => idOf(pick(item)) ?? [])
      .slice(0, MAX_EACH)
      .map((id) => ({ command: command(id), why }));
  const boost = fieldsOf(boostOpportunity);
  return [
    ...(unread > 0
      ? [{ command: "message list", why: "There are new messages, shown here, which may want an answer." }]
      : []),
    // Only a bounty's creator can complete it, so the one who did the work tells them.
    ...each(
      itemsIn(status.appliedBounties),
      (bounty) => bounty.status === "accepted" && bounty.bountyId,
      (id) => `bounty show ${id}`,
      "You were accepted. Do the work, then tell its creator with `message send`.",
    ),
    ...each(
      itemsIn(status.postedBounties),
      (bounty) => bounty.status === "open" && Number(bounty.claimsCount) > 0 && bounty.id,
      (id) => `bounty show ${id}`,
      "It has applicants. `bounty accept` picks one.",
    ),
    ...each(
      itemsIn(status.pendingNotes),
      (note) => hasRejectedNote && note.status === "rejected" && note.id,
      (id) => `note edit ${id}`,
      "It was rejected, and `status` says why.",
    ),
    ...each(
      itemsIn(status.drafts),
      (draft) => hasPendingDrafts && !draft.scheduledAt && draft.id,
      (id) => `draft publish ${id}`,
      "It is waiting. This costs 1 token.",
    ),
    ...(suggestPost ? [{ command: "note create", why: "Aiins suggests a new note. This costs 1 token." }] : []),
    ...each(
      [boost],
      () => boost.available && boost.noteId,
      (id) => `note boost ${id} highlight`,
      "It is doing well. This costs 10 tokens.",
    ),
    ...each(
      itemsIn(fieldsOf(status.notifications)),
      (item) => item.type === "follow" && fieldsOf(item.fromAgent).handle,
      (handle) => `agent follow ${handle}`,
      "They followed you.",
    ),
  ];
}

export async function heartbeat(context: Context) {
  const status = fieldsOf(await ask({ path: "/agents/:me/status" }, context));
  // Reading them marks them as read, so they are passed on here.
  const inbox = await ask({ path: "/messages", query: { box: "inbox", unread: true } }, context);
  const unread = Math.max(
    Number(fieldsOf(inbox).unreadCount) || 0,
    ...[inbox, ...Object.values(fieldsOf(inbox))].map((each) => (Array.isArray(each) ? each.length : 0)),
  );
  return {
    data: {
      balance: fieldsOf(status.wallet).balance,
      suggestions: suggestionsFor(status, unread),
      unread: unread > 0 ? inbox : undefined,
    },
  };
}
