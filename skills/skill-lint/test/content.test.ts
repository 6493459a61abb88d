import { describe, expect, it } from "vitest";
import { BODY, skillWith } from "./cases/skill.ts";
import { lintSkill } from "./run.ts";

const saying = (text, lines = "") => ({ "SKILL.md": skillWith(lines, `${text}\n${BODY}`) });
const fence = (code) => `\`\`\`bash\n${code}\n\`\`\``;
const settings = (lines) => saying("", `metadata:\n  openclaw:\n${lines.replace(/^/gm, "    ")}`);

describe("declarations", () => {
  const undeclared = async (files) =>
    (await lintSkill(files)).findings.map(
      ({ message, file, line }) => `${/^The \w+ (\S+) is used/.exec(message)?.[1] ?? message} ${file}:${line}`,
    );

  it.each([
    [
      { "a.js": 'process.env.A_URL;\nprocess.env["B"];\nconst { C, HOME } = process.env;' },
      ["A_URL a.js:1", "B a.js:2", "C a.js:3"],
    ],
    [{ "a.py": 'os.environ["A"]\nos.getenv("B", 1)\nos.environ["SET"] = 1' }, ["A a.py:1", "B a.py:2"]],
    [{ "a.go": 'os.Getenv("A")', "a.rb": "ENV['B']" }, ["A a.go:1", "B a.rb:1"]],
    [
      { "a.sh": 'OWN=1\nURL="${URL:-x}"\necho "$OWN $A_KEY $HOME $SHARED" \'$QUOTED\'', "b.sh": "SHARED=1" },
      ["URL a.sh:2", "A_KEY a.sh:3"],
    ],
    [{ run: "#!/bin/sh\nx=$(fetcher -s | jq .)" }, ["fetcher run:2", "jq run:2"]],
    [
      { "a.py": 'subprocess.run([\n"ffmpeg", a])', "a.js": 'require("child_process");\nspawn("git", [])' },
      ["git a.js:2", "ffmpeg a.py:2"],
    ],
    [
      saying(fence('$ mytool list --key "$MY_API_KEY" --id $ID | jq .')),
      ["MY_API_KEY SKILL.md:6", "mytool SKILL.md:6", "jq SKILL.md:6"],
    ],
    [saying(fence("brew install mytool\nnpm install x\nTOKEN=$(cat f)\necho $TOKEN on|off now")), []],
    [{ "tests/a.sh": "jq $A_KEY", "a.sh": "helper() { ls; }\nhelper\nsibling", "sibling.sh": "" }, []],
  ])("finds what %j uses", async (files, expected) => {
    expect(await undeclared(files)).toEqual(expected);
  });

  it.each([
    "requires:\n  env: [A_KEY]\n  bins: [node]",
    "primaryEnv: A_KEY\nrequires:\n  anyBins: [npx, bunx]",
    "primaryEnv: a_key\ninstall:\n  - { kind: brew, formula: node, bins: [npx] }",
    "envVars:\n  - { name: A_KEY, required: false }\ndependencies:\n  - { name: npx, type: other }",
  ])("accepts the declaration %j", async (lines) => {
    expect(await undeclared({ ...settings(lines), "a.sh": "npx tool $A_KEY" })).toEqual([]);
  });

  it("notes a secret that OpenClaw's settings cannot supply", async () => {
    const { findings } = await lintSkill(
      settings("primaryEnv: A_TOKEN\nenvVars:\n  - name: A_TOKEN\n  - name: B_TOKEN"),
    );
    expect(findings).toMatchObject([{ rule_id: "declare.secret_not_passed", line: 9 }]);
  });
});

describe("references", () => {
  it.each([
    ["Run {baseDir}/dist/cli.js.", { "dist/cli.js": "", ".gitignore": "dist" }, "not_shipped", /an ignore file/],
    ["Run `python3 tool.py`.", { "tool.py": "", ".clawhubignore": "*.py" }, "missing", /tool.py will not be uploaded/],
    ["See [notes](.docs/a.md).", { ".docs/a.md": "" }, "not_shipped", /starts with a dot/],
    ["Run scripts/run.sh first.", {}, "missing", /scripts\/run.sh is not in/],
    ["See [it](references/Guide.md#top).", { "references/guide.md": "" }, "missing", /differs in case/],
    ["See [it](../other/SKILL.md).", {}, "missing", /outside/],
    ["Read {baseDir}/data.json", { "data.json": "", ".gitignore": "*.json" }, "missing", /will not be uploaded/],
    [fence("{baseDir}/scripts/a.sh go; chmod 600 key"), { "scripts/a.sh": "" }, "needs_exec_bit", /executable bit/],
  ])("reports %j", async (text, files, rule, message) => {
    expect((await lintSkill({ ...saying(text), ...files })).findings).toMatchObject([
      {
        rule_id: `reference.${rule}`,
        file: "SKILL.md",
        line: text.startsWith("```") ? 6 : 5,
        message: expect.stringMatching(message),
      },
    ]);
  });

  it.each([
    ["See [a](my%20notes.md), [b](<my notes.md>), [c](docs/) and {baseDir}/docs.", { "my notes.md": "", "docs/a": "" }],
    ["See [it](r\u00e9f.md).", { "re\u0301f.md": "" }],
    ["See [a](https://example.com/scripts/a.sh), [b](#top) and `[c](example.md)`.", {}],
    ["Edit src/app.ts or ~/scripts/a.sh, then {baseDir}/<name>.py and {baseDir}/.env.", { ".env": "" }],
    [
      "Hooks are in .git/hooks/a.sh and your dist/app.js.",
      { ".git/HEAD": "", "dist/other.js": "", ".gitignore": "dist" },
    ],
    [fence("chmod +x {baseDir}/a.sh\n{baseDir}/a.sh"), { "a.sh": "" }],
    ["Log to .notes/LOG.md, and run node_modules/x/cli.js.", { ".notes/LOG.md": "", "node_modules/x/cli.js": "" }],
    [fence("bash {baseDir}/a.sh\necho '[x](none.md)'"), { "a.sh": "" }],
  ])("passes %j", async (text, files) => {
    expect((await lintSkill({ ...saying(text), ...files })).findings).toEqual([]);
  });
});
