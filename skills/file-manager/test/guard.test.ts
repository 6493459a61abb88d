import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { runCommandLine } from "@clawkit/runtime";
import { isCredential } from "@clawkit/runtime/credentials";
import { expect, it } from "vitest";
import skill from "../src/skill.ts";
import { CONFIG, homeWith, texts } from "./home.ts";

const home = (others = {}) =>
  homeWith(
    {
      a: "a",
      "app/.env": "KEY=needle",
      "app/tokenizer.py": "needle",
      out: { symlink: "../../private" },
      alias: { symlink: "app/.env" },
      ".trash/x": "",
    },
    {
      "private/diary": "needle",
      "private/in/x": "",
      "Documents/d": "d",
      "Documents-old/e": "",
      ".openclaw/openclaw.json": "needle",
      ...others,
    },
  );

it.each([
  ["copy ../../private/diary .", "outside_roots"],
  ["copy out/diary .", "outside_roots"],
  ["copy out/* .", "outside_roots"],
  ["copy out x", "outside_roots"],
  ["copy out/../Documents-old/e .", "outside_roots"],
  ["copy a out/", "outside_roots"],
  ["copy a new/../out/b", "outside_roots"],
  ["delete ~/private/none", "outside_roots"],
  ["delete ~/*", "outside_roots"],
  ["list out", "outside_roots"],
  ["search needle --in ~", "outside_roots"],
  ["analyze /", "outside_roots"],
  ["copy app/.env x", "protected"],
  ["backup alias", "protected"],
  ["copy app x", "protected"],
  ["move app x", "protected"],
  ["delete app", "protected"],
  ["rename a .ENV", "protected"],
  ["copy a .ssh/", "protected"],
  ["search needle --content --in alias", "protected"],
  ["delete .", "is_root"],
  ["delete ~/Documents", "is_root"],
  ["move ~/Documents x", "is_root"],
  ["delete .trash", "in_trash"],
  ["move a .trash/", "in_trash"],
])("%s is refused as %s", async (line, code) => {
  const { run, home: root } = home();
  const before = texts(root);
  expect((await run(/^(list|search|analyze)/.test(line) ? line : `${line} --exec`)).code).toBe(code);
  expect(texts(root)).toEqual(before);
});

it("deletes a link, and never what it leads to", async () => {
  const { run, home: root } = home();
  expect([(await run("delete out/ --exec")).exit, texts(root)["private/diary"]]).toEqual([0, "needle"]);
});

it("searches neither credentials nor through links, and says what it passed over", async () => {
  const { run, cwd } = home();
  expect(await run("search needle --content")).toMatchObject({
    matches: [{ path: join(cwd, "app/tokenizer.py") }],
    skipped: [{ path: join(cwd, "app/.env") }],
  });
});

it("does not restore through a link that was put in the way", async () => {
  const { run, cwd, home: root } = homeWith({ "a/b": "b" }, { "private/x": "" });
  await run("delete a/b --exec");
  rmSync(join(cwd, "a"), { recursive: true });
  symlinkSync(join(root, "private"), join(cwd, "a"));
  expect([(await run("restore b --exec")).code, (await run("undo --exec")).code]).toEqual([
    "outside_roots",
    "outside_roots",
  ]);
});

it("takes the owner's roots, and still keeps OpenClaw's folder and its own config closed", async () => {
  const { run, home: root } = home({
    [CONFIG]: '{"roots": ["~", "~/.openclaw/workspace"], "protected": ["~/private/in"]}',
  });
  const codes = [];
  for (const line of [
    "copy ~/private/diary .",
    "delete ~/private",
    `copy a ~/${CONFIG}`,
    "copy ~/.openclaw/openclaw.json .",
  ])
    codes.push((await run(line, "--exec")).code);
  expect(codes).toEqual([undefined, "protected", "protected", "protected"]);
  const { matches } = await run("search needle --content --in ~");
  expect(matches.map(({ path }) => path.slice(root.length))).toEqual([
    "/.openclaw/workspace/app/tokenizer.py",
    "/.openclaw/workspace/diary",
    "/private/diary",
  ]);
});

it.each(['{"roots": ["relative"]}', '{"root": []}', "{"])("refuses to work under the config %s", async (text) => {
  expect(await home({ [CONFIG]: text }).run("list")).toMatchObject({
    exit: 2,
    error: expect.stringContaining("config.json"),
  });
});

it("works in OPENCLAW_WORKSPACE, through a link", async () => {
  const { home: root } = homeWith({}, { "real/a": "", link: { symlink: "real" } });
  mkdirSync(join(root, "elsewhere"));
  const context = { cwd: join(root, "elsewhere"), env: { HOME: root, OPENCLAW_WORKSPACE: join(root, "link") } };
  expect((await runCommandLine(skill, ["list"], context)).stdout).toMatch(/^~\/real\/\n.* a\n1 item/);
});

it.each([
  ".env",
  ".env.local",
  "prod.env",
  ".env.bak",
  "id_rsa",
  "credentials",
  "secrets.yaml",
  "token.json",
  "server.PEM",
  "credentials (1).json",
  "id_rsa_work",
  "server.key",
  ".env_local",
])("%s is a credential", (name) => {
  expect(isCredential(name)).toBe(true);
});

it.each([
  "tokenizer.py",
  "tokenizer.json",
  "secret-santa.md",
  "credentials.py",
  ".env.example",
  "environment.yml",
  "id_rsa.pub",
  "slides.key",
])("%s is an ordinary file", (name) => {
  expect(isCredential(name)).toBe(false);
});
