import type { Outcome } from "./command.ts";
import type { Context } from "./context.ts";
import { EXIT, toProblem } from "./errors.ts";
import { spelling } from "./flags.ts";
import type { Command, Program } from "./skill.ts";
import { validate } from "./validate.ts";

/** An outcome, or only a problem if the command did not get as far as having data, or a guarded command's preview. */
export type Result = Partial<Outcome> & {
  warning?: string;
  preview?: object;
  plan?: { id: string; expiresAt: string };
};

export interface Call {
  /** The program's name, under which plans and the audit log are kept. */
  skill: string;
  command: Command;
  input: Record<string, unknown>;
  /** For a guarded command: a plan's id, or true to run without a preview. */
  confirm: string | boolean;
  /** Run nothing, not even what needs no confirming. */
  previewOnly?: boolean;
  usageHint: string;
}

/** Checks input against a command's schema and fills in the defaults, or throws a usage error. */
export function validateInput(command: Command, input: unknown, hint: string) {
  return validate(command.input, input, {
    code: "usage",
    hint,
    name: (place) => (place ? spelling(command, place.split(".")[0] ?? "") : "The input"),
  });
}

/** Validates the input and runs the command. It never throws. */
export async function invoke(
  { skill, command, input, confirm, previewOnly, usageHint }: Call,
  context: Context,
): Promise<Result> {
  const validate = (given: object) => validateInput(command, given, usageHint);
  try {
    if (command.effect !== "guarded") return await command.run(await validate(input), context);
    return await (await import("./state/confirm.ts")).runGuarded(
      { skill, command, input, confirm, previewOnly, validate },
      context,
    );
  } catch (error) {
    return { problem: toProblem(error) };
  }
}

/** The one object that `--json` prints. */
export function envelope(result: Result, program: Program, command?: Command): object {
  const reply = { ...fieldsOf(result), ...(result.warning && { warning: result.warning }) };
  return program.completeReply?.(reply, command) ?? reply;
}

function fieldsOf({ data, next, problem, preview, plan }: Result): object {
  if (plan)
    return { status: "needs_confirmation", next_step: next, plan: plan.id, expires_at: plan.expiresAt, preview };
  if (!problem) return { status: "success", next_step: next ?? "Nothing more to do.", ...data };
  const { message, code, hint, retryable = false } = problem;
  return { status: "failed", next_step: hint, error: message, code, retryable, preview, ...data };
}

export function exitCode({ problem, plan }: Result): number {
  return problem ? (problem.exit ?? EXIT.failure) : plan ? EXIT.needsConfirmation : EXIT.success;
}

/** Tells a command that its result was handed over. The result stands whatever comes of that. */
export async function noteDelivery({ delivered }: Result): Promise<void> {
  try {
    await delivered?.();
  } catch {
    // It will be told again, which is the safe side.
  }
}
