// Holds the linter to the real loader, on every way of writing a SKILL.md that the unit tests know.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseSkillFile } from "@clawkit/skill-format";
import { writeTree } from "@clawkit/testing";
import { afterAll, beforeAll, expect, it } from "vitest";
import { FRONTMATTER_CASES } from "../skills/skill-lint/test/cases/frontmatter.ts";
import { PLUGIN_CASES } from "../skills/skill-lint/test/cases/plugins.ts";
import { startHost } from "./support/host.ts";

const cleanUps = [];
afterAll(() => Promise.all(cleanUps.map((cleanUp) => cleanUp())));

// OpenClaw keeps one skill of each name, so each case gets its own, of the same length in any encoding.
const cases = FRONTMATTER_CASES.map((each, index) => ({ ...each, slug: `c${100 + index}` }));
function named(content, slug) {
  if (typeof content === "string") return content.replace("demo", slug);
  if (!Buffer.isBuffer(content)) return content;
  const encoding = content.includes(0) ? "utf16le" : "latin1";
  return Buffer.from(content.toString(encoding).replace("demo", slug), encoding);
}

let written;
let repaired;

beforeAll(async () => {
  const host = await startHost((cleanUp) => cleanUps.push(cleanUp));
  for (const { files, slug } of cases) {
    writeTree(
      join(host.workspace, slug),
      Object.fromEntries(Object.entries(files).map(([path, content]) => [path, named(content, slug)])),
    );
  }
  async function observe(...flags) {
    const { skills } = await host.clawkit("lint", "--existing", ...flags, host.workspace);
    const listed = await host.listSkills();
    const seen = new Map();
    for (const { slug, findings, path } of skills) {
      const real = listed.find(({ name }) => name === slug);
      const ours = real && (await parseSkillFile(readFileSync(join(path, "SKILL.md"), "utf8").replace(/^\ufeff/, "")));
      seen.set(slug, { findings, real, ours: ours?.openclaw });
    }
    return seen;
  }
  written = await observe();
  repaired = await observe("--fix");
});

/** Whether the real loader has the description and the one missing program that the case's author meant. */
function isAsMeant({ real }, { description, files }) {
  const content = Object.values(files)[0].toString().replaceAll("\0", "");
  const bins = content.includes("absent") ? ["absent"] : [];
  return real?.description === description && `${real.missing.bins}` === `${bins}` && real.missing.env.length === 0;
}

it.each(cases)("agrees on $name", (each) => {
  const seen = written.get(each.slug);
  const { findings, real, ours } = seen;
  const predicts = (...outcomes) => findings.some(({ outcome }) => outcomes.includes(outcome));
  expect(real === undefined).toBe(predicts("not_loaded") || Boolean(each.localOnly));
  if (!real) return;

  expect(real.description).toBe(ours.fields.get("description"));
  expect(real.missing.bins).toEqual(ours.requires.bins.filter((name) => name !== "sh"));
  expect(real.missing.env).toEqual(ours.requires.env);
  expect(real.missing.os).toEqual(ours.requires.os.includes(process.platform) ? [] : ours.requires.os);
  if (predicts("never_offered")) expect(real.modelVisible).toBe(false);
  // The list does not show installers or other systems, and a switch that is ignored leaves its default.
  if (findings.some(({ rule_id }) => /installer_dropped|unknown_os/.test(rule_id))) return;
  if (each.name.startsWith("a switch")) expect(real.userInvocable).toBe(true);
  else expect(isAsMeant(seen, each)).toBe(!predicts("misread", "never_offered"));
});

it.each(cases.filter(({ fixes }) => fixes))("loads $name as meant after --fix", (each) => {
  expect(isAsMeant(repaired.get(each.slug), each)).toBe(true);
});

it("agrees on which installers OpenClaw keeps", async () => {
  const host = await startHost();
  const installers = [
    ...["jq", "a/b/c@1", "-x", "a b", "a/../b"].map((formula) => ({ kind: "brew", formula })),
    ...["a", "@a/b@1.2.3", "a@next", "a@^1", "A", "a/b", "github:a/b", "a@"].map((name) => ({
      kind: "node",
      package: name,
    })),
    ...["a.b/c@v1", "https://a.b/c"].map((module) => ({ kind: "go", module })),
    ...["a[b]>=1", "a b"].map((name) => ({ kind: "uv", package: name })),
    ...["https://example.com/a", "ftp://example.com/a"].map((url) => ({ kind: "download", url })),
    { kind: "download", url: "https://example.com/a", sha256: "short" },
    { type: "BREW", cask: "a" },
    { kind: "brew" },
    { kind: "apt", package: "a" },
    { kind: "npm", package: "a" },
    { package: "a" },
  ];
  // OpenClaw shows the installers of a skill that lacks something.
  const skill = (name, install) => ({
    [`${name}/SKILL.md`]: `---\nname: ${name}\ndescription: x\nmetadata: ${JSON.stringify({ openclaw: { install, requires: { bins: ["absent"] } } })}\n---\n`,
  });
  writeTree(host.workspace, Object.assign({}, ...installers.map((entry, index) => skill(`i${index}`, [entry]))));
  writeTree(host.home, { "bin/brew": { symlink: process.execPath } });
  const { skills } = await host.clawkit("lint", host.workspace);
  const isDropped = (_, index) =>
    skills
      .find(({ slug }) => slug === `i${index}`)
      .findings.some(({ rule_id }) => rule_id === "frontmatter.installer_dropped");
  const { missingRequirements } = JSON.parse(await host.openclaw("skills", "check", "--json"));
  const shown = (index) => missingRequirements.find(({ name }) => name === `i${index}`).install.length;
  expect(installers.map((entry, index) => [entry, shown(index)])).toEqual(
    installers.map((entry, index) => [entry, isDropped(entry, index) ? 0 : 1]),
  );
});

it("agrees on which plugins OpenClaw finds unfit to load", async () => {
  const host = await startHost();
  const names = ["a code plugin", "a Claude bundle", "a config schema by path", "an ignored entry"];
  for (const { name, files } of PLUGIN_CASES.filter((each) => names.includes(each.name))) {
    const folder = writeTree(join(host.home, name, "demo"), files);
    const { skills } = await host.clawkit("lint", folder);
    // As ClawHub would deliver it: with only the files that are uploaded.
    const uploads = (await host.clawkit("lint", "--files", folder)).skills[0].files;
    const delivered = writeTree(
      join(host.home, name, "delivered"),
      Object.fromEntries(uploads.map(({ path }) => [path, files[path]])),
    );
    const installs = await host.openclaw("plugins", "install", delivered, "--force", "--accept-capabilities").then(
      () => true,
      () => false,
    );
    expect.soft(installs, name).toBe(!skills[0].findings.some(({ outcome }) => outcome === "not_loaded"));
  }
});
