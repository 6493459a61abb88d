import type { TSchema } from "@sinclair/typebox";
import type { PlainCommand } from "./command.ts";
import type { GuardedCommand } from "./guarded.ts";

export type Command = PlainCommand | GuardedCommand;

export interface Printed {
  stdout: string;
  stderr: string;
  exit: number;
}

/** A set of commands behind one executable. */
export interface Program {
  name: string;
  summary: string;
  commands: readonly Command[];
  /**
   * The command that runs when none is named. Bare arguments are then its operands,
   * so the other commands are chosen by flag: `--fix`, not `fix`.
   */
  defaultCommand?: string;
  /** Schemas of the files that users write, by name. The build compiles them and `schemas/` publishes them. */
  fileSchemas?: Readonly<Record<string, TSchema>>;
  /** Other first words that the executable answers to before these commands are tried. They appear in suggestions. */
  delegates?: readonly string[];
  /** Closes the program's `--help`. */
  helpFooter?: string;
  /** Adds what every JSON reply of this program has, failures and previews too. */
  completeReply?(reply: Record<string, unknown>, command?: Command): object;
  /** Change the arguments, and what is printed, to be as the callers of the alias that was run expect. */
  olderArguments?(script: string, argv: string[]): string[];
  olderOutput?(script: string, printed: Printed): Printed;
}

/** A command that the plugin keeps running. An event that it emits wakes the agent, as `wakeAgent` does. */
export interface Service {
  name: string;
  command: string;
  input?: Record<string, unknown>;
  /** How long after it ends, or fails, it is run again. */
  everySeconds: number;
}

/** In the plugin, a skill with any of the last three starts off. */
export type Capability =
  "read-files" | "write-files" | "network" | "run-programs" | "spend-money" | "contact-strangers" | "run-any-command";

export interface Skill extends Program {
  /** What the plugin does for it in the owner's chat. */
  chat?: {
    /** Slash commands, each with the command that it runs. */
    commands?: Readonly<Record<string, string>>;
    /** The arguments that say how it stands, for `/clawkit`. */
    status?: readonly string[];
    /** A message that starts with this is an echo of the agent's own, and is dropped. */
    echoPrefix?: string;
  };
  /** The command that answers an install-policy request, given as the file `request`. */
  installPolicy?: string;
  services?: readonly Service[];
  /** What the skill can do, for its owner to read. Variables and binaries are declared in SKILL.md. */
  capabilities: readonly Capability[];
  /** Other script names, such as `send.js`, each with the arguments that it puts first. */
  aliases?: Readonly<Record<string, readonly string[]>>;
  /** A short name under `clawkit`, as in `clawkit lint`. */
  shortcut?: string;
}

/** The arguments that choose a command. */
export function selectorOf(program: Program, command: Command): string[] {
  if (!program.defaultCommand) return command.name.split(" ");
  return command.name === program.defaultCommand ? [] : [`--${command.name}`];
}

/** The names of a command's inputs that are secrets. */
export function secretInputs({ input }: Command): string[] {
  return Object.keys(input.properties).filter((name) => input.properties[name]?.writeOnly);
}
