import * as fc from "fast-check";
import { expect, it } from "vitest";
import { safeName } from "../src/files/names.ts";

it.each([
  ["report.pdf", "report.pdf"],
  ["../../.ssh/authorized_keys", "authorized_keys"],
  ["C:\\Users\\a\\报告 1.docx", "报告_1.docx"],
  [".bashrc", "bashrc"],
  ["--help", "help"],
  ["photo\u202egnp.exe", "photo_gnp.exe"],
  ["..", "attachment"],
  [undefined, "attachment"],
])("saves %j as %s", (given, name) => expect(safeName(given)).toBe(name));

it("gives one short, visible name for any text", () =>
  fc.assert(
    fc.property(fc.string({ unit: "binary", maxLength: 400 }), (given) => {
      expect(safeName(given)).toMatch(/^[^.-][^\s/\\\p{C}]*$/u);
      expect(Buffer.byteLength(safeName(given))).toBeLessThan(200);
    }),
  ));
