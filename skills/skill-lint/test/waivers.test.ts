import { readFileSync } from "node:fs";
import { join } from "node:path";
import { scratch, under, writeTree } from "@clawkit/testing";
import { describe, expect, it } from "vitest";
import { SKILL } from "./cases/skill.ts";
import { run, runJson } from "./run.ts";

const rule = "suspicious.dynamic_code_execution";
const SKILLS = under("skills/demo", { ...SKILL, "scripts/a.js": "eval(x)" });
const config = (...waivers) => ({ ".skill-lint.json": JSON.stringify({ version: 1, waivers }) });

describe("waivers", () => {
  it("change the exit code but not the verdict", async () => {
    const result = await runJson(scratch({ ...SKILLS, ...config({ rule, reason: "A calculator" }) }), "skills");
    expect(result).toMatchObject({
      exit: 0,
      summary: { critical: 0, waived: 1 },
      skills: [
        { verdict: "suspicious", findings: [{ rule_id: rule, waived: { by: "waiver", reason: "A calculator" } }] },
      ],
    });
  });

  it.each([
    [{ skill: "demo", file: "scripts/*.js" }, 0],
    [{ file: "scripts/" }, 0],
    [{ skill: " Demo" }, 0],
    [{ skill: "other" }, 1],
    [{ file: "b.js" }, 1],
  ])("cover only their scope %j", async (scope, exit) => {
    expect((await run(scratch({ ...SKILLS, ...config({ rule, reason: "Yes", ...scope }) }), "skills")).exit).toBe(exit);
  });

  it("do not make the run promise a publish that would be rejected", async () => {
    const cwd = scratch({ ...under("ab", SKILL), ...config({ rule: "publish.slug", reason: "Later" }) });
    expect(await runJson(cwd, "ab")).toMatchObject({
      exit: 0,
      next_step: expect.stringContaining("ClawHub still rejects"),
    });
  });

  it("are reported when they misspell a skill", async () => {
    const cwd = scratch({ ...SKILLS, ...config({ rule, skill: "dmeo", reason: "Yes" }) });
    expect((await runJson(cwd, "skills")).notes).toEqual([expect.stringContaining("Did you mean demo?")]);
  });

  it("are reported when they no longer match", async () => {
    const cwd = scratch({ ...SKILLS, ...config({ rule: "publish.slug", skill: "demo", reason: "Old" }) });
    expect((await runJson(cwd, "skills")).notes).toEqual([expect.stringContaining("no longer matches")]);
  });

  it.each([
    [{ rule }, /waivers.0.reason is required/],
    [{ rule, reason: " " }, /waivers.0.reason must look like/],
    [{ rule, reason: "Yes", fiel: "a" }, /waivers.0.fiel is not known. Did you mean file\?/],
    [{ rule: "suspicious.dangerous_exce", reason: "Yes" }, /Did you mean suspicious.dangerous_exec\?/],
    [{ rule: "malicious.crypto_mining", reason: "Yes" }, /cannot be waived/],
  ])("are refused if written as %j", async (waiver, error) => {
    expect(await runJson(scratch({ ...SKILLS, ...config(waiver) }), "skills")).toMatchObject({
      exit: 2,
      error: expect.stringMatching(error),
    });
  });

  it("come from the repository, never from the linted folder or above the repository", async () => {
    const waiver = config({ rule, reason: "Yes" });
    expect((await run(scratch({ ...SKILLS, ...under("skills/demo", waiver) }), "skills")).exit).toBe(1);
    expect((await run(join(scratch({ ...SKILLS, ...waiver }), "skills"), ".")).exit).toBe(1);
    const repository = scratch({ ...SKILLS, ...waiver, ".git/HEAD": "" });
    expect((await run(join(repository, "skills"), ".")).exit).toBe(0);
    expect((await run(repository, "skills", "--ignore-config")).exit).toBe(1);
  });

  it("are read from a file as Windows saves it", async () => {
    const text = `\ufeff${JSON.stringify({ waivers: [{ rule, reason: "Déjà vu" }] }, null, 2).replaceAll("\n", "\r\n")}`;
    const { skills } = await runJson(
      scratch({ ...SKILLS, "c.json": Buffer.from(text, "utf16le") }),
      "skills",
      "--config",
      "c.json",
    );
    expect(skills[0].findings[0].waived.reason).toBe("Déjà vu");
  });
});

describe("a baseline", () => {
  it("excuses old findings, also when they move, but not new ones", async () => {
    const cwd = scratch(SKILLS);
    expect(await runJson(cwd, "--write-baseline", "base.json", "skills")).toMatchObject({ recorded: 1, exit: 0 });
    writeTree(cwd, { "skills/demo/scripts/a.js": "\n\n  eval(x)" });
    expect(await runJson(join(cwd, "skills"), "demo", "--baseline", "../base.json")).toMatchObject({
      exit: 0,
      skills: [{ verdict: "suspicious" }],
    });
    writeTree(cwd, { "skills/demo/scripts/a.js": "eval(y)" });
    expect((await run(cwd, "skills", "--baseline", "base.json")).exit).toBe(1);
  });

  it("tells apart findings that differ only in what they name", async () => {
    const cwd = scratch(under("demo", { ...SKILL, "a.js": "process.env.ONE + process.env.TWO" }));
    await run(cwd, "--write-baseline", "base.json", "demo");
    expect((await runJson(cwd, "--strict", "demo", "--baseline", "base.json")).summary).toMatchObject({
      warn: 0,
      waived: 2,
    });
    writeTree(cwd, { "demo/a.js": `${"x; ".repeat(80)}process.env.ONE + process.env.TWO` });
    await run(cwd, "--write-baseline", "base.json", "demo");
    writeTree(cwd, { "demo/a.js": `${"x; ".repeat(80)}process.env.ONE + process.env.NEW` });
    expect((await runJson(cwd, "demo", "--baseline", "base.json")).summary).toMatchObject({ warn: 1, waived: 1 });
  });

  it("opens as version 1 was written", async () => {
    const stored = readFileSync(new URL("./fixtures/baseline-v1.json", import.meta.url));
    const cwd = scratch({
      ...SKILLS,
      "base.json": stored,
      ".skill-lint.json": '{"version": 1, "baseline": "base.json"}',
    });
    expect((await runJson(cwd, "skills")).summary).toMatchObject({ critical: 0, waived: 1 });
  });

  it("never excuses a malicious finding", async () => {
    const cwd = scratch(under("demo", { ...SKILL, "a.js": "xmrig" }));
    expect(await runJson(cwd, "--write-baseline", "base.json", "demo")).toMatchObject({ recorded: 0, exit: 1 });
    expect((await run(cwd, "demo", "--baseline", "base.json")).exit).toBe(1);
  });

  it("keeps other skills' entries and unknown fields", async () => {
    const other = { skill: "other", rule_id: rule, file: "a", fingerprint: "0", ticket: 7 };
    const cwd = scratch({ ...SKILLS, "base.json": JSON.stringify({ note: "ours", findings: [other] }) });
    await run(cwd, "--write-baseline", "base.json", "skills");
    expect(JSON.parse(readFileSync(join(cwd, "base.json"), "utf8"))).toMatchObject({
      note: "ours",
      findings: [other, { skill: "skills/demo" }],
    });
  });

  it.each(["{ broken", '{"name": "a package"}', '{"version": 2, "findings": []}'])(
    "does not overwrite %j",
    async (content) => {
      const cwd = scratch({ ...SKILLS, "base.json": content });
      expect((await run(cwd, "--write-baseline", "base.json", "skills")).exit).toBe(2);
      expect(readFileSync(join(cwd, "base.json"), "utf8")).toBe(content);
    },
  );
});
