import * as fc from "fast-check";
import { expect, it } from "vitest";
import { stringify } from "yaml";
import { parseFullYaml } from "../src/full-yaml.ts";
import { parseSkillFile } from "../src/index.ts";
import { parseSimpleYaml } from "../src/simple-yaml.ts";
import { parseYaml } from "../src/yaml.ts";

const key = fc.constantFrom("a", "b", "name", "os", "x-y", "True", "constructor");
const scalar = fc.constantFrom(
  ...[
    "word",
    "two words",
    "a: b",
    "a:b",
    "a #b",
    "a#b",
    "ends:",
    "true",
    "False",
    "null",
    "~",
    "1",
    "1.0",
    "1.2.3",
    "0x1f",
  ],
  ...[
    "'q'",
    "'it''s'",
    '"q"',
    '"a\\nb"',
    '"a" b',
    "[]",
    "[a, b]",
    "[a,]",
    "[true]",
    "[a b, c]",
    '["a", 1]',
    "{}",
    "{a: b}",
  ],
  ...[
    '{"a":1}',
    '{"a":1,"a":2}',
    '{"a": {"b": [-0, 1e3]}}',
    '{"__proto__": 1}',
    ">",
    "|",
    ">-",
    "|-",
    "|+",
    "é 😀",
    "\u00a0",
  ],
  ...[
    "1e3",
    "1.",
    "1.e3",
    "0o7",
    "0o8",
    "007",
    "14k",
    "1_000",
    "2026-01-01",
    "12:30",
    "<<",
    "<a>",
    "['a', ', ']",
    "['a''b']",
    "/path",
    "(x)",
    "*a",
    "&a b",
    "!t x",
    "- x",
    "x ",
    "x  ",
    "x\u3000",
    "",
    " x",
  ],
);
const indent = fc.constantFrom("", "", "", " ", "  ", "  ", "    ");
const line = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(indent, key, scalar).map(([spaces, name, value]) => `${spaces}${name}: ${value}`) },
  { weight: 2, arbitrary: fc.tuple(indent, key).map(([spaces, name]) => `${spaces}${name}:`) },
  fc.tuple(indent, scalar).map(([spaces, value]) => `${spaces}- ${value}`),
  fc.tuple(indent, key, scalar).map(([spaces, name, value]) => `${spaces}- ${name}: ${value}`),
  fc.tuple(indent, scalar).map((parts) => parts.join("")),
);

async function expectSameAsLibrary(source) {
  const [quick, full] = [await parseYaml(source), parseFullYaml(source)];
  expect(full.fault).toBeUndefined();
  expect(quick.value).toEqual(full.value);
  expect(quick.keys).toEqual(full.keys);
  for (const path of parseSimpleYaml(source).lines.keys()) {
    expect(quick.lineOf(...path.split("\n"))).toBe(full.lineOf(...path.split("\n")));
  }
}

it("reads what it accepts of awkward lines exactly as the library does", async () => {
  const sources = (await fc.sample(fc.array(line, { minLength: 1, maxLength: 4 }), { numRuns: 60_000 })).map((lines) =>
    lines.join("\n"),
  );
  const accepted = sources.filter(parseSimpleYaml);
  expect(accepted.length).toBeGreaterThan(2000);
  for (const source of accepted) await expectSameAsLibrary(source);
});

it("reads what it accepts of nested documents exactly as the library does", async () => {
  const word = fc.constantFrom("jq", "some text", "one\ntwo\n", "long ".repeat(30).trim(), true, null);
  const { map } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, word, fc.array(tie("value"), { maxLength: 2 }), tie("map")),
    map: fc.dictionary(fc.constantFrom("a", "b", "c"), tie("value"), { minKeys: 1, maxKeys: 3 }),
  }));
  const accepted = (await fc.sample(map, { numRuns: 2000 }))
    .map((value) => stringify(value).trimEnd())
    .filter(parseSimpleYaml);
  expect(accepted.length).toBeGreaterThan(500);
  for (const source of accepted) await expectSameAsLibrary(source);
});

it("never throws, and reads CRLF as LF", async () => {
  await fc.assert(
    fc.property(fc.array(fc.oneof(line, fc.string({ unit: "grapheme" })), { maxLength: 6 }), async (lines) => {
      const [lf, crlf] = await Promise.all(
        ["\n", "\r\n"].map((end) => parseSkillFile(["---", ...lines, "---", "Body"].join(end))),
      );
      expect([crlf.openclaw.fields, crlf.clawhub]).toEqual([lf.openclaw.fields, lf.clawhub]);
    }),
  );
});

it.each([
  [
    "an alias bomb",
    `a0: &a0 x\n${Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`).join("\n")}`,
    "BAD_ALIAS",
  ],
  ["a cycle", "a: &a [*a]", "BAD_ALIAS"],
  ["too many lines", "a: b\n".repeat(2001), "TOO_LARGE"],
  ["too many characters", `a: ${"b".repeat(70_000)}`, "TOO_LARGE"],
  ["a list", "- a", "NOT_A_MAPPING"],
])("refuses %s", async (_, source, code) => {
  expect(await parseYaml(source)).toMatchObject({ value: {}, fault: { code } });
});

it.each([`a: ${"[".repeat(20_000)}`, `a:${" b:".repeat(20_000)}`])("survives deep nesting (%#)", async (source) => {
  expect((await parseYaml(source)).fault).toBeDefined();
});

it("takes frontmatter in another language for none, and runs nothing", async () => {
  expect((await parseSkillFile("---js\n{a: (globalThis.ran = true)}\n---\n")).frontmatter).toBe("none");
  expect(globalThis.ran).toBeUndefined();
});

it("drops what the registry drops", async () => {
  const { fields } = (await parseSkillFile("---\nmy key: a\nb: ''\nc: { odd key: 1, d: .inf, e: ['', 2] }\n---\n"))
    .clawhub;
  expect(fields).toEqual({ c: { "odd key": 1, e: [null, 2] } });
});
