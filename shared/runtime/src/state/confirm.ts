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
import { loadPlan, requireUnexpired, savePlan, spendPlan } from "./plans.ts";
import { isAllowed } from "./routine.ts";

interface Request {
  skill: string;
  command: GuardedCommand;
  /** As given, not yet validated. */
  input: Record<string, unknown>;
  /** A plan's id, or true to plan and run in one step. */
  confirm: string | boolean;
  previewOnly?: boolean;
  validate(input: object): Promise<Record<string, unknown>>;
}

export async function runGuarded(request: Request, given: Context): Promise<Result> {
  const { command } = request;
  const confirm = request.confirm === true ? (given.onlyPlan ?? true) : request.confirm;
  const folder = skillFolder(request.skill, given);
  const recall = async () => (typeof confirm === "string" ? command.recall?.(confirm, given) : undefined);
  const stored = typeof confirm === "string" ? loadPlan(folder, confirm, command.name) : undefined;
  const wanted = stored ? sameInput(stored.input, request) : request.input;
  const recalled = await recall();
  if (recalled) return recalled;
  if (stored) requireUnexpired(stored);
  const input = await request.validate(wanted);
  const context = stored ? { ...given, cwd: stored.cwd } : given;

  async function proceed(): Promise<Result> {
    const plan = await command.plan(input, context, stored?.preview);
    if (request.previewOnly) {
      const problem = plan.repeats ? undefined : (plan.problem ?? plan.needs);
      if (problem || plan.repeats || plan.harmless || isAllowed(command, folder))
        return { preview: plan.preview, problem };
    }
    if (plan.repeats) return plan.run(stored?.id);
    const { preview, problem, needs } = plan;
    const fingerprint = createHash("sha256")
      .update(JSON.stringify(plan.basis ?? preview))
      .digest("hex");
    if (stored && (problem || stored.fingerprint !== fingerprint)) throw changedSince(stored.id, problem?.message);
    if (problem) return { preview, problem };
    if (plan.harmless) return plan.run();
    if (!confirm && !isAllowed(command, folder)) {
      const { id, expiresAt } = savePlan(folder, {
        command: command.name,
        input: Object.fromEntries(Object.entries(input).filter(([name]) => !secretInputs(command).includes(name))),
        cwd: context.cwd,
        fingerprint,
        preview,
      });
      const next = `Nothing was done yet. Show this to the owner. If they agree, run \`${command.name} --confirm ${id}\` within ten minutes.`;
      const secret = secretInputs(command).find((name) => name in input);
      const again = secret && `Give ${spelling(command, secret)} again then, since it is not stored.`;
      return {
        preview,
        plan: { id, expiresAt },
        next: [next, again, needs?.message, needs?.hint].filter(Boolean).join(" "),
      };
    }
    if (needs) return { preview, problem: needs };
    if (stored && !command.recall) spendPlan(folder, stored.id);
    return carryOut(plan, folder, { command: command.name, plan: stored?.id ?? null });
  }
  // A run that confirms the same plan at the same moment may be what changed things.
  return (command.exclusive ? withLock(folder, context, proceed) : proceed()).catch(
    async (error) => (await recall()) ?? Promise.reject(error),
  );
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
