import { chmodSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runCommandLine } from "@clawkit/runtime";
import { scratch, under, writeTree } from "@clawkit/testing";
import { describe, expect, it } from "vitest";
import { builtSkills } from "../src/collection.ts";
import { clawkit } from "../src/program.ts";

const skill = (name, requires = {}, version = "1.0.0") =>
  under(name, {
    "SKILL.md": name,
    "manifest.json": JSON.stringify({
      clawkit: 1,
      name,
      version,
      summary: "",
      requires: { bins: [], anyBins: [], env: [], config: [], os: [], ...requires },
    }),
  });

function setUp(built, others = {}) {
  const cwd = scratch({ ...under("built", built), "bin/.keep": "", ...others });
  for (const name of readdirSync(join(cwd, "bin"))) chmodSync(join(cwd, "bin", name), 0o755);
  async function run(...argv) {
    const env = { HOME: join(cwd, "home"), PATH: join(cwd, "bin"), SET_KEY: "secret-value" };
    const { stdout, exit } = await runCommandLine(clawkit(builtSkills(join(cwd, "built"))), [...argv, "--json"], {
      cwd,
      env,
      progress() {},
    });
    return { ...JSON.parse(stdout), exit };
  }
  return { cwd, run };
}

describe("install --to", () => {
  it("copies the named skills, into a folder that it creates", async () => {
    const { cwd, run } = setUp({ ...skill("one"), ...skill("two") });
    expect(await run("install", "two", "--to=~/.claude/skills")).toMatchObject({
      exit: 0,
      installed: [{ name: "two" }],
    });
    expect(readdirSync(join(cwd, "home/.claude/skills"))).toEqual(["two"]);
  });

  it("replaces an earlier version whole", async () => {
    const { cwd, run } = setUp(skill("one"), { ...under("to", skill("one", {}, "0.9.0")), "to/one/stale.mjs": "" });
    await run("install", "--to", "to");
    expect([readdirSync(join(cwd, "to")), readdirSync(join(cwd, "to/one"))]).toEqual([
      ["one"],
      ["SKILL.md", "manifest.json"],
    ]);
  });

  it("leaves someone else's folder alone and goes on, or keeps it as a backup if forced", async () => {
    const { cwd, run } = setUp({ ...skill("one"), ...skill("two") }, { "to/one/SKILL.md": "mine" });
    expect(await run("install", "--to", "to")).toMatchObject({
      exit: 1,
      code: "already_exists",
      installed: [{ name: "two" }],
    });
    expect(readFileSync(join(cwd, "to/one/SKILL.md"), "utf8")).toBe("mine");
    const { installed } = await run("install", "one", "--to", "to", "--force");
    expect(readFileSync(join(installed[0].backup, "SKILL.md"), "utf8")).toBe("mine");
    expect(readFileSync(join(cwd, "to/one/SKILL.md"), "utf8")).toBe("one");
  });

  it("goes back from a newer version only by force", async () => {
    const { run } = setUp(skill("one", {}, "1.9.0"), under("to", skill("one", {}, "1.10.0")));
    expect(await run("doctor", "--to", "to")).toMatchObject({ exit: 0 });
    expect(await run("install", "--to", "to")).toMatchObject({ exit: 1, code: "newer_installed" });
    expect(await run("install", "--to", "to", "--force")).toMatchObject({ exit: 0 });
  });

  it("installs nothing if a name is wrong", async () => {
    const { cwd, run } = setUp(skill("wallet"));
    expect(await run("install", "wallet", "walet", "--to", "to")).toMatchObject({
      exit: 2,
      error: expect.stringContaining("Did you mean wallet?"),
    });
    expect(existsSync(join(cwd, "to"))).toBe(false);
  });

  it("says why it cannot write there", async () => {
    expect((await setUp(skill("one"), { to: "a file" }).run("install", "--to", "to/skills")).error).toMatch(
      /is not a folder/,
    );
  });
});

describe("without a working OpenClaw", () => {
  it("says how to get it", async () => {
    expect(await setUp(skill("one")).run("install")).toMatchObject({
      exit: 1,
      code: "no_openclaw",
      next_step: expect.stringContaining("--to"),
    });
  });

  it("passes on what it said", async () => {
    const { run } = setUp(skill("one"), { "bin/openclaw": "#!/bin/sh\necho 'needs Node 24' >&2; exit 1" });
    expect((await run("install")).error).toContain("needs Node 24");
    expect((await run("doctor")).host).toEqual([
      { problem: expect.stringContaining("needs Node 24"), fix: expect.stringContaining("Node 24.16") },
    ]);
  });
});

describe("allowlist", () => {
  it("lists each installed script without its confirming flags, and none that can run any command", async () => {
    const installed = (name, capabilities, flags) => ({
      [`home/.openclaw/skills/${name}/manifest.json`]: JSON.stringify({
        clawkit: 1,
        name,
        version: "1.0.0",
        entry: "run.mjs",
        capabilities,
        confirms: { flags },
      }),
    });
    const { cwd, run } = setUp(skill("one"), {
      ...installed("pay", [], ["force"]),
      ...installed("shell", ["run-any-command"], []),
    });
    const { approvals, next_step } = await run("allowlist", "--agent", "ops");
    const allows = (rest) =>
      approvals.agents.ops.allowlist.some(({ argPattern }) =>
        new RegExp(argPattern).test(`${cwd}/home/.openclaw/skills/${rest}`),
      );
    expect(["pay/run.mjs send", "pay/run.mjs send --force", "shell/run.mjs list"].map(allows)).toEqual([
      true,
      false,
      false,
    ]);
    expect(next_step).toContain("shell");

    const theirs = {
      version: 1,
      defaults: { ask: "always" },
      agents: { ops: { allowlist: [{ pattern: "/bin/git" }] } },
    };
    writeTree(cwd, {
      "home/approvals": JSON.stringify(theirs),
      "bin/openclaw": `#!/bin/sh\n[ "$2" = set ] && /bin/cat > ~/approvals\nprintf '{"file": %s}' "$(/bin/cat ~/approvals)"`,
    });
    chmodSync(join(cwd, "bin/openclaw"), 0o755);
    for (const _ of [1, 2]) await run("allowlist", "--agent", "ops", "--apply");
    expect(JSON.parse(readFileSync(join(cwd, "home/approvals"), "utf8"))).toEqual({
      ...theirs,
      agents: { ops: { allowlist: [{ pattern: "/bin/git" }, ...approvals.agents.ops.allowlist] } },
    });
    expect((await setUp(skill("one")).run("allowlist")).code).toBe("not_installed");
  });
});

describe("doctor", () => {
  const problems = ({ skills }) => skills[0].needs.map(({ problem }) => problem);

  it("names each missing requirement with its fix, and no value", async () => {
    const requires = { bins: ["here", "gone"], anyBins: ["x", "y"], env: ["SET_KEY", "UNSET_KEY"], os: ["aix"] };
    const result = await setUp(skill("one", requires), { "bin/here": "" }).run("doctor", "--to", "to");
    expect(problems(result)).toEqual([
      "It is not installed.",
      "It runs only on aix.",
      "gone is not on the PATH.",
      "None of x, y is on the PATH.",
      "UNSET_KEY is not set.",
    ]);
    expect([result.exit, result.next_step]).toEqual([1, "Run `clawkit install one --to to`."]);
    expect(JSON.stringify(result)).not.toContain("secret-value");
  });

  it("follows a copy from ready to damaged to outdated", async () => {
    const { cwd, run } = setUp(skill("one"));
    await run("install", "--to", "to");
    expect(await run("doctor", "--to", "to")).toMatchObject({ exit: 0, skills: [{ ready: true }] });
    writeTree(cwd, { "to/one/SKILL.md": "edited" });
    expect(problems(await run("doctor", "--to", "to"))).toEqual([
      "The installed SKILL.md is missing or differs from this build.",
    ]);
    writeTree(cwd, under("built", skill("one", {}, "1.1.0")));
    expect(problems(await run("doctor", "--to", "to"))).toEqual(["Version 1.0.0 is installed."]);
  });

  it("suggests a command that can be pasted, for one place only", async () => {
    const { run } = setUp(skill("one"));
    expect((await run("doctor", "--to", "it's here")).next_step).toBe(
      "Run `clawkit install one --to 'it'\\''s here'`.",
    );
    expect((await run("doctor", "--to", "to", "--agent", "main")).exit).toBe(2);
  });

  it("takes a folder in a file's place for damage", async () => {
    const { run } = setUp(skill("one"), under("to", { ...skill("one"), "one/SKILL.md": null, "one/SKILL.md/a": "" }));
    expect(problems(await run("doctor", "--to", "to"))).toEqual([
      "The installed SKILL.md is missing or differs from this build.",
    ]);
  });

  it("counts a skill that is off in the plugin only when asked about it", async () => {
    const config = ["plugins.entries.clawkit.config.skills.one.enabled"];
    const missing = { bins: [], anyBins: [], env: [], os: [], config };
    const list = { workspaceDir: "/w", skills: [{ name: "one", source: "openclaw-extra", missing }] };
    const { run } = setUp(skill("one"), { "bin/openclaw": `#!/bin/sh\necho '${JSON.stringify(list)}'` });
    expect([await run("doctor"), await run("doctor", "one")]).toMatchObject([
      { exit: 0, skills: [{ ready: false, off: true }] },
      { exit: 1, next_step: `Run \`openclaw config set ${config} true\`.` },
    ]);
  });

  it("notes a copy that hides the plugin's", async () => {
    const missing = { bins: [], anyBins: [], env: [], os: [], config: [] };
    const list = { workspaceDir: "/w", skills: [{ name: "one", source: "openclaw-workspace", missing }] };
    const { run } = setUp(skill("one"), {
      "bin/openclaw": `#!/bin/sh\necho '${JSON.stringify(list)}'`,
      "home/.openclaw/extensions/clawkit/index.mjs": "",
    });
    expect((await run("doctor")).skills[0].hidesPlugin).toBe("/w/skills/one");
    expect((await run("install")).next_step).toContain("hide the plugin's");
  });

  it("notices an old Node on the PATH", async () => {
    const { host } = await setUp(skill("one"), { "bin/node": "#!/bin/sh\necho v18.20.0" }).run("doctor", "--to", "to");
    expect(host).toMatchObject([{ problem: "The node on the PATH is v18.20.0." }]);
  });
});
