// Hands each new message to each reader once. The database is the source; a stream only says when to look,
// because the SDK's streams skip what arrives during a gap.
import { EventEmitter, once } from "node:events";
import { join } from "node:path";
import { readState, writeState } from "@clawkit/runtime/state";
import type { DecodedMessage } from "@xmtp/node-sdk";
import type { Account } from "./account.ts";
import { consentOf, isGroup, NOT_BLOCKED } from "./conversations.ts";
import { describeMessages } from "./messages.ts";

/** How far the clock may be set back without a message being missed. */
const MARGIN_MS = 3_600_000;
/** Look this often even if the stream says nothing. */
const LOOK_EVERY_MS = 30_000;
const RESTREAM_MS = 2000;

export type Reader = "mandates" | "chat";
export type Inbox = ReturnType<typeof createInbox>;

interface Progress {
  /** All that was stored before this time has been delivered. */
  since: number;
  /** When each later one was. */
  seen: Record<string, number>;
}

export function createInbox(account: Account, folder: string) {
  const pathOf = (reader: Reader) => join(folder, `delivered-${reader}.json`);
  const progressOf = (reader: Reader) => readState<Progress>(pathOf(reader), 1) ?? { since: 0, seen: {} };
  /** Messages that a caller has been given and has not yet acknowledged. If it leaves, they are new again. */
  const lent = new Map<string, AbortSignal>();
  const news = new EventEmitter().setMaxListeners(0);
  let arrivals = 0;
  let streaming: Promise<unknown> | undefined;

  async function storedSince(time: number): Promise<DecodedMessage[]> {
    const client = await account.client();
    const insertedAfterNs = BigInt(Math.max(0, time)) * 1_000_000n;
    const found = new Map<string, DecodedMessage>();
    for (const conversation of await client.conversations.list({ consentStates: NOT_BLOCKED })) {
      for (const message of await conversation.messages({ insertedAfterNs, excludeSenderInboxIds: [client.inboxId] })) {
        const { typeId } = message.contentType;
        const isNoise = typeId === "readReceipt" || (typeId === "group_updated" && !isGroup(conversation));
        if (!isNoise) found.set(message.id, message);
      }
    }
    return [...found.values()].sort((a, b) => Number(a.sentAtNs - b.sentAtNs));
  }

  function acknowledge(reader: Reader, ids: string[], since = 0): void {
    const progress = progressOf(reader);
    const start = Math.max(progress.since, since);
    const kept = Object.entries(progress.seen).filter(([, time]) => time > start - 2 * MARGIN_MS);
    writeState(pathOf(reader), 1, {
      ...progress,
      since: start,
      seen: Object.fromEntries([...kept, ...ids.map((id) => [id, Date.now()])]),
    });
    for (const id of ids) lent.delete(`${reader} ${id}`);
  }

  async function take(reader: Reader, limit: number, left: AbortSignal) {
    const client = await account.client();
    const mark = arrivals;
    await client.conversations.syncAll(NOT_BLOCKED);
    const lookedAt = Date.now();
    const stored = await storedSince(progressOf(reader).since - MARGIN_MS);
    const blocked = new Set<string>();
    for (const sender of new Set(stored.map(({ senderInboxId }) => senderInboxId)))
      if ((await consentOf(client, sender)) === "blocked") blocked.add(sender);

    // From here to the lending there is no pause, so two callers cannot take the same message.
    const { seen, since } = progressOf(reader);
    const fresh = stored.filter(({ id, senderInboxId }) => !(id in seen) && !blocked.has(senderInboxId));
    if (fresh.length === 0 && lookedAt > since + MARGIN_MS) acknowledge(reader, [], lookedAt);
    const free = fresh.filter(({ id }) => lent.get(`${reader} ${id}`)?.aborted !== false);
    const taken = free.slice(0, limit);
    for (const { id } of taken) lent.set(`${reader} ${id}`, left);
    return { messages: await describeMessages(client, taken), more: free.length - taken.length, mark };
  }

  /** Returns when something may have come since the `take` that gave this mark. */
  async function wait(mark: number, left: AbortSignal): Promise<void> {
    const client = await account.client();
    const ring = () => void news.emit("news", ++arrivals);
    streaming =
      streaming ??
      client.conversations
        .streamAllMessages({
          consentStates: NOT_BLOCKED,
          retryAttempts: Number.MAX_SAFE_INTEGER,
          retryDelay: RESTREAM_MS,
          onRestart: ring,
        })
        .then(async (stream) => {
          // Something may have come between the last look and the stream's start.
          ring();
          for await (const _ of stream) ring();
        })
        .catch(() => {})
        .finally(() => {
          streaming = undefined;
        });
    if (arrivals !== mark || left.aborted) return;
    const giveUp = () => news.emit("news");
    const timer = setTimeout(giveUp, LOOK_EVERY_MS);
    left.addEventListener("abort", giveUp);
    await once(news, "news");
    clearTimeout(timer);
    left.removeEventListener("abort", giveUp);
  }

  return { take, acknowledge, wait };
}
