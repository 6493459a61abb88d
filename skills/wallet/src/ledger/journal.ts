// journal.jsonl: every transaction that was signed, written before it is broadcast, and what became of it.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { CommandError, toProblem, writeFileAtomic } from "@clawkit/runtime";
import { appendRecord, flushFolder, readRecords } from "@clawkit/runtime/state";
import type { Address, Hex } from "viem";
import type { Asset } from "../chain/assets.ts";

const VERSION = 1;

/**
 * `replaced`: the nonce was used by a transaction that is not in the journal.
 * `rejected`: every RPC refused it, so its nonce is free again.
 * `no_effect`: it was mined, but the token reported no transfer.
 */
export type State = "pending" | "confirmed" | "reverted" | "no_effect" | "cancelled" | "replaced" | "rejected";

/** One signed transaction. All of a payment's attempts share a nonce, so at most one is ever mined. */
export interface Attempt {
  hash: Hex;
  raw: Hex;
  time: string;
  isCancel?: boolean;
  plan?: string;
  maxFeePerGas: string;
  tip?: string;
  maxCost: string;
  rejected?: boolean;
}

/** What a payment is for. Amounts are decimal strings of the smallest unit. */
export interface Purpose {
  kind: "send" | "contract" | "approve" | "swap";
  chainId: number;
  from: Address;
  nonce: number;
  call: { to: Address; value: string; data: Hex };
  /** The same for two requests that ask for the same thing. */
  digest: string;
  key?: string;
  spends: (Asset & { amount: string; isApproval?: boolean })[];
  recipients: Address[];
  contracts: Address[];
  /** The token transfer that its receipt should show. */
  expects?: Asset & { to: Address };
  summary: string;
  /** Its command's own fields in a reply. */
  fields: object;
}

export interface Receipt {
  block: number;
  gasUsed: string;
  fee: string;
  /** Of the transfer that was expected. */
  received?: string;
}

export interface Payment extends Purpose {
  id: string;
  attempts: [Attempt, ...Attempt[]];
  state: State;
  /** Of the attempt that was mined, or else of the latest. */
  hash: Hex;
  receipt?: Receipt;
  /** When it was last signed or seen waiting, or was mined if that is later. */
  lastActive: string;
  /** A caller has been given its final state. Until then it is unresolved, and may not be made again. */
  told: boolean;
  /** Keys of later requests that were stopped as its duplicates. They must not pay afterwards either. */
  stoppedKeys: string[];
  /** What an RPC said in turning down its latest broadcast. */
  refusal?: string;
}

export type Entry = { id: string; time: string } & (
  | { event: "signed"; attempt: Omit<Attempt, "time">; purpose?: Purpose }
  | { event: "settled"; hash: Hex; state: State; receipt?: Receipt; minedAt?: string }
  | { event: "told" }
  | { event: "stopped"; key: string }
  | { event: "refused"; said?: string }
);

const journalPath = (home: string) => join(home, "journal.jsonl");

/** Brings a payment up to date with a later entry. */
export function apply(payment: Payment, entry: Entry): void {
  if (entry.event === "told") payment.told = true;
  if (entry.event === "stopped") payment.stoppedKeys.push(entry.key);
  if (entry.event === "refused") payment.refusal = entry.said;
  if (entry.event === "signed") {
    payment.attempts.push({ ...entry.attempt, time: entry.time });
    if (payment.state === "pending") Object.assign(payment, { hash: entry.attempt.hash, lastActive: entry.time });
  }
  if (entry.event !== "settled" || payment.receipt) return;
  const { hash, state, receipt, minedAt = "" } = entry;
  if (state === "rejected") {
    for (const attempt of payment.attempts) attempt.rejected ||= attempt.hash === hash;
    const standing = payment.attempts.findLast(({ rejected }) => !rejected);
    if (standing) return void Object.assign(payment, { hash: standing.hash });
  }
  if (state !== payment.state) Object.assign(payment, { hash, state, receipt, told: false });
  if (minedAt > payment.lastActive) payment.lastActive = minedAt;
}

function begin(id: string, time: string, purpose: Purpose, attempt: Omit<Attempt, "time">): Payment {
  return {
    ...purpose,
    id,
    attempts: [{ ...attempt, time }],
    state: "pending",
    hash: attempt.hash,
    lastActive: time,
    told: false,
    stoppedKeys: [],
  };
}

function damaged(home: string): CommandError {
  return new CommandError({
    code: "corrupt_state",
    message: `${journalPath(home)} is damaged, so nothing can be sent. It was left as it is.`,
    hint: "Tell the owner. Do not move it away: it is all that keeps the day's caps, and stops a payment being made twice.",
  });
}

function readEntries(home: string): Entry[] {
  try {
    const [, ...entries] = readRecords<object, Entry>(journalPath(home), VERSION) ?? [];
    return entries;
  } catch (error) {
    throw toProblem(error).code === "corrupt_state" ? damaged(home) : error;
  }
}

/** Oldest first. */
export function readPayments(home: string): Payment[] {
  const payments = new Map<string, Payment>();
  for (const entry of readEntries(home)) {
    const payment = payments.get(entry.id);
    if (payment) apply(payment, entry);
    else if (entry.event === "signed" && entry.purpose)
      payments.set(entry.id, begin(entry.id, entry.time, entry.purpose, entry.attempt));
    // A crash can cut a signature's line short, but then nothing follows from it.
    else throw damaged(home);
  }
  return [...payments.values()];
}

/** Starts a payment, and returns once that is on the disk. The caller holds the lock. */
export function recordNew(home: string, id: string, purpose: Purpose, attempt: Omit<Attempt, "time">): Payment {
  if (!existsSync(journalPath(home))) {
    writeFileAtomic(journalPath(home), `${JSON.stringify({ version: VERSION })}\n`, 0o600);
    flushFolder(home);
  }
  const time = new Date().toISOString();
  appendRecord(journalPath(home), { id, time, event: "signed", purpose, attempt } satisfies Entry);
  return begin(id, time, purpose, attempt);
}

type Change<Each = Entry> = Each extends Entry ? Omit<Each, "id" | "time"> : never;

/** Only a signature must reach the disk. Anything else can be learnt again, and failing now would hide a payment's hash. */
export function record(home: string, payment: Payment, change: Change): void {
  const entry = { id: payment.id, time: new Date().toISOString(), ...change };
  try {
    appendRecord(journalPath(home), entry);
  } catch (error) {
    if (entry.event === "signed") throw error;
  }
  apply(payment, entry);
}
