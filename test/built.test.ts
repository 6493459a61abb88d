import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { chooseCommand, parseArguments, validateInput } from "@clawkit/runtime";
import { parseSkillFile } from "@clawkit/skill-format";
import { scratch, under } from "@clawkit/testing";
import { describe, expect, it } from "vitest";
import { launcher } from "../scripts/build/launcher.ts";
import { sourceSkills } from "../scripts/workspace.ts";
import { CODE_PLUGIN } from "../skills/skill-lint/test/cases/plugins.ts";
import { SKILL, skillWith } from "../skills/skill-lint/test/cases/skill.ts";
import { exec, succeed } from "./support/exec.ts";
import { BUILT, CLAWKIT, NODE_20, ROOT } from "./support/paths.ts";

function copyAlone(name) {
  const folder = join(scratch(), "a folder/é", name);
  cpSync(join(BUILT, name), folder, { recursive: true });
  return (cwd, ...args) => exec(NODE_20, [join(folder, `scripts/${name}.mjs`), ...args], { cwd, env: {} });
}

describe.each((await sourceSkills()).map(({ definition }) => definition))("$name", (skill) => {
  const { name } = skill;
  const text = readFileSync(join(BUILT, name, "SKILL.md"), "utf8");

  it("has a short SKILL.md that says what {baseDir} means", async () => {
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(5000);
    expect((await parseSkillFile(text)).openclaw.fields.get("description").length).toBeLessThan(300);
    expect(text).toContain("`{baseDir}` stands for");
  });

  it("shows only plain commands that its schemas accept", async () => {
    const references = readdirSync(join(BUILT, name, "references")).map((file) =>
      readFileSync(join(BUILT, name, "references", file), "utf8"),
    );
    const lines = [text, ...references].flatMap((page) =>
      [...page.matchAll(/^```sh\n(.*?)\n```/gms)].flatMap(([, code]) => code.split("\n")),
    );
    expect(lines).not.toEqual([]);
    for (const line of lines) {
      const [node, script, ...argv] = line.match(/"[^"]*"|'[^']*'|\S+/g);
      expect([node, script, argv.filter((word) => /^[^"']*[|&;<>]/.test(word))]).toEqual([
        "node",
        `{baseDir}/scripts/${name}.mjs`,
        [],
      ]);
      const { command, rest } = chooseCommand(
        skill,
        argv.map((word) => word.replace(/^(["'])(.*)\1$/, "$2")),
      );
      const { json: _, confirm, ...input } = parseArguments(skill, command, rest);
      if (!confirm) await validateInput(command, input, line);
    }
  });
});

describe("the built linter, copied alone, on Node 20", () => {
  it("passes itself under --strict with no finding and no config", async () => {
    const { exit, stdout } = await copyAlone("skill-lint")(
      BUILT,
      "--strict",
      "--ignore-config",
      "--json",
      "skill-lint",
    );
    expect([exit, JSON.parse(stdout).skills]).toMatchObject([0, [{ verdict: "clean", findings: [] }]]);
  });

  it("has every part that it loads on demand", async () => {
    const run = copyAlone("skill-lint");
    const many = Array.from({ length: 400 }, (_, index) => under(`many/skill-${index}`, SKILL));
    const cwd = scratch({
      ...Object.assign({}, ...many),
      ...under("package", CODE_PLUGIN),
      "demo/SKILL.md": skillWith("author: @me"),
      ".skill-lint.json": '{"tier": "trusted"}',
      "input.json": '{"paths": ["demo"]}',
    });
    await succeed("tar", ["czf", "p.tgz", "package"], { cwd });
    for (const [args, output] of [
      ["many --existing", "400 skills checked: no findings."],
      ["package p.tgz", "2 skills checked: no findings."],
      ["--write-baseline base.json demo", "Recorded 1 finding"],
      ["--baseline base.json --format sarif demo", '"suppressions"'],
      ["--fix --input input.json", "Repaired 1 file."],
      ["--files demo", "demo: 1 file"],
      ["--explain crypto_mining", "xmrig"],
    ]) {
      const { exit, stdout, stderr } = await run(cwd, ...args.split(" "));
      expect([exit, stdout], stderr).toEqual([0, expect.stringContaining(output)]);
      expect(stderr).not.toMatch(/warning/i);
    }
  });
});

describe("clawkit", () => {
  it.each(["lint", "skill-lint"])("runs a skill as %s, with its exit code", async (word) => {
    const { exit, stdout } = await exec(NODE_20, [CLAWKIT, word, "ab"], { cwd: scratch(under("ab", SKILL)) });
    expect([exit, stdout]).toEqual([1, expect.stringContaining("publish.slug")]);
  });

  it("suggests a skill for a slip", async () => {
    expect(await exec(NODE_20, [CLAWKIT, "lnit"], {})).toMatchObject({
      exit: 2,
      stderr: expect.stringContaining("Did you mean lint?"),
    });
  });

  it("reads options from a pipe that is slow to fill, and ends quietly when its reader leaves", async () => {
    const line = `(sleep 1; echo '{"rule": "slug"}') | "$0" "$1" lint --explain --input - && "$0" "$1" lint --explain | true`;
    expect(await exec("sh", ["-c", line, NODE_20, CLAWKIT], {})).toEqual({
      exit: 0,
      stdout: expect.stringContaining("publish.slug"),
      stderr: "",
    });
  });
});

it.each([
  ["old.js", NODE_20],
  ["old.mjs", NODE_20],
  ["old.sh", "sh"],
  ["old.py", "python3"],
])("launches an entry from the alias %s", async (name, interpreter) => {
  const entry = "console.log(JSON.stringify(process.argv.slice(2))); process.exitCode = 3;";
  const folder = scratch({ "a b/new.mjs": entry, [`a b/${name}`]: launcher(name, "new.mjs", ["send"]) });
  expect(await exec(interpreter, [join(folder, "a b", name), "x y"], {})).toMatchObject({
    exit: 3,
    stdout: `[${interpreter === NODE_20 ? "" : `"--run-as=${name}",`}"send","x y"]\n`,
  });
});

it.each([
  ["skills/one/src/a.ts", "@clawkit-skills/two", 1],
  ["skills/one/src/a.ts", "../../two/src/skill.ts", 1],
  ["skills/one/src/deep/a.ts", "../../../../cli/src/cli.ts", 1],
  ["shared/one/src/a.ts", "../../../skills/two/src/skill.ts", 1],
  ["shared/one/src/a.ts", "@clawkit/cli/program", 1],
  ["skills/one/src/a.ts", "@clawkit/runtime", 0],
  ["skills/one/scripts/one.ts", "../src/skill.ts", 0],
])("keeps imports going one way: %s of %s", async (file, specifier, exit) => {
  const config = {
    ...JSON.parse(readFileSync(join(ROOT, "biome.json"), "utf8")),
    vcs: { enabled: false },
    $schema: undefined,
  };
  const cwd = scratch({ "biome.json": JSON.stringify(config), [file]: `export { a } from "${specifier}";\n` });
  const result = await exec(join(ROOT, "node_modules/.bin/biome"), ["lint", file], { cwd });
  expect(result.stderr.includes("Imports go one way")).toBe(exit === 1);
});
