import { chmodSync, lstatSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "@clawkit/testing";
import * as fc from "fast-check";
import { expect, it } from "vitest";
import { decodeText, readJsonFile, writeFileAtomic } from "../src/index.ts";

const SAVERS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16LE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
  "UTF-16BE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};

it.each(Object.entries(SAVERS))("decodes any text saved as %s", async (_, save) => {
  await fc.assert(
    fc.property(fc.string({ unit: "grapheme" }), (rest) => {
      expect(decodeText(save(`--${rest}`))).toMatchObject({ text: `--${rest}` });
    }),
  );
});

it.each([
  ["a legacy code page", Buffer.from('{\n"a": "caf\xe9"}', "latin1"), /not UTF-8 or UTF-16 \(line 2\)/],
  ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), /not UTF-8 or UTF-16/],
  ["a trailing comma", '{\n"a": 1,\n}', /not valid JSON: .* on line 3/],
  ["nothing", "", /it is empty/],
  ["over 16 MiB", " ".repeat(16 * 1024 * 1024 + 1), /over 16 MiB/],
])("names the cause for a file with %s", (_, content, cause) => {
  expect(() => readJsonFile(join(scratch({ "a.json": content }), "a.json"))).toThrow(cause);
});

it("does not quote a broken file, which may hold a secret", () => {
  const path = join(scratch({ "a.json": '{"key": hunter2hunter2}' }), "a.json");
  expect(() => readJsonFile(path)).toThrow(/not valid JSON: Unexpected token 'h'\.$/);
});

it("replaces a file, keeping its mode and leaving nothing else", () => {
  const root = scratch({ a: "old" });
  chmodSync(join(root, "a"), 0o640);
  writeFileAtomic(join(root, "a"), "new");
  expect([readFileSync(join(root, "a"), "utf8"), statSync(join(root, "a")).mode & 0o777]).toEqual(["new", 0o640]);
  expect(readdirSync(root)).toEqual(["a"]);
});

it("writes through a link instead of replacing it", () => {
  const root = scratch({ a: "old", b: { symlink: "a" } });
  writeFileAtomic(join(root, "b"), "new");
  expect([readFileSync(join(root, "a"), "utf8"), lstatSync(join(root, "b")).isSymbolicLink()]).toEqual(["new", true]);
});

it("names the file that it could not write", () => {
  const path = join(scratch(), "no/such.json");
  expect(() => writeFileAtomic(path, "")).toThrow(`Cannot write ${path}: its folder does not exist.`);
});
