// What a reply proves, and what it does not. All of this is pure.
import { type Fields, fieldsOf, itemsIn, listOf, type Outcome, textOf } from "@clawkit/runtime";

export type Mode = "safe" | "destructive";
export type Scope = "config-only" | Mode;

export interface Verdict {
  /** How much was tested. A pass says nothing of what a wider scope would test. */
  scope: Scope;
  failures: string[];
  /** These do not fail it. */
  warnings: string[];
  /** What the deployment asks its owner to do, as it gave them. */
  actions: unknown[];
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
  const channelsThat = (status: string) =>
    Object.entries(fieldsOf(reply.channels))
      .filter(([, channel]) => fieldsOf(channel).status === status)
      .map(([name, channel]) => ({ name: textOf(30, name), issues: itemsIn(fieldsOf(channel).issues) }));
  const because = (issues: Fields[]) =>
    issues.flatMap((issue) => (issue.status === "pass" ? [] : ` (${saidOf(issue)})`)).join("");
  const failures = [
    ...checks.map(saidOf),
    ...channelsThat("fail").map(({ name, issues }) => `the channel ${name} cannot be connected${because(issues)}`),
  ];
  const warnings = [
    ...itemsIn(reply.checks)
      .filter((check) => check.status === "warn" && !checks.includes(check))
      .map(saidOf),
    ...channelsThat("warn").map(({ name, issues }) => `the channel ${name} has a warning${because(issues)}`),
  ];
  return {
    scope: "config-only",
    failures: reply.ok === true ? failures : [...failures, "the deployment does not say ok"],
    warnings,
    actions: listOf(reply.actions),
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
  const { requiredActionIds, recommendedActionIds } = fieldsOf(reply.diagnostics);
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
    warnings: phases.filter(({ status }) => status === "warn").map(saidOf),
    actions: [...listOf(requiredActionIds), ...listOf(recommendedActionIds)],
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
