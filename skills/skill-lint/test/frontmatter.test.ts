import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseSkillFile } from "@clawkit/skill-format";
import { scratch, under } from "@clawkit/testing";
import { expect, it } from "vitest";
import { DOCUMENT_RULES } from "../src/rules/frontmatter/index.ts";
import { FRONTMATTER_CASES } from "./cases/frontmatter.ts";
import { BODY, skillWith } from "./cases/skill.ts";
import { lintFiles, run, runJson } from "./run.ts";

const lines = ({ findings }) => findings.map(({ rule_id, line }) => `${rule_id}:${line}`);
const byName = (name) => FRONTMATTER_CASES.find((each) => each.name === name).files;

it.each(FRONTMATTER_CASES)("reads $name", async ({ files, findings, fixes = false }) => {
  const report = await lintFiles(files);
  expect(lines(report)).toEqual(findings);
  expect(report.findings.some(({ fixable }) => fixable)).toBe(fixes);
});

it("has a case for every rule", () => {
  const covered = FRONTMATTER_CASES.flatMap(({ findings }) => findings.map((finding) => finding.split(":")[0]));
  expect(DOCUMENT_RULES.map(({ id }) => id).filter((id) => !covered.includes(id))).toEqual([
    "lint.frontmatter_too_long",
  ]);
});

it("refuses frontmatter that is too long to parse", async () => {
  const report = await lintFiles({ "SKILL.md": skillWith(`data: ${"x".repeat(70_000)}`) });
  expect(report.findings).toMatchObject([
    { rule_id: "lint.frontmatter_too_long", severity: "critical", outcome: "unchecked" },
  ]);
});

it.each([
  ["a brace in column 1", "critical", /`\{` in column 1.*dropped.*OpenClaw does not load it/],
  ["an unquoted colon", "warn", /unquoted colon\. OpenClaw loads it.*ClawHub drops/],
  ["a byte-order mark", "info", /both read past it/],
  ["an unclosed brace", "critical", /bracket in metadata is never closed/],
  ["a stray indent", "critical", /is indented below the text of version/],
  ["a star in a list", "critical", /a character that YAML reserves/],
  ["an alias bomb", "critical", /aliases expand too far/],
  ["a legacy code page", "critical", /legacy code page.*rejects/],
])("names the cause of %s", async (name, severity, message) => {
  expect((await lintFiles(byName(name))).findings[0]).toMatchObject({
    severity,
    message: expect.stringMatching(message),
  });
});

it.each(FRONTMATTER_CASES.filter(({ fixes }) => fixes))(
  "repairs $name, and nothing else",
  async ({ files, description }) => {
    const cwd = scratch(under("demo", files));
    const { skills, changes, exit } = await runJson(cwd, "--fix", "--strict", "demo");
    expect([lines(skills[0]), changes.length, exit]).toEqual([[], 1, 0]);
    expect(readdirSync(join(cwd, "demo"))).toEqual(["SKILL.md"]);
    const { clawhub, openclaw } = await parseSkillFile(readFileSync(join(cwd, "demo/SKILL.md"), "utf8"));
    expect([clawhub.body, clawhub.fields.description, openclaw.fields.get("description")]).toEqual([
      BODY,
      description,
      description,
    ]);
    expect((await runJson(cwd, "--fix", "demo")).changes).toEqual([]);
  },
);

it("makes several repairs at once, keeping CRLF", async () => {
  const text = `\ufeff\n---\nname: demo\ndescription: a: b\nmetadata:\n{"clawdis": {"os": ["macos"]}}\n---\n${BODY}`;
  const cwd = scratch({ "demo/SKILL.md": text.replaceAll("\n", "\r\n") });
  await run(cwd, "--fix", "demo");
  expect(readFileSync(join(cwd, "demo/SKILL.md"), "utf8")).toBe(
    `---\nname: demo\ndescription: "a: b"\nmetadata:\n  {"openclaw": {"os": ["darwin"]}}\n---\n${BODY}`.replaceAll(
      "\n",
      "\r\n",
    ),
  );
});

it("shows a diff and changes nothing in a dry run", async () => {
  const text = skillWith("author: @me\napi_key: q8w7e6r5t4y3u2i1o0");
  const cwd = scratch({ "demo/SKILL.md": text });
  const { stdout, stderr, exit } = await run(cwd, "--fix", "--dry-run", "demo");
  expect(stdout).toContain('-author: @me\n+author: "@me"\n api_key: [hidden]\n');
  expect([stderr, exit]).toEqual([expect.stringContaining("Nothing was changed"), 1]);
  expect(readFileSync(join(cwd, "demo/SKILL.md"), "utf8")).toBe(text);
});

it("leaves alone a file in an unknown code page, and the target of a link", async () => {
  const legacy = Buffer.from(skillWith("author: @André"), "latin1");
  const cwd = scratch({
    "a/SKILL.md": legacy,
    "b/SKILL.md": { symlink: "../other.md" },
    "other.md": skillWith("author: @me"),
  });
  expect((await runJson(cwd, "--fix", ".")).changes).toEqual([]);
  expect(readFileSync(join(cwd, "a/SKILL.md"))).toEqual(legacy);
});
