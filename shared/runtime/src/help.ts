import { commandWords } from "./argv.ts";
import { commonFlags, kebab, placeholder } from "./flags.ts";
import type { Command } from "./skill.ts";
import { type Program, selectorOf } from "./skill.ts";
import { table } from "./table.ts";

/** With more commands than this, each group takes one line of the program's help. */
const MAX_LISTED = 24;

export function programHelp(program: Program): string {
  const main = program.commands.find(({ name }) => name === program.defaultCommand);
  const others = program.commands.filter((command) => command !== main);
  const rows = others.length > MAX_LISTED ? groupRows(program) : commandRows(program, others);
  return paragraphs(
    program.summary,
    main ? commandHelp(program, main) : `Usage: ${program.name} <command> [options]`,
    others.length > 0 && `Commands (each has its own --help):\n${table(rows, "  ")}`,
    program.helpFooter,
  );
}

export function groupHelp(program: Program, group: string): string {
  const members = program.commands.filter(({ name }) => name.startsWith(`${group} `));
  return paragraphs(
    `Usage: ${program.name} ${group} <command> [options]`,
    `Commands (each has its own --help):\n${table(commandRows(program, members), "  ")}`,
  );
}

function commandRows(program: Program, commands: readonly Command[]): string[][] {
  return commands.map((command) => [synopsis(program, command), command.summary]);
}

function groupRows(program: Program): string[][] {
  return commandWords(program).flatMap((word) => {
    const members = commandWords(program, word);
    const own = program.commands.filter(({ name }) => name === word);
    return [...commandRows(program, own), ...(members.length > 0 ? [[`${word} …`, members.join(", ")]] : [])];
  });
}

export function commandHelp(program: Program, command: Command): string {
  const rows = Object.entries({ ...command.input.properties, ...commonFlags(command) }).map(([name, schema]) => {
    const value = placeholder(name, schema);
    const flag = schema.type === "boolean" ? `--${kebab(name)}` : `--${kebab(name)} ${value}`;
    const notes = [
      schema.description,
      command.input.required?.includes(name) &&
        schema.default === undefined &&
        !command.positionals?.includes(name) &&
        "(required)",
      schema.default !== undefined && `(default: ${schema.default})`,
    ];
    return [command.positionals?.includes(name) ? value : flag, notes.filter(Boolean).join(" ")];
  });
  const usage = [program.name, synopsis(program, command), "[options]"].filter(Boolean).join(" ");
  return paragraphs(`Usage: ${usage}\n${command.summary}`, table(rows, "  "));
}

function synopsis(program: Program, command: Command): string {
  const operands = (command.positionals ?? []).map((name) => {
    const schema = command.input.properties[name];
    const operand = placeholder(name, schema ?? {}) + (schema?.type === "array" ? "..." : "");
    return command.input.required?.includes(name) ? operand : `[${operand}]`;
  });
  return [...selectorOf(program, command), ...operands].join(" ");
}

function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}
