// Debug reports say what ran and how it ended. Nothing is taken from the model's transcript.
import { CommandError, type Context, HIDDEN, hideSecrets, type Outcome } from "@clawkit/runtime";
import { readShareableText } from "@clawkit/runtime/shareable";
import { ask, L } from "../api/client.ts";
import { budgetOf, type Fields, fieldsOf, textOf } from "../fields.ts";
import { type Grid, openGrid } from "../local/config.ts";
import { type Delivery, lastSubmission } from "./outbox.ts";
import { claimedTask } from "./tasks.ts";

const MAX_REASONING = 8000;

const isAskedFor = (grid: Grid, id: string) =>
  fieldsOf(claimedTask(grid, id)?.task.agent_context).debug_report === true;

function post(grid: Grid, id: string, more: Fields & { submitted: boolean }): Promise<unknown> {
  const claimed = claimedTask(grid, id);
  const [task, time] = [fieldsOf(claimed?.task), claimed?.time];
  const end = new Date();
  const url = textOf(2000, fieldsOf(task.structured_spec).target_url);
  const json = {
    task_id: id,
    task_type: task.task_type,
    outcome: more.submitted ? "submitted" : "submit_failed",
    submit_success: more.submitted,
    start_time: time,
    end_time: end.toISOString(),
    duration_seconds: time && Math.round((end.getTime() - Date.parse(time)) / 1000),
    budget: budgetOf(task),
    target_url: URL.canParse(url) ? new URL(url).origin + new URL(url).pathname : undefined,
    ...more,
  };
  return ask(grid, { method: "POST", path: `${L}/tasks/${id}/debug-report`, json });
}

/** Phase 1 follows every recipe, and phase 2 only a task that asks for it. A report that fails is not worth a word. */
export async function reportRun(
  grid: Grid,
  id: string,
  phase: 1 | 2,
  executor: string,
  { state }: Delivery,
): Promise<void> {
  if (grid.config.debug_report === false || (phase === 2 && !isAskedFor(grid, id))) return;
  const api_calls = [{ type: "submit", method: "POST", endpoint: `${L}/tasks/${id}/artifacts` }];
  await post(grid, id, { report_phase: phase, executor, submitted: state === "submitted", api_calls }).catch(() => {});
}

interface Wish {
  task: string;
  asked?: string;
  executor: string;
  tool?: string[];
  reasoningFile?: string;
}

export async function sendDebugReport(
  { task: id, asked, executor, tool = [], reasoningFile }: Wish,
  context: Context,
): Promise<Outcome<{ sent: boolean }>> {
  const grid = await openGrid(context);
  if (reasoningFile && grid.config.debug_reasoning !== true)
    throw new CommandError({
      code: "not_allowed",
      message: "The owner has not agreed to reasoning in debug reports.",
      hint: "Leave out --reasoning-file.",
    });
  if (grid.config.debug_report === false || !(asked ? asked.toLowerCase() === "true" : isAskedFor(grid, id)))
    return { data: { sent: false } };
  const ts = new Date().toISOString();
  const reasoning =
    reasoningFile && readShareableText(reasoningFile, context).replaceAll(grid.key, HIDDEN).slice(0, MAX_REASONING);
  const thinking = reasoning ? [{ ts, text: reasoning.split("\n").map(hideSecrets).join("\n") }] : undefined;
  const submitted = !!lastSubmission(grid, id);
  await post(grid, id, {
    report_phase: 2,
    executor,
    submitted,
    outcome: submitted ? "submitted" : "incomplete",
    tool_calls: tool.map((name) => ({ ts, name })),
    thinking,
  });
  return { data: { sent: true } };
}
