import { describe, expect, test } from "vitest";
import { RULES } from "../src/rules/index.ts";
import { CASES } from "./cases/index.ts";
import { serious, vetSkill } from "./run.ts";

/** The same skill, padded so that triage prunes it, with Windows line ends and a byte-order mark. */
function resaved(files) {
  const filler = (name) =>
    /\.[jt]s$/.test(name) ? "// a line of commentary\n" : /\.(py|sh)$/.test(name) ? "# a line of commentary\n" : "";
  const resave = (name, text) => `\ufeff${`${text}\n${filler(name).repeat(50)}`.replace(/\r?\n/g, "\r\n")}`;
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, typeof text === "string" ? resave(name, text) : text]),
  );
}

test("every rule has cases that it must flag and cases that it must pass", () => {
  const covered = Object.keys(CASES).filter((id) => CASES[id].pass && Object.keys(CASES[id]).length > 1);
  expect(covered.sort()).toEqual(RULES.map(({ id }) => id).sort());
});

describe.each(Object.keys(CASES))("%s", (id) => {
  for (const [severity, cases] of Object.entries(CASES[id])) {
    test.each(Object.entries(cases))(`${severity}: %s`, async (_, files) => {
      for (const form of [files, resaved(files)]) {
        const report = await vetSkill(form);
        expect(report.findings.find((finding) => finding.id === id)?.severity ?? "pass").toBe(severity);
        if (severity === "pass") expect(serious(report)).toEqual([]);
        if (severity === "CRITICAL") expect(report.recommendation).toBe("BLOCK");
      }
    });
  }
});
