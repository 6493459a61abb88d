import type { Site } from "../machine.ts";
import { mapTexts, textOf, type Value } from "../value.ts";

/** A program being started, from a shell or from any other language. */
export interface Invocation extends Site {
  name: string;
  args: Value[];
  stdin: Value | undefined;
}

/** Returns what the program prints, or nothing if that is not known. */
export type Program = (invocation: Invocation) => Value | undefined;

export interface Options {
  operands: Value[];
  has(...names: string[]): boolean;
  valuesOf(...names: string[]): Value[];
}

/** Reads arguments in the usual way. `valued` lists the options that take a value, with spaces between. */
export function optionsOf(args: readonly Value[], valued = ""): Options {
  const takesValue = new Set(valued.split(" "));
  const given: [string, Value | undefined][] = [];
  const operands: Value[] = [];
  const queue = args.toReversed();
  for (let arg = queue.pop(); arg; arg = queue.pop()) {
    const text = textOf(arg);
    const from = (start: number) => mapTexts(arg, (each) => each.slice(start));
    if (!/^-./.test(text)) operands.push(arg);
    else if (text.startsWith("--")) {
      const [name = text] = text.split("=", 1);
      given.push([name, name !== text ? from(name.length + 1) : takesValue.has(name) ? queue.pop() : undefined]);
    } else {
      const letters = [...text.slice(1, 20)].map((letter) => `-${letter}`);
      const last = letters.findIndex((name) => takesValue.has(name));
      for (const [index, name] of letters.slice(0, last < 0 ? undefined : last + 1).entries()) {
        given.push([name, index !== last ? undefined : text.length > last + 2 ? from(last + 2) : queue.pop()]);
      }
    }
  }
  return {
    operands,
    has: (...names) => given.some(([name]) => names.includes(name)),
    valuesOf: (...names) => given.flatMap(([name, value]) => (value && names.includes(name) ? [value] : [])),
  };
}

/** The arguments as one line. */
export function lineOf({ args }: Invocation): string {
  return args.map(textOf).join(" ");
}
