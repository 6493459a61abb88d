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
  run(): Promise<Outcome<Data>>;
}

/** A command that moves money, signs, deletes, publishes or contacts a stranger. It shows a plan before it acts. */
export interface GuardedCommand<
  Input extends TObject = TObject,
  Preview extends object = object,
  Data extends object = object,
> extends CommandBase<Input, Data> {
  effect: "guarded";
  /** Runs once for the preview, and again just before acting. */
  plan(input: Static<Input>, context: Context): Promise<Plan<Preview, Data>>;
  describe(preview: Preview): string | Promise<string>;
  /** Inputs that may be added when a plan is confirmed, such as `force`. They must not change the plan's basis. */
  lateInputs?: readonly string[];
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
