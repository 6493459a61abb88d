// Previews a guarded command, or runs the plan that was previewed.
import { createHash } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import type { Context } from "../context.ts";
import { CommandError, EXIT, toProblem, usageError } from "../errors.ts";
import { spelling } from "../flags.ts";
import type { GuardedCommand, Plan } from "../guarded.ts";
import type { Result } from "../invoke.ts";
import { skillFolder } from "../places.ts";
import { secretInputs } from "../skill.ts";
import { audit } from "./audit.ts";
import { withLock } from "./lock.ts";
import { loadPlan, savePlan, spendPlan } from "./plans.ts";

interface Request {
  skill: string;
  command: GuardedCommand;
  /** As given, not yet validated. */
  input: Record<string, unknown>;
  /** A plan's id, or true to plan and run in one step. */
  confirm: string | boolean;
  validate(input: object): Promise<Record<string, unknown>>;
}

export async function runGuarded(request: Request, given: Context): Promise<Result> {
  const { command, confirm } = request;
  const folder = skillFolder(request.skill, given);
  const recalled = typeof confirm === "string" && (await command.recall?.(confirm, given));
  if (recalled) return recalled;
  const stored = typeof confirm === "string" ? loadPlan(folder, confirm, command.name) : undefined;
  const input = await request.validate(stored ? sameInput(stored.input, request) : request.input);
  const context = stored ? { ...given, cwd: stored.cwd } : given;

  async function proceed(): Promise<Result> {
    const plan = await command.plan(input, context, stored?.preview);
    if (plan.repeats) return plan.run(stored?.id);
    const { preview, problem, needs } = plan;
    const fingerprint = createHash("sha256")
      .update(JSON.stringify(plan.basis ?? preview))
      .digest("hex");
    if (stored && (problem || stored.fingerprint !== fingerprint)) throw changedSince(stored.id, problem?.message);
    if (problem) return { preview, problem };
    if (plan.harmless) return plan.run();
    if (!confirm) {
      const { id, expiresAt } = savePlan(folder, {
        command: command.name,
        input: Object.fromEntries(Object.entries(input).filter(([name]) => !secretInputs(command).includes(name))),
        cwd: context.cwd,
        fingerprint,
        preview,
      });
      const next = `Nothing was done yet. Show this to the owner. If they agree, run \`${command.name} --confirm ${id}\` within ten minutes.`;
      return { preview, plan: { id, expiresAt }, next: needs ? `${next} ${needs.message} ${needs.hint}` : next };
    }
    if (needs) return { preview, problem: needs };
    if (stored && !command.recall) spendPlan(folder, stored.id);
    return carryOut(plan, folder, { command: command.name, plan: stored?.id ?? null });
  }
  return command.exclusive ? withLock(folder, context, proceed) : proceed();
}

/** The input of a stored plan. It may be repeated beside `--confirm`, but not altered. */
function sameInput(stored: Record<string, unknown>, { command, input }: Request): object {
  const late = [...(command.lateInputs ?? []), ...secretInputs(command), command.confirmedBy];
  const altered = Object.keys(input).find(
    (name) => !late.includes(name) && !isDeepStrictEqual(input[name], stored[name]),
  );
  if (!altered) return { ...stored, ...input };
  throw usageError(
    "plan_mismatch",
    `${spelling(command, altered)} is not as it was in that plan.`,
    "Give --confirm alone, or preview the new command first.",
  );
}

/** The error for a plan that can no longer be run as it was shown. */
function changedSince(id: string, detail?: string): CommandError {
  return new CommandError({
    code: "plan_changed",
    message: `Something has changed since plan ${id} was previewed, so nothing was done.${detail ? ` ${detail}` : ""}`,
    hint: "Run the command without --confirm, and show the owner the new preview.",
    exit: EXIT.failure,
  });
}

/** If the log cannot be written beforehand, nothing is done. */
async function carryOut(plan: Plan, folder: string, entry: { command: string; plan: string | null }): Promise<Result> {
  audit(folder, { ...entry, event: "started", preview: plan.preview });
  const result: Result = await plan.run(entry.plan ?? undefined).catch((error) => ({ problem: toProblem(error) }));
  try {
    audit(folder, { ...entry, event: result.problem ? "failed" : "finished", code: result.problem?.code });
  } catch (error) {
    // The deed is done, and to report a failure now would invite doing it twice.
    return { ...result, next: `${result.next ?? ""} Its end could not be logged. ${toProblem(error).message}`.trim() };
  }
  return result;
}
