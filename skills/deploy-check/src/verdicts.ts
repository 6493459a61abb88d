// What a reply proves, and what it does not. All of this is pure.
import { type Fields, fieldsOf, itemsIn, type Outcome, textOf } from "@clawkit/runtime";

export type Mode = "safe" | "destructive";
export type Scope = "config-only" | Mode;

export interface Verdict {
  /** How much was tested. A pass says nothing of what a wider scope would test. */
  scope: Scope;
  failures: string[];
  /** Only a destructive verification can show that channels work. */
  channelsReady: boolean;
  reply: Fields;
}

const SAFE = ["preflight", "queuePing", "ensureRunning", "chatCompletions"];
const PHASES: Record<Mode, string[]> = { safe: SAFE, destructive: [...SAFE, "wakeFromSleep", "restorePrepared"] };

const LIMITS: Record<Scope, string> = {
  "config-only": "This checked only the configuration. The sandbox was not touched.",
  safe: "Waking from sleep was not tested, so channels are not proven to work.",
  destructive: "This tested the whole path, waking from sleep included.",
};

export const saidOf = (item: Fields) =>
  [textOf(60, item.id), textOf(300, item.error, item.message), textOf(300, item.remediation)]
    .filter(Boolean)
    .join(": ");

export function judgePreflight(reply: Fields): Verdict {
  const checks = itemsIn(reply.checks).filter(
    ({ id, status }) => status === "fail" || (id === "bootstrap-exposure" && status !== "pass"),
  );
  const channels = Object.entries(fieldsOf(reply.channels)).filter(
    ([, channel]) => fieldsOf(channel).status === "fail",
  );
  const failures = [
    ...checks.map(saidOf),
    ...channels.map(([name]) => `the channel ${textOf(30, name)} cannot be connected`),
  ];
  return {
    scope: "config-only",
    failures: reply.ok === true ? failures : [...failures, "the deployment does not say ok"],
    channelsReady: false,
    reply,
  };
}

export function judgeVerification(reply: Fields, mode: Mode): Verdict {
  const phases = itemsIn(reply.phases);
  const failed = phases.filter(({ status }) => status === "fail").map(saidOf);
  const unproven = PHASES[mode].filter(
    (id) => !phases.some((phase) => phase.id === id && (phase.status === "pass" || phase.status === "fail")),
  );
  const { configReconciled, configReconcileReason } = fieldsOf(reply.sandboxHealth);
  const stale = configReconciled === false ? `: its config is stale (${textOf(40, configReconcileReason)})` : "";
  const failures = [
    ...failed,
    ...(unproven.length > 0 ? [`not run: ${unproven.join(", ")}`] : []),
    ...(reply.mode !== undefined && reply.mode !== mode
      ? [`it ran in the mode ${textOf(20, reply.mode)}, and not ${mode}`]
      : []),
    // This is final, even where every phase passed.
    ...(reply.ok === true ? [] : [`the deployment does not say ok${stale}`]),
  ];
  return {
    scope: mode,
    failures,
    channelsReady: mode === "destructive" && failures.length === 0 && fieldsOf(reply.channelReadiness).ready === true,
    reply,
  };
}

export function outcomeOf<Data extends Verdict>(data: Data): Outcome<Data> {
  if (data.failures.length === 0) return { data, next: LIMITS[data.scope] };
  return {
    data,
    problem: {
      code: "check_failed",
      message: `The ${data.scope} check failed.`,
      hint: "Put the failures right, and run it again.",
    },
  };
}
