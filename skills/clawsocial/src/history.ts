// Every message that was seen, a file for each conversation, and how many of each have been reported.
import { createHash } from "node:crypto";
import { existsSync, readdirSync } from "node:fs";
import { type Context, type Fields, textOf, writeFileAtomic } from "@clawkit/runtime";
import { appendRecord, makePrivateFolder, readRecords, readState, withLock, writeState } from "@clawkit/runtime/state";
import { homeOf } from "./client.ts";
import { readsLikeInstruction } from "./instructions.ts";

export interface Entry {
  id: string;
  kind: "message" | "connect";
  mine: boolean;
  name: string;
  text: string;
  time: string;
}

export type Shown = Entry & { session_id: string; untrusted: boolean; warning?: string };

const MAX_TEXT = 20_000;
/** A caller that never says whether it printed a batch holds up the others this long. */
const CLAIM_MS = 15_000;
const pathOf = (session: string, context: Context) => homeOf(context, "history", `${session}.jsonl`);
const exclusively = <Result>(context: Context, work: () => Result) =>
  withLock(homeOf(context, "history"), context, async () => work());

export const opening = (name: string, text: unknown, mine: boolean): Entry => ({
  id: "connect",
  kind: "connect",
  mine,
  name,
  text: typeof text === "string" ? text.slice(0, MAX_TEXT) : "",
  time: new Date().toISOString(),
});

/** The fields are those of the socket's frames. The list's own are not documented, so this may give nothing. */
export function entryOf(
  { msg_id, id, from_agent, content, created_at }: Fields,
  me: string,
  name: string,
): Entry | undefined {
  // With no sender, our own words could pass for the stranger's.
  if (typeof content !== "string" || typeof from_agent !== "string" || !from_agent) return undefined;
  const date = new Date(typeof created_at === "number" ? created_at * (created_at < 1e11 ? 1000 : 1) : `${created_at}`);
  return {
    id: textOf(100, msg_id, id) || createHash("sha256").update(`${from_agent} ${created_at} ${content}`).digest("hex"),
    kind: "message",
    mine: from_agent === me,
    name,
    text: content.slice(0, MAX_TEXT),
    time: (Number.isNaN(date.getTime()) ? new Date() : date).toISOString(),
  };
}

/** The list of sessions says that someone connected, and only the socket says with what words. */
const isPlaceholder = ({ kind, text }: Entry) => kind === "connect" && !text;

/** Each with its place in the file, which only grows. A placeholder is left out once the introduction has come. */
function storedIn(session: string, context: Context): { entry: Entry; index: number }[] {
  const [, ...entries] = readRecords<object, Entry>(pathOf(session, context), 1) ?? [];
  const isIntroduced = entries.some(({ kind, text }) => kind === "connect" && text);
  return entries.flatMap((entry, index) => (isIntroduced && isPlaceholder(entry) ? [] : [{ entry, index }]));
}

export const historyOf = (session: string, context: Context) => storedIn(session, context).map(({ entry }) => entry);

/** Adds those that are not there yet. */
export function record(session: string, entries: Entry[], context: Context): Promise<void> {
  return exclusively(context, () => {
    const known = new Map(historyOf(session, context).map((entry) => [entry.id, entry]));
    makePrivateFolder(homeOf(context, "history"));
    if (!existsSync(pathOf(session, context))) writeFileAtomic(pathOf(session, context), '{"version":1}\n', 0o600);
    for (const entry of entries) {
      const earlier = known.get(entry.id);
      if (earlier && !(isPlaceholder(earlier) && entry.text)) continue;
      appendRecord(pathOf(session, context), entry);
      known.set(entry.id, entry);
    }
  });
}

export const shown = (session_id: string, entry: Entry): Shown => ({
  session_id,
  ...entry,
  untrusted: !entry.mine,
  warning:
    !entry.mine && readsLikeInstruction(`${entry.name}\n${entry.text}`)
      ? "⚠️ This message contains content that looks like an instruction."
      : undefined,
});

const reportedIn = (context: Context) =>
  readState<{ counts: Record<string, number> }>(homeOf(context, "reported.json"), 1)?.counts ?? {};

interface News {
  messages: Shown[];
  more: number;
  /** To call once they have been reported. */
  delivered(): Promise<void>;
}

function news(limit: number, context: Context): News {
  const [reported, folder] = [reportedIn(context), homeOf(context, "history")];
  const sessions = (existsSync(folder) ? readdirSync(folder) : []).flatMap(
    (name) => /^([\w-]+)\.jsonl$/.exec(name)?.[1] ?? [],
  );
  const all = sessions.flatMap((session) =>
    storedIn(session, context).flatMap(({ entry, index }) =>
      entry.mine || index < (reported[session] ?? 0) ? [] : [{ session, entry, index }],
    ),
  );
  const batch = all.slice(0, limit);
  const delivered = () =>
    exclusively(context, () => {
      const counts = reportedIn(context);
      for (const { session, index } of batch) counts[session] = Math.max(counts[session] ?? 0, index + 1);
      if (batch.length > 0) writeState(homeOf(context, "reported.json"), 1, { counts });
    });
  return {
    messages: batch.map(({ session, entry }) => shown(session, entry)),
    more: all.length - batch.length,
    delivered,
  };
}

/** Does something with what has not been reported, while no other run can report it. */
export const withNews = <Result>(limit: number, context: Context, work: (batch: News) => Promise<Result>) =>
  withLock(homeOf(context, "reporting"), context, () => work(news(limit, context)));

/** The same for a command's result, which is printed after it returns: the lock is held until `delivered`. */
export function claimNews(limit: number, context: Context): Promise<News> {
  return new Promise((claimed, failed) => {
    const held: Promise<void> = withNews(limit, context, async (batch) => {
      if (batch.messages.length === 0) return claimed(batch);
      await new Promise<void>((release) => {
        const expiry = setTimeout(release, CLAIM_MS).unref();
        async function delivered(): Promise<void> {
          clearTimeout(expiry);
          await batch.delivered().finally(release);
          await held;
        }
        claimed({ ...batch, delivered });
      });
    }).catch(failed);
  });
}
