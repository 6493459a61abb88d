import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { scratch } from "@clawkit/testing";
import { expect, it } from "vitest";
import { listBundleUploads, listSkillUploads, slugOf } from "../src/index.ts";

it("says why each file is left out", () => {
  const root = scratch({
    "SKILL.md": "",
    "Skill-Card.md": "",
    "docs/skill-card.md": "",
    ".env": "",
    ".gitignore": "dist/\r\n*.log\r\nSKILL.md",
    ".clawhubignore": "!keep.log",
    "dist/a.js": "",
    "a.log": "",
    "keep.log": "",
    "lib/.gitignore": "*",
    "lib/b.js": "",
    "lib/node_modules/c.js": "",
    "__MACOSX/d": "",
    loop: { symlink: "." },
  });
  execFileSync("mkfifo", [join(root, "pipe")]);
  const { paths, omitted } = listSkillUploads(root);
  expect(paths).toEqual(["docs/skill-card.md", "keep.log", "lib/b.js", "SKILL.md"]);
  expect(Object.fromEntries(omitted.map(({ path, reason }) => [path, reason]))).toEqual({
    ".clawhubignore": "hidden",
    ".env": "hidden",
    ".gitignore": "hidden",
    "Skill-Card.md": "reserved",
    __MACOSX: "mac_metadata",
    "a.log": "ignored",
    dist: "ignored",
    "lib/.gitignore": "hidden",
    "lib/node_modules": "node_modules",
    loop: "symlink",
    pipe: "special",
  });
});

it("keeps a bundle's dotfiles and disregards its .gitignore", () => {
  const root = scratch({ ".gitignore": "a", ".clawhubignore": "b", a: "", b: "", ".git/c": "", ".mcp.json": "" });
  expect(listBundleUploads(root).paths).toEqual([".clawhubignore", ".gitignore", ".mcp.json", "a"]);
});

it("does not read an ignore file that is a device", () => {
  expect(listSkillUploads(scratch({ ".gitignore": { symlink: "/dev/zero" }, a: "" })).paths).toEqual(["a"]);
});

it.each([
  [{ ".gitignore": `${"**/a/".repeat(9)}b`, [`${"a/".repeat(50)}c`]: "" }, /too costly to match/],
  [{ ".gitignore": "a\n".repeat(200_000) }, /read up to 262144/],
])("refuses ignore rules that would stall it (%#)", (tree, cause) => {
  expect(() => listSkillUploads(scratch(tree))).toThrow(cause);
});

it.each([
  ["My_Skill (v2)", "my-skill-v2"],
  ["--café--", "caf"],
  ["天气", ""],
])("makes the folder %s the slug %j", (name, slug) => {
  expect(slugOf(name)).toBe(slug);
});
