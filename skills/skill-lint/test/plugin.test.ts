import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { scratch, under } from "@clawkit/testing";
import { create } from "tar";
import { expect, it } from "vitest";
import { PLUGIN_RULES } from "../src/rules/plugin/index.ts";
import { CODE_PLUGIN, PLUGIN_CASES } from "./cases/plugins.ts";
import { SKILL } from "./cases/skill.ts";
import { lintFiles, places, runJson } from "./run.ts";

it.each(PLUGIN_CASES)("reads $name", async ({ files, findings }) => {
  expect((await lintFiles(files)).findings.map(({ rule_id, file }) => `${rule_id} ${file}`)).toEqual(findings);
});

it("has a case for every rule", () => {
  const covered = PLUGIN_CASES.flatMap(({ findings }) => findings.map((finding) => finding.split(" ")[0]));
  expect(PLUGIN_RULES.filter(({ id }) => !covered.includes(id))).toEqual([]);
});

it("holds the scope to the owner", async () => {
  const files = { ...CODE_PLUGIN, "package.json": CODE_PLUGIN["package.json"].replace('"demo"', '"@acme/demo"') };
  expect(places(await lintFiles(files, "--owner", "@Acme"))).toEqual([]);
  expect(places(await lintFiles(files, "--owner", "other"))).toEqual(["plugin.name package.json:2"]);
});

it("takes a folder that is both as a skill, unless told otherwise", async () => {
  expect(places(await lintFiles({ ...CODE_PLUGIN, ...SKILL }))).toEqual([
    "publish.plugin_folder openclaw.plugin.json:1",
  ]);
  expect(await lintFiles({ ...CODE_PLUGIN, ...SKILL }, "--plugin")).toMatchObject({
    kind: "code-plugin",
    findings: [],
  });
});

it("scans bundled dependencies, and runs no script", async () => {
  const scripts = Object.fromEntries(["prepare", "prepack", "install"].map((name) => [name, "touch ran"]));
  const pack = {
    ...JSON.parse(CODE_PLUGIN["package.json"]),
    scripts,
    dependencies: { a: "1" },
    bundleDependencies: true,
  };
  const modules = { "a/package.json": "{}", "a/index.js": "eval(x)", "b/index.js": "eval(x)" };
  const cwd = scratch({ ...CODE_PLUGIN, "package.json": JSON.stringify(pack), ...under("node_modules", modules) });
  expect(places((await runJson(cwd, ".")).skills[0])).toEqual([
    "suspicious.dynamic_code_execution node_modules/a/index.js:1",
  ]);
  expect(existsSync(join(cwd, "ran"))).toBe(false);
});

it("refuses an ignore file that is a pipe", async () => {
  const cwd = scratch(CODE_PLUGIN);
  execFileSync("mkfifo", [join(cwd, ".npmignore")]);
  expect((await runJson(cwd, ".")).skills[0].findings[0].message).toMatch(/.npmignore is not a regular file/);
});

it("lints a tarball", async () => {
  const cwd = scratch(under("package", { ...CODE_PLUGIN, [`${"deep/".repeat(30)}a.js`]: "eval(x)" }));
  await create({ cwd, file: join(cwd, "demo.tgz"), gzip: true }, ["package"]);
  expect(places((await runJson(cwd, "demo.tgz")).skills[0])).toEqual([
    `suspicious.dynamic_code_execution ${"deep/".repeat(30)}a.js:1`,
  ]);
});

it.each([
  [() => "text", /not a complete gzip file/],
  [() => gzipSync("text"), /does not hold a tar archive/],
  [() => gzipSync(Buffer.alloc(101 * 1024 * 1024)), /unpacks to over 100 MiB/],
])("refuses a bad tarball (%#)", async (content, cause) => {
  const { skills, exit } = await runJson(scratch({ "a.tgz": content() }), "a.tgz");
  expect([skills[0].findings[0].message, exit]).toEqual([expect.stringMatching(cause), 2]);
});
