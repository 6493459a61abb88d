import { cpSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { scratch, under, writeTree } from "@clawkit/testing";
import { expect, it } from "vitest";
import { PLUGIN_CASES } from "../skills/skill-lint/test/cases/plugins.ts";
import { SKILL } from "../skills/skill-lint/test/cases/skill.ts";
import { exec } from "./support/exec.ts";
import { configure, startHost } from "./support/host.ts";
import { BUILT, NODE_20 } from "./support/paths.ts";
import { OWNER } from "./support/registry.ts";

it("publishes the built skill with clawhub sync, installs it in OpenClaw, and runs that copy", async () => {
  const host = await startHost();
  await host.logIn();
  // The plugin's test does this for every skill.
  cpSync(join(BUILT, "skill-lint"), join(host.home, "dist/skills/skill-lint"), { recursive: true });
  const sync = await host.clawhub("--workdir", join(host.home, "dist"), "sync", "--all", "--json");
  expect(JSON.parse(sync.stdout).published.map(({ slug }) => slug)).toEqual(["skill-lint"]);

  await host.openclaw("skills", "install", `@${OWNER}/skill-lint`);
  expect((await host.listSkills()).find(({ name }) => name === "skill-lint")).toMatchObject({
    eligible: true,
    modelVisible: true,
  });

  const script = join(host.workspace, "skill-lint/scripts/skill-lint.mjs");
  expect(statSync(script).mode & 0o111).toBe(0);
  const cwd = scratch({ ...under("good", SKILL), ...under("bad", { ...SKILL, "a.py": "xmrig" }) });
  const { exit, stdout } = await exec(NODE_20, [script, "--json", "."], { cwd, env: {} });
  expect([exit, JSON.parse(stdout).skills.map(({ verdict }) => verdict)]).toEqual([1, ["malicious", "clean"]]);
  expect(await host.clawkit("doctor", "skill-lint")).toMatchObject({ exit: 0 });
});

it("installs through OpenClaw, updates its own copy, and spares someone else's", async () => {
  const host = await startHost();
  expect(await host.clawkit("doctor", "skill-lint")).toMatchObject({
    exit: 1,
    next_step: "Run `clawkit install skill-lint`.",
  });

  writeTree(host.workspace, { "skill-lint/SKILL.md": "mine" });
  expect(await host.clawkit("install", "skill-lint")).toMatchObject({ exit: 1, code: "install_failed" });
  expect(readFileSync(join(host.workspace, "skill-lint/SKILL.md"), "utf8")).toBe("mine");
  expect(await host.clawkit("install", "skill-lint", "--force")).toMatchObject({ exit: 0 });

  writeTree(host.workspace, { "skill-lint/scripts/skill-lint.mjs": "damaged" });
  expect(await host.clawkit("install", "skill-lint")).toMatchObject({ exit: 0 });
  expect(await host.clawkit("doctor", "skill-lint")).toMatchObject({ exit: 0, skills: [{ ready: true }] });

  configure(host, ({ skills }) => Object.assign(skills, { entries: { "skill-lint": { enabled: false } } }));
  expect((await host.clawkit("doctor", "skill-lint")).skills[0].needs).toMatchObject([{ problem: "It is disabled." }]);
});

it("installs for all agents with --global", async () => {
  const host = await startHost();
  const { installed } = await host.clawkit("install", "skill-lint", "--global");
  expect(readdirSync(installed[0].path)).toContain("SKILL.md");
  expect((await host.listSkills()).find(({ name }) => name === "skill-lint").source).toBe("openclaw-managed");
});

it("lists with --files exactly what clawhub uploads", async () => {
  const host = await startHost();
  await host.logIn();
  const names =
    "a.wasm é.txt skill-card.md docs/skill-card.md .env .hid/a dist/a.js A.LOG keep.log x/node_modules/a x/old.bak x/y/z top sub/top";
  const folder = writeTree(join(host.home, "demo"), {
    ...SKILL,
    ...Object.fromEntries(names.split(" ").map((name) => [name, name])),
    ".gitignore": "\ufeffdist/\r\n*.log\r\n*.md\n/top\n!dist/a.js",
    ".clawhubignore": "!keep.log\n!docs/*.md",
    ".clawdhubignore": "**/*.bak",
    "x/.gitignore": "*",
    link: { symlink: "a.wasm" },
  });
  expect(await host.clawhub("skill", "publish", folder)).toMatchObject({ exit: 0 });
  const { skills } = await host.clawkit("lint", "--files", folder);
  const uploaded = Object.entries(host.registry.skills.get("demo")[0].files).map(([path, { length }]) => [
    path,
    length,
  ]);
  expect(skills[0].files.map(({ path, size }) => [path, size]).sort()).toEqual(uploaded.sort());
  expect(uploaded.length).toBeGreaterThan(5);
});

it("rejects the plugins that clawhub rejects, and lists the files that it packs", async () => {
  const host = await startHost();
  const source = ["--source-repo", "example/demo", "--source-commit", "0".repeat(40)];
  for (const [index, { name, files, server, needsVersion }] of PLUGIN_CASES.entries()) {
    if (server) continue;
    const folder = writeTree(join(host.home, `${index}/demo`), files);
    const version = needsVersion ? ["--version", "1.0.0"] : [];
    const [real, { skills }, listed] = await Promise.all([
      host.clawhub("package", "publish", folder, "--dry-run", "--json", ...source, ...version),
      host.clawkit("lint", folder),
      host.clawkit("lint", "--files", folder),
    ]);
    expect
      .soft(
        skills[0].findings.some(({ outcome }) => outcome === "rejected"),
        `${name}: ${real.stderr}`,
      )
      .toBe(real.exit !== 0);
    if (real.exit === 0) expect.soft(listed.skills[0].files, name).toHaveLength(JSON.parse(real.stdout).files);
  }
});
