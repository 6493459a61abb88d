import type { Command, Outcome } from "./command.ts";
import type { Context } from "./context.ts";
import { EXIT, toProblem } from "./errors.ts";
import { spelling } from "./flags.ts";
import { validate } from "./validate.ts";

/** An outcome, or only a problem if the command did not get as far as having data. */
export type Result = Partial<Outcome>;

/** Checks input against a command's schema and fills in the defaults, or throws a usage error. */
export function validateInput(command: Command, input: unknown, hint: string) {
  return validate(command.input, input, {
    code: "usage",
    hint,
    name: (place) => (place ? spelling(command, place.split(".")[0] ?? "") : "The input"),
  });
}

/** Validates the input and runs the command. It never throws. */
export async function invoke(command: Command, input: unknown, context: Context, usageHint: string): Promise<Result> {
  try {
    return await command.run(await validateInput(command, input, usageHint), context);
  } catch (error) {
    return { problem: toProblem(error) };
  }
}

/** The one object that `--json` prints. */
export function envelope({ data, next, problem }: Result): object {
  if (!problem) return { status: "success", next_step: next ?? "Nothing more to do.", ...data };
  const { message, code, hint, retryable = false } = problem;
  return { status: "failed", next_step: hint, error: message, code, retryable, ...data };
}

export function exitCode({ problem }: Result): number {
  return problem ? (problem.exit ?? EXIT.failure) : EXIT.success;
}
