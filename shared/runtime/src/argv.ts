import type { TSchema } from "@sinclair/typebox";
import { usageError } from "./errors.ts";
import { commonFlags, kebab } from "./flags.ts";
import { didYouMean } from "./nearest.ts";
import type { Command } from "./skill.ts";
import { type Program, secretInputs, selectorOf } from "./skill.ts";

/** The arguments before `--`, which are the only ones that can be flags. */
export function flagArguments(argv: readonly string[]): readonly string[] {
  return argv.includes("--") ? argv.slice(0, argv.indexOf("--")) : argv;
}

export function helpHint(program: Program, command?: Command): string {
  return `Run \`${[program.name, ...(command ? selectorOf(program, command) : []), "--help"].join(" ")}\`.`;
}

/** Finds the command that the arguments name, and takes its name out of them. They may name only a group. */
export function chooseCommand(
  program: Program,
  argv: readonly string[],
): { command?: Command; group?: string; rest: string[] } {
  const named = (name = "") =>
    program.commands.find((command) => command.name === name || command.aliases?.includes(name));
  const flags = flagArguments(argv);

  if (program.defaultCommand) {
    const selected = (argument: string) => named(kebab(/^--([^=]+)/.exec(argument)?.[1] ?? ""));
    const [first, ...others] = flags.filter(selected);
    if (!first) return { command: named(program.defaultCommand), rest: [...argv] };
    if (others[0]) throw usageError("usage", `${first} and ${others[0]} cannot be combined.`, "Run them one by one.");
    // `--explain=RULE` is `--explain RULE`.
    const operand = first.includes("=") ? [first.slice(first.indexOf("=") + 1)] : [];
    return { command: selected(first), rest: argv.toSpliced(argv.indexOf(first), 1, ...operand) };
  }

  const word = flags.find((argument) => !argument.startsWith("-"));
  if (word === undefined) return { rest: [...argv] };
  const at = argv.indexOf(word);
  const second = flags[at + 1]?.startsWith("-") ? undefined : flags[at + 1];
  const member = named(`${word} ${second}`);
  const command = member ?? named(word);
  if (command) return { command, rest: argv.toSpliced(at, member ? 2 : 1) };
  const members = commandWords(program, word);
  if (members.length > 0 && second === undefined) return { group: word, rest: argv.toSpliced(at, 1) };
  if (members.length > 0 && second !== undefined)
    throw usageError(
      "unknown_command",
      `There is no command "${word} ${second}".${didYouMean(second, members, `${word} `)}`,
      `Run \`${program.name} ${word} --help\`.`,
    );
  const fault = program.delegates?.includes(word)
    ? `"${word}" must come before its flags.`
    : `There is no command "${word}".${didYouMean(word, commandWords(program))}`;
  throw usageError("unknown_command", fault, helpHint(program));
}

/** The words that can come first, or after a group's name. */
export function commandWords({ commands, delegates = [] }: Program, group?: string): string[] {
  const names = commands.map(({ name }) => name.split(" "));
  if (group) return names.flatMap(([first, second]) => (first === group && second ? [second] : []));
  return [...new Set([...names.map(([first = ""]) => first), ...delegates])];
}

/** Turns arguments into values by property name, the common flags included. It does not validate them. */
export function parseArguments(program: Program, command: Command, argv: readonly string[]): Record<string, unknown> {
  const schemas = { ...command.input.properties, ...commonFlags(command) };
  const names = new Map(Object.keys(schemas).map((name) => [kebab(name), name]));
  const values: Record<string, unknown> = {};
  const operands: string[] = [];
  const refuse = (code: string, message: string) => usageError(code, message, helpHint(program, command));

  function assign(name: string, text: string, label: string) {
    const schema = schemas[name] ?? {};
    const value = convert(schema.items ?? schema, text);
    if (value === undefined)
      throw refuse("usage", `${label} needs ${EXPECTED[(schema.items ?? schema).type]}, not "${text}".`);
    if (schema.type === "array") {
      values[name] ??= [];
      (values[name] as unknown[]).push(value);
    } else if (name in values && values[name] !== value) throw refuse("usage", `${label} was given twice.`);
    else values[name] = value;
  }

  const queue = argv.toReversed();
  for (let argument = queue.pop(); argument !== undefined; argument = queue.pop()) {
    if (argument === "--") {
      while (queue.length > 0) operands.push(queue.pop() ?? "");
    } else if (!/^-\D/.test(argument)) {
      operands.push(argument);
    } else {
      const [, label = "", written = "", attached] = /^(--?([^=]*))(?:=(.*))?$/s.exec(argument) ?? [];
      const flag = kebab(written);
      const name = label.startsWith("--") ? names.get(flag) : undefined;
      const negated = flag.startsWith("no-") && attached === undefined ? names.get(flag.slice(3)) : undefined;
      if (name && schemas[name]?.type === "boolean") {
        const spelledOut = /^(true|false)$/.test(queue.at(-1) ?? "");
        assign(name, attached ?? (spelledOut ? queue.pop() : undefined) ?? "true", label);
      } else if (name) {
        const text = attached ?? (queue.at(-1)?.startsWith("--") ? undefined : queue.pop());
        if (text === undefined) throw refuse("usage", `${label} needs a value.`);
        assign(name, text, label);
      } else if (negated && schemas[negated]?.type === "boolean") {
        assign(negated, "false", label);
      } else {
        throw refuse("unknown_flag", unknownFlag(program, label, flag, [...names.keys()]));
      }
    }
  }

  for (const name of command.positionals ?? []) {
    const taken = operands.splice(0, schemas[name]?.type === "array" ? operands.length : 1);
    for (const text of taken) assign(name, text, name);
  }
  if (operands.length > 0 && secretInputs(command).length > 0)
    throw refuse("usage", "There are more arguments than expected. A value with spaces needs quotes.");
  if (operands.length > 0) throw refuse("usage", `Unexpected argument "${operands[0]}".`);
  return values;
}

function unknownFlag(program: Program, label: string, flag: string, known: string[]): string {
  const selectors = program.defaultCommand ? program.commands.map(({ name }) => name) : [];
  const owner = program.commands.find(({ input }) => Object.keys(input.properties).some((key) => kebab(key) === flag));
  const selector = owner && !known.includes(flag) ? selectorOf(program, owner).join(" ") : undefined;
  const longer = known.filter((name) => name.startsWith(`${flag}-`));
  if (longer.length === 1) return `Unknown flag ${label}. Did you mean --${longer[0]}?`;
  if (selector) return `${label} goes with ${selector}.`;
  return `Unknown flag ${label}.${didYouMean(flag, [...known, ...selectors], "--")}`;
}

const EXPECTED: Record<string, string> = { boolean: "true or false", integer: "a whole number", number: "a number" };

function convert(schema: Partial<TSchema>, text: string): unknown {
  switch (schema.type) {
    case "boolean":
      return text === "true" || (text === "false" ? false : undefined);
    case "integer":
      return /^-?\d+$/.test(text) && Number.isSafeInteger(Number(text)) ? Number(text) : undefined;
    case "number":
      return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : undefined;
    default:
      return text;
  }
}
