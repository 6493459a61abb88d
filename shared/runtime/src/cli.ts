import { resolve } from "node:path";
import { chooseCommand, commandWords, flagArguments, helpHint, parseArguments } from "./argv.ts";
import type { Context } from "./context.ts";
import { toProblem, usageError } from "./errors.ts";
import { spelling } from "./flags.ts";
import { commandHelp, groupHelp, programHelp } from "./help.ts";
import { envelope, exitCode, invoke, noteDelivery, type Result } from "./invoke.ts";
import { type Command, type Printed, type Program, secretInputs } from "./skill.ts";
import { printable, printableJson } from "./untrusted.ts";

/** The build replaces this with the package's version. */
export const VERSION = process.env.CLAWKIT_BUILT_VERSION ?? "(not built)";

/** From arguments to what should be printed. `show` prints it, and says whether it could. This never throws. */
export async function runCommandLine(
  program: Program,
  argv: readonly string[],
  context: Context,
  show: Show = async () => true,
): Promise<Printed> {
  const { delivered, ...printed } = await answer(program, argv, context, show);
  if (await show(printed)) await noteDelivery({ delivered });
  return printed;
}

type Show = (printed: Printed) => Promise<boolean>;
type Answer = Printed & Pick<Result, "delivered">;

async function answer(program: Program, argv: readonly string[], context: Context, show: Show): Promise<Answer> {
  // Only when alone, since a command may have a `--version` of its own.
  if (argv.length === 1 && argv[0] === "--version")
    return { stdout: `${program.name} ${VERSION}\n`, stderr: "", exit: 0 };
  const flags = flagArguments(argv);
  let named: Command | undefined;
  try {
    const { command, group, rest } = chooseCommand(program, argv);
    named = command;
    if (flags.includes("--help") || flags.includes("-h"))
      return { stdout: `${helpOn(program, command, group)}\n`, stderr: "", exit: 0 };
    if (!command)
      throw usageError("usage", `Name a command: ${commandWords(program, group).join(", ")}.`, helpHint(program));
    const { json, format, input: file, help: _, ...values } = parseArguments(program, command, rest);
    if (command.effect === "guarded") await refuseFilesAsFlags(flags, context);
    const chosen = chooseFormat(command, json === true, format as string | undefined);
    const { confirm, given } =
      command.effect === "guarded" ? confirmationIn(values, command.confirmedBy) : { confirm: false, given: values };
    const input = typeof file === "string" ? { ...(await readInput(file, context)), ...given } : given;
    const call = { skill: program.name, command, input, confirm, usageHint: helpHint(program, command) };
    const describe = chosen === "text" && command.describeEvent;
    const emit = (event: object) =>
      show({ stdout: `${describe ? printable(describe(event)) : printableJson(event)}\n`, stderr: "", exit: 0 });
    const result = await invoke(call, { ...context, emit });
    return await print(program, { ...result, warning: secretWarning(command, given) }, chosen, command);
  } catch (error) {
    // The arguments may not have parsed, so look for the wish for JSON in them as they are.
    const json = /\0--(json(=true)?|format[=\0]json)\0/.test(`\0${flags.join("\0")}\0`);
    return print(program, { problem: toProblem(error) }, json ? "json" : "text", named);
  }
}

function helpOn(program: Program, command?: Command, group?: string): string {
  if (group) return groupHelp(program, group);
  if (!command || command.name === program.defaultCommand) return programHelp(program);
  const heads = commandWords(program, command.name).length > 0;
  return [commandHelp(program, command), ...(heads ? [groupHelp(program, command.name)] : [])].join("\n\n");
}

function secretWarning(command: Command, given: Record<string, unknown>): string | undefined {
  const name = secretInputs(command).find((secret) => secret in given);
  return (
    name &&
    `${spelling(command, name)} was on the command line, where other programs and the shell's history can see it. Next time, give it in a file or on stdin.`
  );
}

/** A shell expands `*` into names, and a file called `--exec` would then confirm the command. */
async function refuseFilesAsFlags(flags: readonly string[], { cwd }: Context): Promise<void> {
  const { lstatSync } = await import("node:fs");
  const isFile = (word: string) =>
    !word.includes("/") && Buffer.byteLength(word) < 256 && lstatSync(resolve(cwd, word), { throwIfNoEntry: false });
  const word = flags.find((each) => each.startsWith("--") && isFile(each));
  if (word)
    throw usageError(
      "usage",
      `${word} is both a flag and a file here.`,
      "Put -- before the names, or quote the glob. For the flag, run from another folder.",
    );
}

export function confirmationIn({ confirm, exec, yes, ...given }: Record<string, unknown>, confirmedBy = "") {
  const atOnce = confirm === "true" || exec === true || yes === true || !!given[confirmedBy];
  if (confirm === "false" && atOnce) throw usageError("usage", "--confirm=false contradicts --exec.", "Leave one out.");
  // A plan's id wins, since it is the stricter.
  return { given, confirm: typeof confirm === "string" && !/^(?:true|false)$/.test(confirm) ? confirm : atOnce };
}

function chooseFormat(command: Command, json: boolean, format = json ? "json" : "text"): string {
  const formats = [...Object.keys(command.formats), "json"];
  if (!formats.includes(format)) {
    throw usageError("usage", `There is no format "${format}".`, `Use one of: ${formats.join(", ")}.`);
  }
  if (json && format !== "json") throw usageError("usage", `--json contradicts --format ${format}.`, "Leave one out.");
  return format;
}

async function readInput(file: string, { cwd }: Context): Promise<object> {
  const input = (await import("./files.ts")).readJsonFile(file === "-" ? file : resolve(cwd, file));
  if (input && typeof input === "object" && !Array.isArray(input)) return input;
  throw usageError("usage", `--input ${file} does not hold a JSON object.`, 'Write it as {"option": value}.');
}

export async function print(program: Program, result: Result, format: string, command?: Command): Promise<Answer> {
  const exit = exitCode(result);
  const { data, next, problem, preview, warning, delivered } = result;
  if (format === "json")
    return { stdout: `${printableJson(envelope(result, program, command))}\n`, stderr: "", exit, delivered };
  const body =
    preview && command?.effect === "guarded"
      ? await command.describe(preview)
      : data && (await command?.formats[format]?.(data));
  const lines = (text?: string) => (text ? `${printable(text)}\n` : "");
  const advice = lines(problem ? `${problem.message}\n${problem.hint}` : next);
  return { stdout: lines(body), stderr: advice + lines(warning && `Warning: ${warning}`), exit, delivered };
}
