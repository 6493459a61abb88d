import * as fc from "fast-check";
import { expect, it } from "vitest";
import { around, fencesOf, firstLine, has, lineAt } from "../src/index.ts";

const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 30, size: "max" });

it("finds a sequence exactly where the regular expression does", async () => {
  await fc.assert(
    fc.property(textOf("a", "b", "c", "x", ")"), fc.nat(4), fc.nat(4), (text, first, second) => {
      const sequence = [/ab?/, [first, /b/], [{ within: second, stop: /\)/ }, /c/]];
      expect(has(text, sequence)).toBe(new RegExp(`a(?:b|(?!b)).{0,${first}}b[^)]{0,${second}}c`).test(text));
    }),
  );
});

it("finds lines as splitting the text would", async () => {
  await fc.assert(
    fc.property(textOf("a", "b", "\n", "\r"), fc.nat(30), (text, offset) => {
      const lines = text.split("\n");
      expect(firstLine(text, /a\s*b/).line).toBe(Math.max(1, 1 + lines.findIndex((line) => /a\s*b/.test(line))));
      const found = lineAt(text, Math.min(offset, text.length));
      expect(around(text, found, 2, 1)).toBe(lines.slice(Math.max(0, found.line - 3), found.line + 1).join("\n"));
    }),
  );
});

it("finds code blocks, with longer fences around shorter ones", () => {
  const text = "a ```x``` b\n  ```sh title\none\n  ```\n````md\n```\n````\n```\nopen";
  expect(fencesOf(text).map(({ language, start, end }) => [language, text.slice(start, end).trim()])).toEqual([
    ["sh", "one"],
    ["md", "```"],
    ["", "open"],
  ]);
});
