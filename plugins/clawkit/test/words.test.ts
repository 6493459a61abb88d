import { execFileSync } from "node:child_process";
import * as fc from "fast-check";
import { expect, it } from "vitest";
import { isPlain, wordsOf } from "../src/words.ts";

it("splits every line that it calls plain just as sh does", async () => {
  const pieces = [
    "a",
    "é",
    " ",
    " ",
    "\t",
    "\u00a0",
    "\r",
    "'",
    '"',
    "\\",
    "$",
    "-",
    "=",
    "*",
    ";",
    "\n",
    "'x y'",
    '"\\""',
  ];
  const line = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 });
  const lines = (await fc.sample(line, { numRuns: 4000 })).filter(isPlain);
  const script = lines.map((line) => `printf '%s\\001' start ${line}\nprintf '\\002'`).join("\n");
  const split = execFileSync("sh", { input: script, encoding: "utf8" }).split("\u0002").slice(0, -1);
  expect(lines.length).toBeGreaterThan(1000);
  expect(lines.map((line) => [line, wordsOf(line)])).toEqual(
    split.map((text, index) => [lines[index], text.split("\u0001").slice(1, -1)]),
  );
});

it.each(["a; b", "a | b", "a $b", 'a "$b"', "a `b`", "a *", "a 'b", "a > b", "a\nb"])(
  "does not call %j plain",
  (line) => {
    expect(isPlain(line)).toBe(false);
  },
);
