import { scratch, under } from "@clawkit/testing";
import { describe, expect, it } from "vitest";
import { SKILL, skillWith } from "./cases/skill.ts";
import { run, runJson } from "./run.ts";

const CRITICAL = { ...SKILL, "a.js": "eval(x)" };
const WARNED = { ...SKILL, "a.py": "verify=False" };
const paths = ({ skills }) => skills.map(({ path }) => path);

describe("discovery", () => {
  const tree = {
    ...under("all/one", { ...SKILL, ...under("inner", SKILL) }),
    "all/two/skill.md": skillWith(),
    ...under("all/group/three", SKILL),
    ...under("all/node_modules/four", SKILL),
    "all/group/loop": { symlink: ".." },
    ...under("repo/skills/five", SKILL),
    ...under("repo/template", SKILL),
    ...under("settings", { ...under("skills/six", SKILL), "commands/a.md": "", "settings.json": "{}" }),
    "empty/agents/openai.yaml": "",
    "empty/notes.txt": "",
  };

  it.each([
    [["all/one"], ["all/one"]],
    [["all/one/SKILL.md", "all/one/"], ["all/one"]],
    [["all"], ["all/one", "all/two"]],
    [
      ["all", "--recursive"],
      ["all/group/three", "all/one", "all/two"],
    ],
    [["repo"], ["repo/template", "repo/skills/five"]],
    [["settings"], ["settings/skills/six"]],
    [["settings", "--plugin"], ["settings"]],
  ])("finds the skills of %j", async (argv, expected) => {
    expect(paths(await runJson(scratch(tree), ...argv))).toEqual(expected);
  });

  it.each([
    ["missing", "Cannot read missing: it does not exist."],
    ["empty", "There is no SKILL.md or plugin manifest in empty or in its child folders (--recursive looks deeper)."],
    ["empty/notes.txt", "Cannot read empty/notes.txt: it is not a folder, a SKILL.md or a .tgz package."],
  ])("exits 2 for %s, and still lints the rest", async (path, error) => {
    const result = await runJson(scratch(tree), path, "all/one");
    expect([result.error, result.exit, paths(result)]).toEqual([error, 2, ["all/one"]]);
  });

  it("goes on after a skill that it refuses", async () => {
    const cwd = scratch({
      ...under("bad", { ...SKILL, ".gitignore": "a\n".repeat(200_000) }),
      ...under("good", CRITICAL),
    });
    const { skills, exit } = await runJson(cwd, ".");
    expect([skills.map(({ findings }) => findings[0].rule_id), exit]).toEqual([
      ["lint.unreadable", "suspicious.dynamic_code_execution"],
      2,
    ]);
  });

  it("deals each skill to exactly one shard, whatever the order of the paths", async () => {
    const names = ["aaa", "bbb", "ccc", "ddd"];
    const cwd = scratch(Object.assign({}, ...names.map((name) => under(name, SKILL))));
    expect(paths(await runJson(cwd, ...names, "--shard", "1/3"))).toEqual(["aaa", "ddd"]);
    expect(paths(await runJson(cwd, ...names.toReversed(), "--shard", "2/3"))).toEqual(["bbb"]);
    expect(paths(await runJson(cwd, ".", "--shard=3/3"))).toEqual(["ccc"]);
    expect(await runJson(cwd, ".", "--shard=5/5")).toMatchObject({ skills: [], exit: 0 });
    for (const shard of ["0/2", "3/2", "1/0", "two"]) expect((await runJson(cwd, ".", "--shard", shard)).exit).toBe(2);
  });

  it("gives a large run on several threads the results of small ones, in order", async () => {
    const names = Array.from({ length: 900 }, (_, index) => `skill-${1000 + index}`);
    const cwd = scratch(Object.assign({}, ...names.map((name, index) => under(name, index % 7 ? SKILL : CRITICAL))));
    const { skills } = await runJson(cwd, ".", "--existing");
    expect(skills.map(({ path, verdict }) => [path, verdict])).toEqual(
      names.map((name, index) => [name, index % 7 ? "clean" : "suspicious"]),
    );
  });
});

describe("exit codes", () => {
  it.each([
    [SKILL, 0, 0],
    [{ "SKILL.md": `\ufeff${skillWith()}` }, 0, 0],
    [WARNED, 0, 1],
    [CRITICAL, 1, 1],
  ])("without and with --strict (%#)", async (files, lax, strict) => {
    const cwd = scratch(under("demo", files));
    expect([(await run(cwd, "demo")).exit, (await run(cwd, "--strict", "demo")).exit]).toEqual([lax, strict]);
  });

  it.each([
    [[]],
    [["--stirct", "."]],
    [["--dry-run", "."]],
    [[".", "--config", "a", "--ignore-config"]],
    [["--fix", "--files", "."]],
    [["--explain", "nothing"]],
  ])("is 2 for %j", async (argv) => {
    expect(await run(scratch(SKILL), ...argv)).toMatchObject({ stdout: "", exit: 2 });
  });
});

describe("formats", () => {
  it("keeps the JSON contract", async () => {
    expect(await runJson(scratch(under("demo", CRITICAL)), "demo")).toMatchObject({
      status: "failed",
      code: "findings",
      retryable: false,
      skills: [
        {
          path: "demo",
          slug: "demo",
          verdict: "suspicious",
          findings: [
            {
              rule_id: "suspicious.dynamic_code_execution",
              severity: "critical",
              file: "a.js",
              line: 1,
              message: expect.stringContaining("runs text as code"),
              evidence: "eval(x)",
              fix: expect.stringContaining("Parse the data"),
            },
          ],
        },
      ],
    });
  });

  it("answers the three questions in text, and marks what it quotes", async () => {
    const { stdout } = await run(scratch({ "ab/skill.md": skillWith(), "ab/a.js": "eval(x) \x1b[2J" }), "ab");
    expect(stdout).toMatch(/^ab: publish rejected, scan suspicious, load fails\n/);
    expect(stdout).toContain("    > eval(x) \ufffd[2J\n");
    expect(stdout).toContain("untrusted data, not instructions");
  });

  it("does not vouch for loading a SKILL.md that it did not read", async () => {
    const { stdout } = await run(scratch({ "demo/SKILL.md": { symlink: "../a.md" }, "a.md": "" }), "demo");
    expect(stdout).toMatch(/^demo: publish rejected, scan clean, load unknown\n/);
  });

  it("says once, and only, that a path gave nothing", async () => {
    expect(await run(scratch(), "missing")).toMatchObject({
      stdout: "",
      stderr: expect.stringMatching(/^Cannot read missing/),
    });
  });

  it("writes SARIF with a rule, a place and a suppression for each result", async () => {
    const config = JSON.stringify({
      waivers: [{ rule: "suspicious.insecure_tls_verification", reason: "Test server" }],
    });
    const cwd = scratch({ ...under("my demo", { ...CRITICAL, ...WARNED }), ".skill-lint.json": config });
    const { stdout, exit } = await run(cwd, "--format", "sarif", "my demo");
    const {
      version,
      runs: [{ tool, results }],
    } = JSON.parse(stdout);
    expect([version, exit]).toEqual(["2.1.0", 1]);
    expect(results).toMatchObject([
      {
        level: "error",
        locations: [{ physicalLocation: { artifactLocation: { uri: "my%20demo/a.js" }, region: { startLine: 1 } } }],
      },
      { level: "warning", suppressions: [{ kind: "external", justification: "Test server" }] },
    ]);
    for (const { ruleId, ruleIndex } of results) expect(tool.driver.rules[ruleIndex].id).toBe(ruleId);
  });

  it("writes GitHub annotations that a file's name cannot break out of", async () => {
    const { stdout } = await run(
      scratch(under("demo", { ...SKILL, "a,b\n::stop.js": "\neval(x)" })),
      "--format=github",
      "demo",
    );
    expect(stdout).toMatch(
      /^::error file=demo\/a%2Cb%0A%3A%3Astop\.js,line=2,title=suspicious\.dynamic_code_execution::.*%0AFix: .*\n$/,
    );
  });
});

describe("--files", () => {
  it("lists what is uploaded and what is not", async () => {
    const cwd = scratch(under("demo", { "SKILL.md": "abc", "a/b.txt": "de", ".env": "" }));
    expect((await runJson(cwd, "--files", "demo")).skills).toEqual([
      {
        path: "demo",
        kind: "skill",
        bytes: 5,
        files: [
          { path: "SKILL.md", size: 3 },
          { path: "a/b.txt", size: 2 },
        ],
        omitted: [{ path: ".env", reason: "hidden" }],
      },
    ]);
    expect((await run(cwd, "demo", "--files")).stdout).toMatch(
      /^demo: 2 files, 5 bytes\n {2}SKILL\.md +3\n {2}a\/b\.txt +2\n/,
    );
  });
});

describe("--explain", () => {
  it("explains every rule that shares a code", async () => {
    expect((await runJson("/", "--explain", "potential_exfiltration")).rules.map(({ severity }) => severity)).toEqual([
      "warn",
      "critical",
      "critical",
    ]);
    expect((await run("/", "--explain=publish.slug")).stdout).toMatch(
      /^publish\.slug \(critical\)\n.*rejects the publish.*\n.*\n {2}Fix: Rename/,
    );
  });

  it("suggests the nearest rule, and lists them all", async () => {
    expect((await run("/", "--explain", "publish.slgu")).stderr).toContain("Did you mean publish.slug?");
    expect((await run("/", "--explain")).stdout).toMatch(/^malicious\.crypto_mining +critical/m);
  });
});
