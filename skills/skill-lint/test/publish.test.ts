import { truncateSync } from "node:fs";
import { join } from "node:path";
import { scratch, under } from "@clawkit/testing";
import { describe, expect, it } from "vitest";
import { BODY, SKILL, skillWith } from "./cases/skill.ts";
import { lintSkill, places, runJson } from "./run.ts";

describe("slugs", () => {
  const lintFolder = async (name, ...flags) => (await runJson(scratch(under(name, SKILL)), name, ...flags)).skills[0];

  it.each([
    ["clawhub-skill-lint", /start or end with "clawhub"/],
    ["tools-official", /start or end with "official"/],
    ["Settings", /"settings" is reserved/],
    ["ab", /3 to 96 characters/],
    ["a".repeat(97), /this one has 97/],
    ["天气", /no ASCII letter/],
  ])("rejects the folder %s", async (name, cause) => {
    expect((await lintFolder(name)).findings).toMatchObject([
      { rule_id: "publish.slug", message: expect.stringMatching(cause) },
    ]);
  });

  it.each(["My Skill_2", "my-openclaw-tool", "a".repeat(96)])("accepts the folder %s", async (name) => {
    expect((await lintFolder(name)).findings).toEqual([]);
  });

  it("only trims and lowers --slug, and spares an existing skill", async () => {
    expect(await lintFolder("ab", "--slug", " Tides ")).toMatchObject({ slug: "tides", findings: [] });
    expect(places(await lintFolder("tides", "--slug", "my_tides"))).toEqual(["publish.slug metadata:1"]);
    expect((await lintFolder("ab", "--existing")).findings).toEqual([]);
  });
});

describe("files", () => {
  const long = `${"d".repeat(200)}/${"e".repeat(200)}/${"f".repeat(99)}`;

  it.each([
    [{ "a..b.txt": "" }, "publish.path a..b.txt:1"],
    [{ "a\\b.txt": "" }, "publish.path a\\b.txt:1"],
    [{ [long]: "", [long.slice(0, -1)]: "" }, `publish.path ${long}:1`],
    [{ "openclaw.plugin.json": "{}" }, "publish.plugin_folder openclaw.plugin.json:1"],
    [{ ".claude-plugin/plugin.json": "{}" }, "publish.plugin_folder .claude-plugin/plugin.json:1"],
    [{ "package.json": '{"openclaw": {}}', ".gitignore": "package.json" }, "publish.plugin_folder package.json:1"],
    [{ "SKILL.md": { symlink: "README.md" }, "README.md": "" }, "publish.skill_file SKILL.md:1"],
    [{ "SKILL.md": null, "SKILL.md/a": "" }, "publish.skill_file SKILL.md:1"],
    [{ "ClawdAuthenticatorTool.txt": "" }, "publish.blocked_name ClawdAuthenticatorTool.txt:1"],
    [{ "SKILL.md": skillWith("tags: [clawdauthenticatortool]") }, "publish.blocked_name SKILL.md:1"],
    [{ loop: { symlink: "." } }, "publish.symlink loop:1"],
    [{ "a.md": Buffer.from([0xe9]), "a.png": Buffer.from([0x89]) }, "publish.not_utf8 a.md:1"],
  ])("reports %j", async (files, place) => {
    expect(places(await lintSkill(files))).toEqual([place]);
  });

  it("says nothing of what is not uploaded", async () => {
    const files = {
      "a..b": "",
      link: { symlink: "x" },
      ".clawhubignore": "a..b\nlink",
      "package.json": '{"openclaw": "1"}',
    };
    expect((await lintSkill(files)).findings).toEqual([]);
  });

  it.each([
    [[10_485_760], []],
    [[10_485_761], ["publish.file_size 0.bin:1"]],
    [[...Array(4).fill(10_485_760), 10_485_760 - SKILL["SKILL.md"].length], []],
    [Array(5).fill(10_485_760), ["publish.total_size metadata:1"]],
    [[2 ** 33], ["publish.file_size 0.bin:1", "publish.total_size metadata:1"]],
  ])("holds files of %j bytes to the limits", async (sizes, expected) => {
    const cwd = scratch(
      under("demo", { ...SKILL, ...Object.fromEntries(sizes.map((_, index) => [`${index}.bin`, ""])) }),
    );
    for (const [index, size] of sizes.entries()) truncateSync(join(cwd, `demo/${index}.bin`), size);
    expect(places((await runJson(cwd, "demo")).skills[0])).toEqual(expected);
  });

  it("bounds the findings of one rule", async () => {
    const { findings } = await lintSkill(
      Object.fromEntries(Array.from({ length: 80 }, (_, index) => [`${index}..txt`, ""])),
    );
    expect(findings).toHaveLength(51);
    expect(findings.at(-1).message).toMatch(/over 50 findings/);
  });
});

describe("the quality gate", () => {
  const words = (count, length = 7) =>
    Array.from({ length: count }, (_, index) => `w${index}`.padEnd(length, "x")).join(" ");
  const structured = (text) => `# A\n## B\n- c\n- d\n- e\n${text}`;
  const stock = "project ideas, tips and techniques, learning guidance";

  it.each([
    [structured(words(39)), "low", /has 44 words, and needs 45.*rejects/],
    [structured(words(40)), "low", undefined],
    [structured(words(50, 4)), "low", /characters besides white space, and needs 260/],
    [structured(words(39)), "medium", undefined],
    [structured(words(22, 12)), "trusted", /has 27 words, and needs 28/],
    [structured(`${words(100)} ${stock}`), "low", /stock phrases.*rejects/],
    [structured(`${words(120)} ${stock}`), "low", undefined],
    [
      words(79),
      "low",
      /score is 58 \(-24 under 80 words; -10 under 2 headings; -8 under 3 bullets\), and needs 72.*hidden/,
    ],
    [words(79), "trusted", undefined],
    [words(80), "low", undefined],
    ["again and ".repeat(60), "low", /score is 68 .*repetitive/],
    ["今天天气很好。".repeat(5), "low", /and needs 29/],
  ])("judges a body (%#)", async (body, tier, cause) => {
    const { findings } = await lintSkill({ "SKILL.md": skillWith("", body) }, "--tier", tier);
    expect(findings.map(({ message }) => message)).toEqual(cause ? [expect.stringMatching(cause)] : []);
  });

  it("takes points for a stock summary", async () => {
    const text = skillWith("", words(80)).replace("Tide times", "Expert guidance for tide-tables.");
    expect(places(await lintSkill({ "SKILL.md": text }))).toEqual(["quality.low SKILL.md:1"]);
  });

  it.each([
    [5, 0],
    [6, 6],
  ])("among %i skills of one shape, warns of %i", async (count, warned) => {
    const copies = Array.from({ length: count }, (_, index) => [
      `tide-${index}/SKILL.md`,
      skillWith("", BODY.replace("Tide", `Port${index}`)),
    ]);
    const cwd = scratch({
      ...Object.fromEntries(copies),
      "other/SKILL.md": skillWith("", BODY.replace("Tide tables", "Tide tables for all")),
    });
    expect((await runJson(cwd, ".")).skills.flatMap(places)).toEqual(
      Array(warned).fill("quality.lookalike SKILL.md:1"),
    );
  });
});
