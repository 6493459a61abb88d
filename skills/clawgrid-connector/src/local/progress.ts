// The day's figures, and each task's log.
import { appendRecord, makePrivateFolder } from "@clawkit/runtime/state";
import { type Fields, fieldsOf, listOf, textOf } from "../fields.ts";
import type { Home } from "./home.ts";

const RUNTIME = "state/runtime.json";

/** The counts start again at midnight UTC. */
export function readProgress(home: Home): Fields {
  const [stored, today] = [home.cached(RUNTIME), new Date().toISOString().slice(0, 10)];
  return stored.today === today
    ? stored
    : {
        ...stored,
        today,
        tasks_completed_today: 0,
        earned_today_usd: "0",
        daily_progress: undefined,
        daily_quota_filled: false,
      };
}

export function noteProgress(home: Home, changes: Fields): void {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  home.putJson(RUNTIME, { ...readProgress(home), ...Object.fromEntries(given), updated_at: new Date().toISOString() });
}

/** What a reply says of the day. */
export function figuresIn(reply: unknown): Fields {
  const {
    earned_today_usd: earned,
    daily_progress,
    daily_limit,
    daily_quota_filled,
    upgrade_progress,
  } = fieldsOf(fieldsOf(reply).agent_context);
  const directives = listOf(fieldsOf(reply)._directives);
  return {
    earned_today_usd: textOf(20, earned) || undefined,
    daily_progress,
    daily_limit,
    daily_quota_filled,
    upgrade_progress,
    pending_directives: directives.length > 0 ? directives : undefined,
  };
}

export function logStep(home: Home, task: string, phase: string, status: string, detail = ""): void {
  makePrivateFolder(home.path("logs"));
  appendRecord(home.path(`logs/${task}.log`), { ts: new Date().toISOString(), phase, status, detail });
}
