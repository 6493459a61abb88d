import * as fc from "fast-check";
import { expect, it } from "vitest";
import { ambiguityIn, parseKeepingDigits } from "../src/json.ts";

it("finds nothing ambiguous in what JSON.stringify wrote", () =>
  fc.assert(fc.property(fc.json(), (text) => void expect(ambiguityIn(text)).toBeUndefined())));

it("keeps every digit of a whole number, and leaves text alone", () =>
  fc.assert(
    fc.property(fc.bigInt(), fc.string(), (id, note) => {
      const value = parseKeepingDigits(`{"note": ${JSON.stringify(`${note}${id}`)}, "id": ${id}}`);
      expect([`${value.id}`, value.note]).toEqual([`${id}`, `${note}${id}`]);
    }),
  ));

it.each([
  ['{"a": 1, "b": {"a": 2}, "\\u0061" : 3}', "twice"],
  ["[1234567890123456700]", "digits"],
  ["0.10000000000000000001", "digits"],
  ['[{"a": 1.50}, {"a": 1e3}, "a", "a"]', undefined],
])("judges %s", (text, fault) => {
  expect(ambiguityIn(text)).toEqual(fault && expect.stringContaining(fault));
});
