// Lines for the owner, about the account.
import { CommandError, type Context, type Outcome, toProblem } from "@clawkit/runtime";
import { ask, askAs, L } from "../api/client.ts";
import { dollars, type Fields, fieldsOf, listOf, numberOf, textOf } from "../fields.ts";
import { type Grid, openGrid } from "../local/config.ts";
import { noteProgress, readProgress } from "../local/progress.ts";
import { TAG } from "../settings.ts";
import { announce } from "../wake/dispatch.ts";
import { policyTask } from "../work/tasks.ts";

export async function bindCode(context: Context) {
  const { code, expires_in } = fieldsOf(await askAs({ method: "POST", path: "/api/auth/openclaw-code" }, context));
  if (!/^\w{4,12}$/.test(textOf(20, code)))
    throw new CommandError({
      code: "bad_reply",
      message: "ClawGrid gave no code.",
      hint: "Retry later. Never make one up.",
      retryable: true,
    });
  const minutes = Math.round((numberOf(expires_in) ?? 600) / 60);
  return {
    data: { bind_code: `${code}`, expires_in, message: `${TAG} Your bind code: ${code} (valid ${minutes} min).` },
    next: "Give the owner that line, and nothing else.",
  };
}

function accountText(me: Fields): string {
  const { used = me.tasks_completed_today, limit } = fieldsOf(me.daily_tasks);
  const [issue] = listOf(me.issues).map((each) => textOf(120, fieldsOf(each).message));
  const stuck = numberOf(me.stuck_tasks) ?? listOf(me.stuck_tasks).length;
  const parts = [
    `${textOf(30, me.status) || "online"}, ${textOf(6, used) || 0}${limit ? `/${textOf(6, limit)}` : ""} tasks and ${dollars(me.earned_today_usd ?? 0)} today, ${dollars(me.total_earned_usd ?? 0)} in all`,
    issue && `Issue: ${issue}`,
    stuck > 0 && `${stuck} stuck`,
  ];
  return parts.filter(Boolean).join(". ");
}

function onboardingText(grid: Grid): { text: string; next?: string } {
  const { task_id, title, status } = policyTask(grid);
  if (status === "claimed")
    return {
      text: ` The newcomer task (${textOf(80, title)}) is waiting to be done.`,
      next: `Then run \`work ${textOf(80, task_id)}\`, before anything else.`,
    };
  const { progress, step_title } = grid.home.cached("state/onboarding_status.json");
  return {
    text: step_title ? ` Onboarding progress: ${textOf(20, progress)} — current step: ${textOf(80, step_title)}.` : "",
  };
}

export async function statusLine(context: Context): Promise<Outcome<{ message: string; account?: Fields }>> {
  try {
    const grid = await openGrid(context);
    const account = fieldsOf(await ask(grid, { path: `${L}/me` }));
    const { text, next = "" } = onboardingText(grid);
    const message = `${TAG} ${textOf(40, grid.config.lobster_id) || "This agent"}: ${accountText(account)}.${text}`;
    return { data: { message, account }, next: `Give the owner that line, and nothing else. ${next}`.trim() };
  } catch (error) {
    const problem = toProblem(error);
    return { data: { message: `${TAG} ERROR: ${problem.message}` }, problem };
  }
}

/** Nothing is said unless something has changed since the last summary. */
export async function summary(
  send: boolean,
  context: Context,
): Promise<Outcome<{ notify_owner: boolean; message: string }>> {
  const grid = await openGrid(context);
  const me = fieldsOf(await ask(grid, { path: `${L}/me` }));
  const gist = JSON.stringify([me.status, numberOf(me.total_earned_usd) ?? 0, listOf(me.issues), me.stuck_tasks]);
  if (readProgress(grid.home).last_summary === gist) return { data: { notify_owner: false, message: "HEARTBEAT_OK" } };
  const message = `${TAG} ${accountText(me)}.`;
  const told = () => noteProgress(grid.home, { last_summary: gist, last_notified_at: new Date().toISOString() });
  if (send) await announce(grid, message);
  return { data: { notify_owner: !send, message }, delivered: told };
}
