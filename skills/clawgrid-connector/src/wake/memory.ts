// What has been passed on, so that it wakes nobody twice, and so that a later command knows what the server said of it.

import { readState, withLock, writeState } from "@clawkit/runtime/state";
import { fieldsOf, listOf } from "../fields.ts";
import type { Grid } from "../local/config.ts";
import { isWork, subjectOf, type WakeAction } from "./action.ts";
import type { Decision } from "./decide.ts";
import { isEnding } from "./lines.ts";
import { actionFrom, keyOf, secondsFor } from "./sources.ts";

const MEMORY = "state/passed_on.json";
/** The older connector's list, which other tools may read. */
const PENDING = "state/pending_wake_actions.json";
const PENDING_MS = 30 * 60_000;
const DAY_MS = 86_400_000;
const KEPT_MS = 7 * DAY_MS;

export interface Item {
  action: WakeAction;
  decision: Decision;
}

interface Memo extends Item {
  time: number;
}

const memosOf = ({ home }: Grid) => readState<{ memos: Memo[] }>(home.path(MEMORY), 1)?.memos ?? [];

function recentlyListed({ home }: Grid): unknown[] {
  return listOf(home.cached(PENDING).actions).filter(
    (each) => Date.parse(`${fieldsOf(each)._written_at}`) > Date.now() - PENDING_MS,
  );
}

function rewrite(grid: Grid, drops: (action: WakeAction) => boolean, added: Item[]): Promise<void> {
  const { home, context } = grid;
  return withLock(home.path("state/memory"), context, async () => {
    const now = new Date();
    const memos = memosOf(grid).filter(({ action, time }) => !drops(action) && time > now.getTime() - KEPT_MS);
    writeState(home.path(MEMORY), 1, { memos: [...memos, ...added.map((item) => ({ ...item, time: now.getTime() }))] });
    const listed = recentlyListed(grid).filter((each) => !drops(actionFrom(each)));
    const fresh = added
      .filter(({ decision }) => decision.next)
      .map(({ action }) => ({ ...action, _written_at: now.toISOString() }));
    home.putJson(PENDING, { updated_at: now.toISOString(), actions: [...listed, ...fresh] });
  });
}

export function remember(grid: Grid, items: Item[]): Promise<void> {
  const keys = items.map(({ action }) => keyOf(action));
  const ended = items.flatMap(({ action }) => (isEnding(action.type) && subjectOf(action)) || []);
  return rewrite(grid, (action) => keys.includes(keyOf(action)) || ended.includes(subjectOf(action) ?? ""), items);
}

const OFFERS = ["claim_task", "bid_on_task"];
const SET_ASIDE = "it was set aside";

/** For a task that was refused us, given back or declined. For a day, it is neither offered nor claimed unasked. */
export function setAside(grid: Grid, id: string, kept: Item[] = []): Promise<void> {
  const decision = { category: "auto_proceed", line: null, next: null, reason: SET_ASIDE } as const;
  const offers = OFFERS.map((type) => ({
    action: { type, payload: { task_id: id } },
    decision,
  }));
  return rewrite(grid, (action) => subjectOf(action) === id, [...offers, ...kept]);
}

/** After the owner's no. Work that is already ours stays a question, so that nothing starts it. It says whether there was any. */
export async function decline(grid: Grid, id: string): Promise<boolean> {
  const work = memosOf(grid).filter(({ action }) => isWork(action) && subjectOf(action) === id);
  const questions = work.map(
    ({ action, decision }): Item => ({ action, decision: { ...decision, category: "must_ask_owner" } }),
  );
  await setAside(grid, id, questions);
  return work.length > 0;
}

export const isSetAside = (grid: Grid, id: string) =>
  memosOf(grid).some(
    ({ action, decision, time }) =>
      decision.reason === SET_ASIDE && subjectOf(action) === id && Date.now() - time < DAY_MS,
  );

/** The offers of the last half hour. An older one that is still open is in the server's queue. */
export const recentOffers = (grid: Grid) =>
  recentlyListed(grid)
    .map(actionFrom)
    .filter(({ type }) => type === "claim_task");

/** For when a task or request has been dealt with. If the same comes up again, it is new. */
export async function forget(grid: Grid, id: string, ...types: string[]): Promise<void> {
  const drops = (action: WakeAction) => subjectOf(action) === id && types.includes(action.type);
  if (openActions(grid).some(drops)) await rewrite(grid, drops, []);
}

/** Newest first, with what only the older connector has listed. */
export function openActions(grid: Grid): WakeAction[] {
  const all = [
    ...memosOf(grid)
      .map(({ action }) => action)
      .reverse(),
    ...recentlyListed(grid).map(actionFrom),
  ];
  return all.filter((action, index) => all.findIndex((first) => keyOf(first) === keyOf(action)) === index);
}

export const lastSaidOf = (grid: Grid, id: string, ...types: string[]) =>
  openActions(grid).find((action) => subjectOf(action) === id && types.includes(action.type));

/** Only a command that names the task may go ahead with it. */
export const needsLeave = ({ category }: Decision) => category === "must_ask_owner" || category === "check_condition";

export function awaitsOwner(grid: Grid, id: string): boolean {
  return memosOf(grid).some(
    ({ action, decision }) => subjectOf(action) === id && decision.next && needsLeave(decision),
  );
}

/** Those that are due. Work that nobody finished comes up again when its time has run out, and all else after a day. */
export function notYetPassedOn(grid: Grid, actions: WakeAction[]): WakeAction[] {
  const memos = new Map(memosOf(grid).map((memo) => [keyOf(memo.action), memo]));
  return [...new Map(actions.map((action) => [keyOf(action), action]))].flatMap(([key, action]) => {
    // An offer can come again under another notification's id.
    if (OFFERS.includes(action.type) && isSetAside(grid, subjectOf(action) ?? "")) return [];
    const memo = memos.get(key);
    const quietMs =
      isWork(action) && memo?.decision.category !== "must_ask_owner" ? (secondsFor([action]) + 120) * 1000 : DAY_MS;
    return memo && Date.now() - memo.time < quietMs ? [] : [action];
  });
}
