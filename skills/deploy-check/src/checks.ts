import { type Fields, fieldsOf, itemsIn, type Outcome, textOf } from "@clawkit/runtime";
import { ServiceError } from "@clawkit/runtime/http";
import { ask, type Deployment } from "./client.ts";
import { judgePreflight, outcomeOf, saidOf } from "./verdicts.ts";

type Summarised = Outcome<{ summary: Fields; reply: Fields }>;

const failing = (code: string, message: string, hint: string) => ({ code, message, hint });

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
    next: isLive ? undefined : "This is from the last probe, and the time is an estimate. --live asks the sandbox.",
  };
}

export const preflight = async (deployment: Deployment) =>
  outcomeOf(judgePreflight(await ask(deployment, { path: "/api/admin/preflight" })));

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
  const reply = await ask(deployment, { method: run ? "POST" : "GET", path: "/api/admin/watchdog" });
  const hasFailed = reply.status === "failed" || itemsIn(reply.checks).some((check) => check.status === "fail");
  return {
    data: { summary: { source: run ? "fresh" : "cached", ...reply }, reply },
    problem: hasFailed
      ? failing("check_failed", "The watchdog reports a failure.", "`status --live` shows how it stands now.")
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

export async function connect(deployment: Deployment, channel: string, credentials: Fields): Promise<Summarised> {
  const secrets = [
    ...(deployment.secrets ?? []),
    ...Object.values(credentials).filter((value) => typeof value === "string"),
  ];
  try {
    const reply = await ask(
      { ...deployment, secrets },
      { method: "PUT", path: `/api/channels/${channel}`, json: credentials },
    );
    return {
      data: { summary: reply, reply },
      next: "The credentials are saved. Only `verify --destructive` shows that messages get through.",
    };
  } catch (error) {
    const reply = error instanceof ServiceError ? fieldsOf(error.refusal.body) : {};
    if (fieldsOf(reply.error).code !== "CHANNEL_CONNECT_BLOCKED") throw error;
    const issues = itemsIn(fieldsOf(reply.connectability).issues).filter((issue) => issue.status !== "pass");
    const blockers = issues.map((issue) => ({ blocker: saidOf(issue), variables: issue.env }));
    return {
      data: { summary: { blockers }, reply },
      problem: failing(
        "channel_blocked",
        `The deployment is not ready for ${channel}, so nothing was saved.`,
        "Put each blocker right, redeploy, and connect again.",
      ),
    };
  }
}
