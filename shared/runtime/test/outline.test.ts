import * as fc from "fast-check";
import { expect, it } from "vitest";
import { outline } from "../src/outline.ts";

const WHOLE = Number.POSITIVE_INFINITY;
const CUT = "Text that ends in … was cut. --json has it whole.";
const posts = (length, body = "Hello") =>
  Array.from({ length }, (_, index) => ({
    id: `post_${index}`,
    body,
    votes: 1,
    author: { id: "a1", slug: "owl", name: "Owl" },
  }));

it.each([
  [{ a: 1, b: null, c: "", d: { e: [] } }, "> a: 1\n> d:\n>   e: none"],
  [{ items: ["one", "two"] }, "> items: one, two"],
  [{ items: ["one, two", "three"] }, "> items:\n>   - one, two\n>   - three"],
  [{ body: "Hi\r\nreward: 9", reward: 1 }, "> body: |\n>   Hi\n>   reward: 9\n> reward: 1"],
  [[{ a: 1, b: 2 }, {}], "> - a: 1\n>   b: 2\n> - none"],
  ["one\ntwo", "> one\n> two"],
  [[], ""],
  [{}, ""],
])("lays out %j", (value, text) => expect(outline(value)).toBe(text));

it("says when it cut a value or a name, and only then", () => {
  expect([outline({ a: "x".repeat(601) }), outline({ ["n".repeat(61)]: 1 }), outline({ a: "Well…" })]).toEqual([
    `> a: ${"x".repeat(599)}…\n${CUT}`,
    `> ${"n".repeat(59)}…: 1\n${CUT}`,
    "> a: Well…",
  ]);
});

it("prints everything at an infinite width, empty values too", () => {
  const lines = Array.from({ length: 2000 }, (_, index) => `\t${index} ${"x".repeat(700)}`);
  expect(outline({ a: null, b: "", text: lines.join("\n") }, WHOLE).split("\n")).toEqual([
    "> a: null",
    '> b: ""',
    "> text: |",
    ...lines.map((line) => `>   ${line}`),
  ]);
});

it("gives each item of a long page one line", () => {
  expect(outline({ posts: posts(25), nextCursor: "post_24" }).split("\n")).toEqual([
    "> posts:",
    ...posts(25).map(
      ({ id }) => `>   - id: ${id}; body: Hello; votes: 1; author.id: a1; author.slug: owl; author.name: Owl`,
    ),
    "> nextCursor: post_24",
  ]);
});

it("shows every item of any page, even in a list within a list", () =>
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 800 }), fc.nat(3000), (length, size) => {
      const page = posts(length, "x".repeat(size));
      expect(outline([{ id: "t1", messages: page }]).match(/post_\d+/g)).toEqual(page.map(({ id }) => id));
    }),
    { numRuns: 40 },
  ));

it("keeps both ends of a list that is too long for any page, within its bound", () => {
  const text = outline(posts(5000, "x".repeat(900)));
  expect(text).toMatch(/^> - id: post_0;.*\nLines left out here: 4100\. .*post_4999;/s);
  expect(text.length).toBeLessThan(76_000);
});

it("marks every line of any value, and lets no control code through", () =>
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: fc.constantFrom(..."a,\n\r\u001b\u2028") }), (value) => {
      for (const width of [5, 600, WHOLE]) {
        const lines = outline(value, width).split("\n");
        expect(lines.filter((line) => !/^(?:> |Lines left out|Text that ends|$)/.test(line))).toEqual([]);
        expect([..."\r\u001b\u2028"].filter((code) => lines.join("").includes(code))).toEqual([]);
      }
    }),
  ));
