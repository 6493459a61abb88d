import { describe, expect, it } from "vitest";
import { SCAN_RULES } from "../src/rules/scan/index.ts";
import { SCAN_CASES } from "./cases/scan.ts";
import { lintSkill, places } from "./run.ts";

const scanned = (report) => places(report).filter((place) => /^(suspicious|malicious|lint)\./.test(place));

it("has cases for all 32 rules", () => {
  expect(SCAN_CASES.map(({ id }) => id)).toEqual(SCAN_RULES.map(({ id }) => id));
  expect(SCAN_RULES).toHaveLength(32);
});

describe.each(SCAN_CASES.map((cases, index) => ({ ...cases, rule: SCAN_RULES[index] })))(
  "$id (%#)",
  ({ id, wrong, right, rule }) => {
    it.each(wrong)("flags %j", async (files, place) => {
      const report = await lintSkill(files);
      expect(scanned(report)).toEqual([`${id} ${place}`]);
      expect(report.findings.find(({ rule_id }) => rule_id === id).message).toContain(rule.summary);
      expect(report.verdict).toBe(id.split(".")[0]);
    });

    it.each(right)("passes %j", async (files) => {
      const report = await lintSkill(files);
      expect(scanned(report)).toEqual([]);
      expect(report.verdict).toBe("clean");
    });
  },
);

it("gives ClawHub's severities", () => {
  expect(SCAN_RULES.flatMap(({ severity }, index) => (severity === "warn" ? index + 1 : []))).toEqual([
    8, 11, 12, 17, 22, 23, 27, 30, 31,
  ]);
});

it("reports a rule once for each file, and the worst prefix as the verdict", async () => {
  const report = await lintSkill({ "a.js": "eval(a)\neval(b)", "b.js": "\ufeffeval(c) // xmrig\0" });
  expect(scanned(report)).toEqual([
    "suspicious.dynamic_code_execution a.js:1",
    "suspicious.dynamic_code_execution b.js:1",
    "malicious.crypto_mining b.js:1",
  ]);
  expect(report.verdict).toBe("malicious");
});

it("says truthfully what a finding leads to", async () => {
  const { findings } = await lintSkill({ "a.js": "eval(a)", "b.js": "xmrig" });
  expect(findings[0].message).toMatch(/does not block the publish/);
  expect(findings[1].message).toMatch(/keep it out of search/);
});

it("hides a secret in the evidence of every rule that quotes its line", async () => {
  const report = await lintSkill({
    "a.js": 'eval(a); client_secret = "plain words only here"; f("plain words only here")',
    "b.js": 'eval("plain words only here")',
  });
  expect(report.findings).toHaveLength(3);
  expect(JSON.stringify(report)).not.toContain("plain words");
});

it("warns of a secret that ClawHub misses in a CRLF file, without changing the verdict", async () => {
  const report = await lintSkill({ "a.txt": "a\r\nAPI_KEY=q8w7e6r5t4y3u2i1o0\r\n" });
  expect(report).toMatchObject({
    verdict: "clean",
    findings: [{ rule_id: "secret.missed_by_scan", line: 2, evidence: "API_KEY=[hidden]" }],
  });
});

it("scans all of a 10 MiB line", async () => {
  const filler = "readFile( curl base64 node --token api_key= child_process a.exec( ";
  const line = `${filler.repeat(Math.floor((10 * 1024 * 1024 - 10) / filler.length))} eval(x)`;
  expect(scanned(await lintSkill({ "a.js": line }))).toEqual(["suspicious.dynamic_code_execution a.js:1"]);
});
