import { clues, sift } from "@clawkit/scanning";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { outlineOf, shapeOf, WORD_START, wordsOf } from "../src/rules/publish/prose.ts";
import { SCAN_RULES } from "../src/rules/scan/index.ts";
import { Utf8File } from "../src/target/contents.ts";
import { readShell } from "../src/text/shell.ts";
import { SCAN_CASES } from "./cases/scan.ts";

const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 30, size: "max" });

describe("the sieve", () => {
  const words = ["abab", "a b:ab", "bb:bb"];
  const groups = words.map((word) => clues([word]));

  it("finds exactly the words that are there, in any case and spacing", async () => {
    await fc.assert(
      fc.property(textOf("a", "B", "b", ":", "z", " ", "\n", "é"), (text) => {
        const sightings = sift(Buffer.from(text));
        const squeezed = text.toLowerCase().replace(/[\sé]/g, "");
        expect(groups.map((group) => sightings[group] !== undefined)).toEqual(
          words.map((word) => squeezed.includes(word.replace(" ", ""))),
        );
      }),
      { numRuns: 3000 },
    );
  });

  it("never keeps a rule from a file that it would flag", async () => {
    const samples = SCAN_CASES.flatMap(({ wrong }) => wrong.flatMap(([files]) => Object.entries(files)));
    const edit = fc.tuple(fc.nat(200), fc.constantFrom(" ", "\n", "\u00a0", "upper"));
    const findings = (file) =>
      SCAN_RULES.flatMap((rule) => rule.check({ texts: [file], slug: "demo", declared: { fields: {} }, answers: [] }));
    await fc.assert(
      fc.property(fc.constantFrom(...samples), fc.array(edit, { maxLength: 3 }), ([path, text], edits) => {
        const parts = text.split(/\b/);
        for (const [at, change] of edits)
          parts[at % parts.length] =
            change === "upper" ? parts[at % parts.length].toUpperCase() : change + parts[at % parts.length];
        const [sifted, whole] = [0, 1].map(() => new Utf8File(path, Buffer.from(parts.join(""))));
        const { holds } = Utf8File.prototype;
        whole.holds = (group) => holds.call(whole, group) || true;
        expect(findings(sifted)).toEqual(findings(whole));
      }),
    );
  });
});

it("counts words as Intl.Segmenter does", async () => {
  const segmenter = new Intl.Segmenter(undefined, { granularity: "word" });
  const text = textOf(
    "a",
    "B",
    "1",
    "_",
    ".",
    ",",
    ":",
    ";",
    "'",
    "-",
    " ",
    "\n",
    "@",
    '"',
    "é",
    "天气",
    "，",
    "。",
    "/",
    "—",
    "✅",
    "🚀",
    "⚠️",
    "’",
  );
  await fc.assert(
    fc.property(text, (sample) => {
      const expected = [...segmenter.segment(sample)].filter(({ isWordLike }) => isWordLike);
      expect(wordsOf(sample)).toEqual(expected.map(({ segment }) => segment.toLowerCase()));
      expect(sample.match(WORD_START)?.length ?? 0).toBeLessThanOrEqual(expected.length);
    }),
    { numRuns: 5000 },
  );
});

it("gives bodies of one shape the same outline", async () => {
  const outlines = new Map();
  for (const body of await fc.sample(
    fc.string({ unit: fc.constantFrom("#", "# ", "- ", "1. ", "a ", " ", "\n"), maxLength: 6 }),
    { numRuns: 5000 },
  )) {
    if (!outlines.has(shapeOf(body))) outlines.set(shapeOf(body), outlineOf(body));
    expect(outlineOf(body)).toBe(outlines.get(shapeOf(body)));
  }
});

describe("reading shell", () => {
  it.each([
    ["one a | two && three; four &", ["one", "two", "three", "four"]],
    ['A=1 B="x y" sudo one 2>&1 &>log', ["one"]],
    ['x="$(one "a | b" | two)"', ["one", "two"]],
    ["# one\ntwo a#b # three", ["two"]],
    ["one 'a\nb' \\\n  c", ["one"]],
    ["one <<-'END'\ntwo\n\tEND\nthree <<< x\nfour", ["one", "three", "four"]],
    ["if [[ a && b ]]; then one; fi", ["[[", "one", "fi"]],
    ["case $1 in\n a|b) one;;\n *) two;;\nesac\nthree", ["case", "one", "two", "three"]],
    ["list=(a\nb)\n(( a > b ))\nx=$((a + b)); one <(two)", ["one", "two"]],
    ['"$TOOL" a; tool"x" b', []],
  ])("finds the commands of %j", (script, commands) => {
    expect([...readShell(Buffer.from(script)).commands.keys()]).toEqual(commands);
  });

  it("ends on any input, and points only at what is there", async () => {
    await fc.assert(
      fc.property(
        textOf("ab", "$A", "${", "(", ")", "<<", "'", '"', "`", "\\", "#", "=", ";", "\n", " ", "case ", "é"),
        (script) => {
          for (const [name, offset] of readShell(Buffer.from(script)).commands)
            expect(Buffer.from(script).toString("latin1").startsWith(name, offset)).toBe(true);
        },
      ),
    );
  });
});
