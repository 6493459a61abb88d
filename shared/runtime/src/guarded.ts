import type { Static, TObject } from "@sinclair/typebox";
import type { CommandBase, Outcome } from "./command.ts";
import type { Context } from "./context.ts";
import type { Problem } from "./errors.ts";

/** What a guarded command would do. Making a plan must change nothing. */
export interface Plan<Preview extends object = object, Data extends object = object> {
  /** What the owner is shown. It is also kept in the audit log, so it must hold no secret. */
  preview: Preview;
  /** What must be the same when the plan runs, if that is not just the preview. */
  basis?: unknown;
  /** It cannot run at all. */
  problem?: Problem;
  /** It cannot run until one of the command's `lateInputs` is given. */
  needs?: Problem;
  /** It would change nothing, so it runs without being confirmed. */
  harmless?: boolean;
  /** It was confirmed before, and running it only follows that up. */
  repeats?: boolean;
  /** `planId` is that of the preview that was confirmed, if there was one. */
  run(planId?: string): Promise<Outcome<Data>>;
}

/** A command that moves money, signs, deletes, publishes or contacts a stranger. It shows a plan before it acts. */
export interface GuardedCommand<
  Input extends TObject = TObject,
  Preview extends object = object,
  Data extends object = object,
> extends CommandBase<Input, Data> {
  effect: "guarded";
  /** Runs once for the preview, and again just before acting, when `shown` is what the owner agreed to. */
  plan(input: Static<Input>, context: Context, shown?: Preview): Promise<Plan<Preview, Data>>;
  /**
   * For a command that keeps its own record of the plans that it ran: the outcome of one, if it did.
   * Such a command must itself see to it that a plan runs once, and a plan that failed may be confirmed again.
   */
  recall?(planId: string, context: Context): Promise<Outcome<Data> | undefined>;
  describe(preview: Preview): string | Promise<string>;
  /** Inputs that may be added when a plan is confirmed, such as `force`. They must not change the plan's basis. */
  lateInputs?: readonly string[];
  /** An input that confirms as `--yes` does when it is given, such as `overwrite`. */
  confirmedBy?: string;
  /** The owner may let it run without a preview, by listing it under `allow` in the skill's config. */
  routine?: boolean;
  /** Hold the skill's lock from planning to the end, so that no other run comes between. */
  exclusive?: boolean;
}

/**
 * Declares a guarded command. The runtime adds `--confirm`, `--exec` and `--yes`, keeps the plan, and writes the audit log.
 *
 * @example
 * defineGuardedCommand({
 *   name: "post",
 *   summary: "Publish a note",
 *   input: Type.Object({ text: Type.String() }),
 *   plan: async ({ text }) => ({ preview: { text }, run: async () => ({ data: await publish(text) }) }),
 *   describe: ({ text }) => `Would publish: ${text}`,
 *   formats: { text: ({ url }) => `Published at ${url}` },
 * });
 */
export function defineGuardedCommand<Input extends TObject, Preview extends object, Data extends object>(
  command: Omit<GuardedCommand<Input, Preview, Data>, "effect"> & { positionals?: readonly (keyof Static<Input>)[] },
): GuardedCommand<Input, Preview, Data> {
  return { ...command, effect: "guarded", input: { ...command.input, additionalProperties: false } };
}
