// One turn of the task loop: news, saved work, work that is ours, and then at most one new task.

import { type Context, type Outcome, toProblem } from "@clawkit/runtime";
import { cooldownLeft, requireGo } from "../api/brakes.ts";
import { ask, L, unlessRefused } from "../api/client.ts";
import { type Fields, fieldsOf, itemsIn, numberOf, textOf } from "../fields.ts";
import { type Grid, openGrid } from "../local/config.ts";
import { epochSeconds } from "../local/home.ts";
import { figuresIn, noteProgress, readProgress } from "../local/progress.ts";
import { TAG } from "../settings.ts";
import { isWork, subjectOf, type WakeAction } from "../wake/action.ts";
import { decide } from "../wake/decide.ts";
import { acknowledge, dueItems } from "../wake/dispatch.ts";
import { awaitsOwner, isSetAside, lastSaidOf, needsLeave, remember } from "../wake/memory.ts";
import { needsAttention, stepFor } from "../wake/order.ts";
import { choresOf, isWeakAt, missingTool, verdictOn } from "../wake/rules.ts";
import { factsOf, fromDirectives, fromNotification } from "../wake/sources.ts";
import { claimFailure, claimTask } from "./claim.ts";
import { execute } from "./execute.ts";
import { deliverSaved, isSaved, rejectionNotices, working } from "./outbox.ts";
import { wantsWork } from "./rounds.ts";
import type { Report } from "./submit.ts";
import { fetchTask, markPolicyTask, policyTask, type Task, tasksIn, WORKABLE } from "./tasks.ts";

const LAST_POLL = "state/.last_poll_epoch";
const LAST_HOLD = "state/.last_hold_reason";
const THROTTLE_SECONDS = 55;
const MAX_OFFERS = 3;

const quiet = (action: string, message: string, more: Fields = {}): Outcome<Report> => ({
  data: { action, notify_owner: false, message, ...more },
});

const cooldown = (seconds: number) =>
  quiet("cooldown", `The next poll is due in ${seconds} seconds.`, { retry_after: seconds });

/** The server has already applied the claim rules. This leaves out what must not be taken unasked. */
function isClaimable(grid: Grid, task: Task): boolean {
  const facts = factsOf(grid);
  const take = verdictOn(task, "claim", facts)?.take;
  const isOurs = task.routing_mode !== "open_bid" && (take ?? "yes") === "yes" && !isSetAside(grid, task.id);
  return isOurs && !choresOf(task) && !missingTool(task) && !isWeakAt(task, facts) && !awaitsOwner(grid, task.id);
}

/** Tasks that the owner's rules leave to the owner, or to the model's reading of their guidance. */
function offersToJudge(grid: Grid, tasks: Task[]): WakeAction[] {
  const facts = factsOf(grid);
  return tasks
    .filter((task) => task.routing_mode !== "open_bid" && !lastSaidOf(grid, task.id, "claim_task"))
    .filter((task) => ["ask", "if"].includes(verdictOn(task, "claim", facts)?.take ?? ""))
    .slice(0, MAX_OFFERS)
    .map(({ id, ...task }) => ({ type: "claim_task", payload: { ...task, task_id: id } }));
}

/** `questions` are about work that must not start unasked, and that the owner is only now to hear of. */
async function ownWork(grid: Grid, assigned: Task[], questions: WakeAction[]): Promise<Task | undefined> {
  const isDue = ({ id, status = "assigned" }: Task) =>
    WORKABLE.includes(`${status}`) &&
    !isSaved(grid, id) &&
    !awaitsOwner(grid, id) &&
    !questions.some((action) => subjectOf(action) === id);
  const { task_id, status } = policyTask(grid);
  const [newcomer] = status === "claimed" ? tasksIn([{ id: task_id }]) : [];
  for (const { id } of [...(newcomer ? [newcomer] : []), ...assigned.filter(isDue)]) {
    const task = await fetchTask(grid, id).catch(unlessRefused);
    if (task && isDue(task) && (await wantsWork(grid, task))) return task;
    if (!task || !WORKABLE.includes(`${task.status}`)) markPolicyTask(grid, id, "closed");
  }
  return undefined;
}

/** The owner hears of a hold once, and only if the server wants that. */
function held({ home }: Grid, { reason, message, notify_owner, retry_after }: Fields): Outcome<Report> {
  const cause = textOf(80, reason) || "hold";
  const isNews = notify_owner === true && home.text(LAST_HOLD)?.trim() !== cause;
  noteProgress(home, { status: "hold", hold_reason: cause });
  const data = {
    action: "hold",
    notify_owner: isNews,
    message: `${TAG} ${textOf(200, message, cause)}`,
    reason: cause,
    retry_after,
  };
  return { data, delivered: () => home.put(LAST_HOLD, cause) };
}

async function turn(grid: Grid, news: WakeAction[]): Promise<Outcome<Report>> {
  const { home, config } = grid;
  const notifications = await ask(grid, {
    path: `${L}/notifications/pending`,
    query: { limit: 20 },
    duty: "aside",
  }).catch((error) => (toProblem(error).code === "rate_limited" ? Promise.reject(error) : undefined));
  // Work that needs no leave is found below, by its status.
  const notified = itemsIn(notifications, "notifications").map(fromNotification);
  news.push(...notified.filter((action) => !isWork(action) || needsLeave(decide(action, factsOf(grid)))));
  const wait = Math.ceil(home.number(LAST_POLL) + THROTTLE_SECONDS - epochSeconds());
  if (wait > 0 && wait <= THROTTLE_SECONDS) return cooldown(wait);
  home.put(LAST_POLL, `${epochSeconds()}`);

  const reply = fieldsOf(await ask(grid, { method: "POST", path: `${L}/tasks/poll`, json: {}, duty: "poll" }));
  noteProgress(home, { ...figuresIn(reply), ...(!reply.hold && { status: "active", hold_reason: "" }) });
  const resubmitted = await deliverSaved(grid);
  news.push(...fromDirectives(reply), ...rejectionNotices(grid));
  const own = await ownWork(grid, tasksIn(itemsIn(reply.assigned_tasks)), news.filter(isWork));
  if (own) {
    // Its notification may hold safety notes and limits on tools.
    const action = notified.find((each) => isWork(each) && subjectOf(each) === own.id);
    if (action && !lastSaidOf(grid, own.id, action.type))
      await remember(grid, [{ action, decision: decide(action, factsOf(grid)) }]);
    return execute(grid, own);
  }

  const requests = await ask(grid, {
    path: `${L}/marketplace/requests`,
    query: { role: "target", status: "pending", limit: 20 },
  }).catch(unlessRefused);
  for (const { id, ...request } of tasksIn(itemsIn(requests, "requests")))
    if (!lastSaidOf(grid, id, "task_request") && !news.some((action) => subjectOf(action) === id))
      news.push({ type: "task_request", payload: { ...request, request_id: id } });
  if (reply.hold) return held(grid, fieldsOf(reply.hold));
  home.remove(LAST_HOLD);

  const most = numberOf(config.max_daily);
  const isFull = !!most && (numberOf(readProgress(home).tasks_completed_today) ?? 0) >= most;
  const open = isFull ? [] : tasksIn(itemsIn(reply, "tasks"));
  const wanted = open.find((task) => isClaimable(grid, task));
  if (!wanted) news.push(...offersToJudge(grid, open));
  if (!wanted)
    return quiet("no_tasks", isFull ? "The owner's max_daily has been reached." : "There is no task to take.", {
      resubmitted,
    });
  let task: Task;
  try {
    task = { ...wanted, status: "assigned", ...(await claimTask(grid, wanted.id)) };
  } catch (error) {
    return claimFailure(wanted.id, error);
  }
  return execute(grid, task);
}

function interrupted(grid: Grid, error: unknown): Outcome<Report> {
  const problem = toProblem(error);
  if (problem.code === "busy") return quiet("busy", "Another run is at work.");
  if (problem.code === "rate_limited" || problem.code === "cooldown") return cooldown(cooldownLeft(grid.home, "poll"));
  return { ...quiet(problem.code === "stopped" ? "stopped" : "error", problem.message), problem };
}

export async function poll(context: Context): Promise<Outcome<Report>> {
  const grid = await openGrid(context);
  const news: WakeAction[] = [];
  const run = async () => {
    requireGo(grid.home, "poll");
    return turn(grid, news);
  };
  const outcome = await working(grid, run, 500).catch((error) => interrupted(grid, error));
  const items = dueItems(grid, news);
  const steps = items.filter(needsAttention);
  const lines = steps.flatMap(({ decision: { line, category } }) =>
    line && category !== "check_condition" ? [line] : [],
  );
  const message =
    lines.length > 0
      ? [...(outcome.data.notify_owner ? [outcome.data.message] : []), ...lines].join("\n")
      : outcome.data.message;
  return {
    ...outcome,
    data: {
      ...outcome.data,
      message,
      notify_owner: outcome.data.notify_owner || lines.length > 0,
      steps: steps.filter(({ decision }) => decision.category !== "announce").map(stepFor),
    },
    async delivered() {
      await outcome.delivered?.();
      if (items.length > 0) await remember(grid, items);
      await acknowledge(grid, news);
    },
  };
}
