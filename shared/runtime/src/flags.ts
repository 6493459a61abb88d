import type { TSchema } from "@sinclair/typebox";
import type { Command } from "./skill.ts";

export const kebab = (name: string) =>
  name.replace(/(?<=[a-z\d])[A-Z]/g, (capital) => `-${capital.toLowerCase()}`).replaceAll("_", "-");

/** `run-as` is among them since it can pose as an alias that confirms. */
export const CONFIRMING_FLAGS = ["confirm", "exec", "yes", "run-as"];

/** The flags that the command line adds to every command's own. */
export function commonFlags(command: Command): Record<string, Partial<TSchema>> {
  const formats = [...Object.keys(command.formats), "json"];
  return {
    ...(command.effect === "guarded" && {
      confirm: { type: "string", title: "PLAN", description: "Run a plan that was previewed" },
      exec: { type: "boolean", description: "Run at once, with no preview" },
      yes: { type: "boolean", description: "The same as --exec" },
    }),
    json: { type: "boolean", description: "Print one JSON object" },
    ...(formats.length > 2 && { format: { type: "string", enum: formats, description: "How to print the result" } }),
    input: { type: "string", title: "FILE", description: "Read options from a JSON file, or from stdin with -" },
    help: { type: "boolean", description: "Show this help" },
  };
}

/** What stands for a property's value in help and in errors. */
export function placeholder(name: string, schema: Partial<TSchema>): string {
  return schema.title ?? schema.enum?.join("|") ?? kebab(name).toUpperCase();
}

/** How a user would write a property of a command's input: `--dry-run` or `PATH`. */
export function spelling(command: Command, name: string): string {
  const schema = command.input.properties[name];
  if (!schema) return JSON.stringify(name);
  return command.positionals?.includes(name) ? placeholder(name, schema) : `--${kebab(name)}`;
}
