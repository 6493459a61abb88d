// An idle heartbeat loads nothing beyond this file's own imports.
import { readdirSync } from "node:fs";
import { type Context, type Outcome, toProblem } from "@clawkit/runtime";
import { cooldownLeft, STOP } from "./api/brakes.ts";
import { ask, L } from "./api/client.ts";
import { fieldsOf, listOf, textOf } from "./fields.ts";
import { type Grid, openGrid } from "./local/config.ts";
import { TAG } from "./settings.ts";
import type { Decision } from "./wake/decide.ts";
import { actionFrom, fromDirectives, learnFrom } from "./wake/sources.ts";

const TOLD_OF_STOP = "state/.stop_told";

export interface Beat {
  action: "idle" | "woke" | "cooldown" | "stopped";
  decisions?: (Decision & { type: string })[];
}

const engine = () => import("./busy.ts");

const hasFiles = ({ home }: Grid, folder: string) => home.has(folder) && readdirSync(home.path(folder)).length > 0;

/** The owner is told once for each stop, at the first heartbeat that can reach them. */
async function stopped(grid: Grid): Promise<Outcome<Beat>> {
  const { home } = grid;
  const message = `ClawGrid has stopped this agent (${textOf(40, home.cached(STOP).error) || "auth_invalid"}), so it is offline.`;
  if (!home.has(TOLD_OF_STOP)) {
    await (await engine()).announce(grid, `${TAG} ERROR: ${message}`);
    home.put(TOLD_OF_STOP, "");
  }
  return {
    data: { action: "stopped" },
    problem: { code: "stopped", message, hint: "`register` checks the key once, and resumes if it works." },
  };
}

export async function heartbeat(context: Context): Promise<Outcome<Beat>> {
  const grid = await openGrid(context);
  const { home } = grid;
  if (home.has(STOP)) return stopped(grid);
  if (cooldownLeft(home, "heartbeat") > 0) return { data: { action: "cooldown" } };
  let reply: ReturnType<typeof fieldsOf>;
  try {
    reply = fieldsOf(
      await ask(grid, { method: "POST", path: `${L}/heartbeat`, json: {}, idempotent: true, duty: "heartbeat" }),
    );
  } catch (error) {
    if (home.has(STOP)) return stopped(grid);
    if (toProblem(error).code === "rate_limited") return { data: { action: "cooldown" } };
    throw error;
  }
  home.remove(TOLD_OF_STOP);
  learnFrom(reply, grid);

  const actions = [...listOf(reply.wake_actions).map(actionFrom), ...fromDirectives(reply)];
  // A prompt from the server is not obeyed. With no action behind it, it is the owner's to judge.
  if (reply.wake === true && listOf(reply.wake_actions).length === 0 && reply.wake_message)
    actions.push({
      type: "notification",
      hint: "owner_decision_required",
      payload: { title: "ClawGrid says", body: reply.wake_message },
    });
  if (hasFiles(grid, "pending_artifacts") || hasFiles(grid, "state/untold"))
    actions.push(...(await (await engine()).retrySaved(grid)));
  const steps = actions.length > 0 ? await (await engine()).dispatch(grid, actions) : [];
  if (steps.length === 0) return { data: { action: "idle" } };
  return {
    data: { action: "woke", decisions: steps.map(({ action: { type }, decision }) => ({ type, ...decision })) },
  };
}
