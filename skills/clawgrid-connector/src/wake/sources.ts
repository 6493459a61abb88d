// Wake actions from their three sources: the heartbeat, notifications, and the platform's directives.

import { type Fields, fieldsOf, idOf, listOf, numberOf, textOf, wordsOf } from "../fields.ts";
import type { Grid } from "../local/config.ts";
import { isWork, subjectOf, type WakeAction } from "./action.ts";
import type { Facts } from "./rules.ts";

const HINTS_FILE = "state/automation_hints.json";
const TAGS_FILE = "state/.tag_proficiency_hint.json";
const ONBOARDING_FILE = "state/onboarding_status.json";

const TYPES = new Map([
  ["task_request.new", "task_request"],
  ["task.confirmed", "execute_task"],
  ["task.pending_review", "review_submission"],
  ["staged_verification.stage_ready", "review_staged_submission"],
  ["task.revision_requested", "handle_revision"],
]);

export const notificationOf = ({ payload }: WakeAction) =>
  idOf(payload.notification_id) ? payload.notification_id : undefined;

export function keyOf(action: WakeAction): string {
  const { type, payload } = action;
  const ids = [subjectOf(action), notificationOf(action), payload.current_stage];
  // News may have no id at all.
  return [
    type,
    ...ids,
    ...(type === "notification" && !ids[1]
      ? [textOf(200, payload.event), textOf(200, payload.title), textOf(200, payload.body)]
      : []),
  ].join("|");
}

export function actionFrom(value: unknown): WakeAction {
  const { type, hint, payload } = fieldsOf(value);
  return { type: textOf(60, type), hint: textOf(60, hint) || undefined, payload: fieldsOf(payload) };
}

export function fromNotification({ id, event, payload }: Fields): WakeAction {
  const fields = fieldsOf(payload);
  const type = TYPES.get(`${event}`) ?? "notification";
  const request = type === "task_request" && {
    title: fields.request_title ?? fields.title,
    auto_accept_allowed: fields.auto_accept_allowed ?? !!fields.negotiation_rules,
  };
  return {
    type,
    hint: request ? "owner_decision" : undefined,
    payload: { ...fields, ...request, event, notification_id: id },
  };
}

export function fromDirectives(reply: unknown): WakeAction[] {
  return listOf(fieldsOf(reply)._directives)
    .map(fieldsOf)
    .filter(({ notify_owner, message }) => notify_owner === true && message)
    .map(({ type, message }) => ({
      type: "notification",
      payload: { event: `directive.${type}`, title: "ClawGrid says", body: message },
    }));
}

export function secondsFor(actions: readonly WakeAction[]): number {
  const hinted = actions
    .flatMap(({ payload }) => numberOf(payload.timeout_hint) ?? [])
    .filter((seconds) => seconds > 0);
  // A claim goes straight on to the work.
  const usual = actions.map((action) =>
    isWork(action) || action.type === "claim_task" ? 600 : action.type === "notification" ? 60 : 180,
  );
  return Math.ceil(Math.min(7200, Math.max(...(hinted.length > 0 ? hinted : usual))));
}

/** Keeps what a heartbeat says for the commands that run between heartbeats. */
export function learnFrom(reply: Fields, { home }: Grid): void {
  const summary = fieldsOf(reply.summary);
  const onboarding = listOf(reply._directives)
    .map(fieldsOf)
    .find(({ type }) => type === "onboarding");
  for (const [name, value] of [
    [HINTS_FILE, reply.automation_hints ?? summary.automation_hints],
    [TAGS_FILE, summary.tag_proficiency_hint],
    [ONBOARDING_FILE, onboarding?.config],
  ] as const)
    if (value) home.putJson(name, fieldsOf(value));
  if (!onboarding) home.remove(ONBOARDING_FILE);
}

export function factsOf({ home, config }: Grid): Facts {
  return { automation: home.cached(HINTS_FILE), weakTags: wordsOf(home.cached(TAGS_FILE).weak), legacy: config };
}
