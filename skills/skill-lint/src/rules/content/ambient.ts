import { readFileSync } from "node:fs";

const data: Record<"variables" | "commands" | "installers" | "tools", string> & { comesWith: Record<string, string> } =
  JSON.parse(readFileSync(new URL("./ambient.json", import.meta.url), "utf8"));

const setOf = (...lists: string[]) => new Set(lists.join(" ").split(" "));

const VARIABLES = setOf(data.variables);

/** Whether the system or the shell provides a variable. A leading underscore marks one as private. */
export function isAmbientVariable(name: string): boolean {
  return VARIABLES.has(name.toUpperCase()) || /^(_|BASH_|LC_|XDG_|npm_)/.test(name);
}

/** What needs no declaring: shell built-ins, what every Unix has, the host itself, and package managers. */
export const AMBIENT_COMMANDS = setOf(data.commands, data.installers);

/** Programs that are well known and not always there. */
export const KNOWN_TOOLS = setOf(data.tools);

/** Programs that declaring another is enough for. */
export const COMES_WITH = new Map(Object.entries(data.comesWith));
