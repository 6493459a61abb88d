import { CommandError, type Fields, fieldsOf, itemsIn, type Outcome, textOf } from "@clawkit/runtime";
import { ask, askForReport, type Deployment } from "./client.ts";
import { judgePreflight, outcomeOf } from "./verdicts.ts";

export type Summarised = Outcome<{ summary: Fields; reply: Fields }>;

const failing = (code: string, message: string, hint: string) => ({ code, message, hint });

const lacking = (what: string) =>
  new CommandError(
    failing("bad_reply", `The reply has no ${what} in it.`, "Check that this is an OpenClaw deployment."),
  );

/** A sandbox that is asleep or still starting has no gateway to answer, which is no fault. */
function faultIn(sandbox: string, gateway: unknown) {
  if (sandbox === "error")
    return failing("sandbox_error", "The sandbox is in error.", "`verify` tries to start it, and names what fails.");
  if (sandbox === "running" && gateway === "not-ready")
    return failing(
      "gateway_not_ready",
      "The sandbox is running, but its gateway did not answer the last probe.",
      "`status --live` probes again, and `watchdog --run` may repair it.",
    );
  return undefined;
}

export async function status(deployment: Deployment, live?: boolean): Promise<Summarised> {
  const reply = await ask(deployment, { path: "/api/status", query: { health: live ? 1 : undefined } });
  const {
    status: sandbox,
    gatewayStatus: gateway,
    gatewayCheckedAt: checked,
    timeoutRemainingMs: left,
    timeoutSource,
    lastError,
  } = reply;
  if (typeof sandbox !== "string" || !sandbox) throw lacking("state of the sandbox");
  const isLive = timeoutSource === "live";
  const summary = {
    source: isLive ? "live" : "cached",
    sandbox,
    gateway,
    gatewayCheckedAt:
      typeof checked === "number" && Math.abs(checked) < 8e15 ? new Date(checked).toISOString() : "never",
    minutesUntilSleep: typeof left === "number" ? Math.floor(left / 60_000) : undefined,
    lastError,
    firewall: fieldsOf(reply.firewall).mode,
    restoreTarget: fieldsOf(reply.restoreTarget).restorePreparedStatus,
    channels: Object.fromEntries(
      Object.entries(fieldsOf(reply.channels)).map(([name, channel]) => [name, fieldsOf(channel).status]),
    ),
  };
  return {
    data: { summary, reply },
    problem: faultIn(sandbox, gateway),
    next: isLive ? undefined : "This is from the last probe, and the time is an estimate. --live asks the sandbox.",
  };
}

export const preflight = async (deployment: Deployment) =>
  outcomeOf(judgePreflight(await askForReport(deployment, { path: "/api/admin/preflight" })));

export async function readiness(deployment: Deployment): Promise<Summarised> {
  const reply = await ask(deployment, { path: "/api/admin/launch-verify" });
  const { ready, mode, verifiedAt, failingPhaseId, deploymentId } = reply;
  const problem = failing(
    "not_verified",
    "Channels have not been shown to work on this deployment.",
    "`verify --destructive` tests that.",
  );
  return {
    data: { summary: { ready, mode, verifiedAt, failingPhaseId, deploymentId }, reply },
    problem: ready === true ? undefined : problem,
  };
}

export async function watchdog(deployment: Deployment, run?: boolean): Promise<Summarised> {
  const reply = await askForReport(deployment, { method: run ? "POST" : "GET", path: "/api/admin/watchdog" });
  const hasFailed = reply.status === "failed" || itemsIn(reply.checks).some((check) => check.status === "fail");
  if (!hasFailed && !Array.isArray(reply.checks)) throw lacking("checks");
  const unchecked = failing(
    "not_checked",
    "The watchdog's report has no checks in it.",
    "`watchdog --run` makes a new one.",
  );
  return {
    data: { summary: { source: run ? "fresh" : "cached", ...reply }, reply },
    problem: hasFailed
      ? failing("check_failed", "The watchdog reports a failure.", "`status --live` shows how it stands now.")
      : itemsIn(reply.checks).length === 0
        ? unchecked
        : undefined,
  };
}

export async function keepalive(deployment: Deployment): Promise<Summarised> {
  const reply = await ask(deployment, { method: "POST", path: "/api/status", idempotent: true });
  const problem = failing(
    "not_running",
    `The sandbox is ${textOf(30, reply.status) || "not running"}, so this did nothing.`,
    "`verify` starts it.",
  );
  return {
    data: { summary: { sandbox: reply.status }, reply },
    problem: reply.status === "running" ? undefined : problem,
  };
}
