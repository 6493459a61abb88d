import type { Static, TObject } from "@sinclair/typebox";
import type { Context } from "./context.ts";
import type { Problem } from "./errors.ts";

export interface Outcome<Data extends object = object> {
  /** The command's own fields in the JSON reply. */
  data: Data;
  next?: string;
  /** A negative verdict or a partial failure: the data is still reported, and the exit code is not 0. */
  problem?: Problem;
  /** Called once the result has been handed over, to note that it need not be told again. If it fails, it is told again. */
  delivered?(): void | Promise<void>;
}

type Render<Data> = { render(data: Data): string | Promise<string> }["render"];

export interface CommandBase<Input extends TObject, Data extends object> {
  /** One word, or a group's and its own: `tx status`. */
  name: string;
  /** Older names that still choose it. */
  aliases?: readonly string[];
  summary: string;
  /**
   * Each property is a flag. Its `description` is the help text, and its `title` names the value.
   * `writeOnly` marks a secret: it is never stored in a plan, and passing it as an argument draws a warning.
   */
  input: Input;
  /** Properties that are filled from bare arguments, in order. An array takes all that remain. */
  positionals?: readonly string[];
  /** The text of an event that it emits. With `--json`, each is a line of JSON before the result. */
  describeEvent?(event: object): string;
  /** `text` is the default. Further entries are offered through `--format`. */
  formats: { text: Render<Data> } & Record<string, Render<Data>>;
}

export interface PlainCommand<Input extends TObject = TObject, Data extends object = object>
  extends CommandBase<Input, Data> {
  effect: "read" | "write";
  run(input: Static<Input>, context: Context): Promise<Outcome<Data>>;
}

/**
 * Declares a command once; its parser, help, manifest entry and reference all come from this.
 *
 * @example
 * defineCommand({
 *   name: "greet",
 *   summary: "Say hello",
 *   effect: "read",
 *   input: Type.Object({ name: Type.String({ description: "Whom to greet" }) }),
 *   run: async ({ name }) => ({ data: { greeting: `Hello, ${name}` } }),
 *   formats: { text: ({ greeting }) => greeting },
 * });
 */
export function defineCommand<Input extends TObject, Data extends object>(
  command: PlainCommand<Input, Data> & { positionals?: readonly (keyof Static<Input>)[] },
): PlainCommand<Input, Data> {
  return { ...command, input: { ...command.input, additionalProperties: false } };
}
