import type { Site } from "../machine.ts";
import { type Arguments, taintsOf, unknown, type Value } from "../value.ts";

/** A call of something that the file does not define. */
export interface Call extends Site, Arguments {
  /** The whole dotted name, if the callee comes from a library or the language. */
  ref: string;
  /** Its last part. */
  method: string;
  receiver?: Value;
  language: "javascript" | "python";
}

/** Returns nothing for a call that it does not know. */
export type Model = (call: Call) => Value | undefined;

export function argument({ args }: Arguments, index: number): Value {
  return args[index] ?? unknown();
}

/** A keyword argument, or a field of an options object. */
export function option({ args, named }: Arguments, ...names: string[]): Value | undefined {
  for (const name of names) {
    const found = named?.get(name) ?? args.find(({ fields }) => fields?.has(name))?.fields?.get(name);
    if (found) return found;
  }
  return undefined;
}

export function inputsOf({ args, named, receiver }: Call): Value[] {
  return [...(receiver ? [receiver] : []), ...args, ...(named?.values() ?? [])];
}

export function mixtureOf(call: Call): Value {
  return unknown(taintsOf(inputsOf(call)));
}

/** A table in which one entry serves several names, given with spaces between them. */
export function byNames<Entry>(table: Record<string, Entry>): Map<string, Entry> {
  return new Map(Object.entries(table).flatMap(([names, entry]) => names.split(" ").map((name) => [name, entry])));
}
