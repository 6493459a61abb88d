// The heartbeat, and a summary twice a day, in the system's own scheduler. Neither costs a model turn.
import { type Context, type Plan, usageError } from "@clawkit/runtime";
import { entryOf } from "@clawkit/runtime/openclaw";
import { makePrivateFolder } from "@clawkit/runtime/state";
import { defaultHome, openHome } from "../local/home.ts";
import { NAME } from "../settings.ts";
import type { Change, Changed } from "./change.ts";
import { planCrontab } from "./crontab.ts";
import { planLaunchd } from "./launchd.ts";

export interface Job {
  name: "heartbeat" | "summary";
  argv: string[];
  env: Record<string, string>;
  log: string;
  when: { minutes: number } | { hours: number[] };
}

export async function planSchedule(
  wish: { remove?: boolean; minutes: number; summary: boolean },
  context: Context,
): Promise<Plan<Change, Changed>> {
  const home = openHome(context);
  const passed = ["CLAWGRID_BASE_URL", "OPENCLAW_STATE_DIR", "OPENCLAW_PROFILE"].flatMap((name) =>
    context.env[name] ? [[name, context.env[name]]] : [],
  );
  const otherHome = home.root === defaultHome(context) ? undefined : home.root;
  const env = { ...(otherHome && { CLAWGRID_HOME: otherHome }), ...Object.fromEntries(passed) };
  const job = (name: Job["name"], when: Job["when"], ...args: string[]): Job => ({
    name,
    when,
    env,
    argv: [process.execPath, entryOf(NAME), ...args],
    log: home.path("logs/scheduler.log"),
  });
  const jobs = wish.remove
    ? []
    : [
        // The plugin runs the heartbeat itself.
        ...(context.caller === "plugin" ? [] : [job("heartbeat", { minutes: wish.minutes }, "heartbeat")]),
        ...(wish.summary ? [job("summary", { hours: [9, 21] }, "notify", "--send")] : []),
      ];
  if (/[\r\n]/.test(Object.values(env).join() + entryOf(NAME)))
    throw usageError("usage", "A path has a line break in it.", "Move the folder.");

  const plan = await (process.platform === "darwin"
    ? planLaunchd(jobs, context)
    : planCrontab(jobs, otherHome, context));
  const run = () => {
    makePrivateFolder(home.path("logs"));
    return plan.run();
  };
  return { ...plan, run };
}
