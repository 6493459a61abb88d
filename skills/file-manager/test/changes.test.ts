import {
  chmodSync,
  existsSync,
  readdirSync,
  renameSync,
  rmSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { writeTree } from "@clawkit/testing";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { homeWith, snapshot } from "./home.ts";

const DAY = 86_400_000;

function later(days) {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + days * DAY });
  onTestFinished(() => vi.useRealTimers());
}

describe("where things go", () => {
  const TREE = { "a.csv": "a", "b.csv": "b", "old/c.txt": "c" };

  it.each([
    ["copy a.csv backup/", { ...TREE, "backup/a.csv": "a" }],
    ["copy a.csv new.csv", { ...TREE, "new.csv": "a" }],
    ["copy a.csv old", { ...TREE, "old/a.csv": "a" }],
    ["copy *.csv x/y", { ...TREE, "x/y/a.csv": "a", "x/y/b.csv": "b" }],
    ["copy a.c* x", { ...TREE, "x/a.csv": "a" }],
    ["delete {old/c.txt,a.csv,none}", { "b.csv": "b" }],
    ["copy a.csv b.csv --to x", { ...TREE, "x/a.csv": "a", "x/b.csv": "b" }],
    ["move old/ processed/", { "a.csv": "a", "b.csv": "b", "processed/old/c.txt": "c" }],
    ["move old old/c.txt x/", { "a.csv": "a", "b.csv": "b", "x/old/c.txt": "c" }],
    ["move **/*.{txt,md} .", { "a.csv": "a", "b.csv": "b", "c.txt": "c" }],
    ["rename old/c.txt d.txt", { "a.csv": "a", "b.csv": "b", "old/d.txt": "c" }],
    ["rename old/c.txt old/d.txt", { "a.csv": "a", "b.csv": "b", "old/d.txt": "c" }],
    ["delete old/ [a].csv", { "b.csv": "b" }],
    ["backup a.csv old", { ...TREE, "a.csv.bak": "a", "old.bak/c.txt": "c" }],
  ])("%s: previews, runs, and is undone", async (line, expected) => {
    const { run, files, cwd } = homeWith(TREE);
    const before = snapshot(cwd);
    const { plan, exit } = await run(line);
    expect([exit, snapshot(cwd)]).toEqual([3, before]);
    expect([(await run(line.split(" ")[0], "--confirm", plan)).exit, files()]).toEqual([0, expected]);
    expect([(await run("undo --exec")).exit, snapshot(cwd)]).toEqual([0, before]);
  });

  it.each([
    ["copy a.csv", "usage"],
    ["copy a.cvs x", "not_found"],
    ["delete *.none", "not_found"],
    ["move old old/in/", "same_path"],
    ["copy a.csv b.csv/x", "not_a_folder"],
    ["copy a.csv a.csv --on-conflict replace", "same_path"],
    ["rename a.csv old/a.csv", "usage"],
    ["rename *.csv x", "usage"],
    ["delete a.csv --older-than 5m", "usage"],
    ["restore a.csv", "not_found"],
    ["undo", "not_found"],
  ])("%s is refused as %s", async (line, code) => {
    const { run, files } = homeWith(TREE);
    expect([(await run(line, "--exec")).code, files()]).toEqual([code, TREE]);
  });

  it("shows sizes and conflicts in a preview", async () => {
    const { text } = homeWith({ "a.csv": "x".repeat(2048), "b/a.csv": "old" });
    expect((await text("move a.csv b --on-conflict replace")).stdout.replaceAll("~/.openclaw/workspace/", "")).toBe(
      "Preview (2 files, 2.0 KB):\n  trash  3 B     b/a.csv\n  move   2.0 KB  a.csv -> b/a.csv\nConflicts:\n  b/a.csv exists: it goes to the trash\n",
    );
  });

  it("keeps modes, times and links in a copy", async () => {
    const { run, cwd } = homeWith({ "a/run.sh": "x", "a/link": { symlink: "nowhere" }, "a/in/b": "b" });
    chmodSync(join(cwd, "a/run.sh"), 0o751);
    chmodSync(join(cwd, "a/in"), 0o710);
    utimesSync(join(cwd, "a/run.sh"), 1000, 2000);
    await run("copy a b --exec");
    expect(snapshot(join(cwd, "b"))).toEqual(snapshot(join(cwd, "a")));
  });

  it("copies a name that is not valid text", async () => {
    const { run, cwd } = homeWith({ "a/b": "" });
    writeFileSync(Buffer.concat([Buffer.from(`${cwd}/a/`), Buffer.from([0xff])]), "x");
    await run("copy a c --exec");
    expect(readdirSync(join(cwd, "c"), "latin1").sort()).toEqual(["b", "\xff"]);
  });
});

describe("odd names", () => {
  it.each(["a b", "line\nbreak", "\nfirst", "-rf", "*", "[a]", "{a,b}", "a (1).txt", "日本語", "x".repeat(255)])(
    "%j is deleted alone, and restored",
    async (name) => {
      const { run, files } = homeWith({ [name]: "it", a: "other" });
      expect([(await run("delete --exec --", [name])).exit, files()]).toEqual([0, { a: "other" }]);
      expect([(await run("restore --exec --", [name])).exit, files()]).toEqual([0, { [name]: "it", a: "other" }]);
    },
  );

  it("matches them with a glob, also in a folder with brackets", async () => {
    const { run, files } = homeWith({
      "[x]/a\nb (1).log": "",
      "[x]/\n(1).log": "",
      "[x]/1.log": "",
      "[x]/.(1).log": "",
    });
    await run("delete [x]/*(1).log --exec");
    expect(Object.keys(files()).sort()).toEqual(["[x]/.(1).log", "[x]/1.log"]);
  });

  it("finds an accent in either form, and takes the other form for a conflict", async () => {
    const [composed, decomposed] = ["caf\u00e9", "cafe\u0301"];
    const { run, files } = homeWith({ [`${decomposed}/${decomposed}`]: "old", [`in/${composed}`]: "new" });
    expect((await run(`move in/${decomposed} ${composed}/ --exec`)).code).toBe("conflict");
    await run(`delete ${composed}/caf? --exec`);
    await run(`restore ${composed} --exec`);
    await run(`rename ${composed} ${composed} --exec`);
    expect(files()).toEqual({ [`${composed}/${decomposed}`]: "old", [`in/${composed}`]: "new" });
  });

  it("is not confirmed by a file's name", async () => {
    const { run, files } = homeWith({ "--exec": "", a: "" });
    expect([(await run("delete --exec a")).code, Object.keys(files()).length]).toEqual(["usage", 2]);
  });

  it("shows a line break as an escape", async () => {
    expect((await homeWith({ "a\nb": "" }).text("delete a*")).stdout).toContain('"~/.openclaw/workspace/a\\nb"');
  });
});

describe("conflicts", () => {
  const CASES = [
    ["error", 1, { "a.txt": "there" }],
    ["skip", 0, { "a.txt": "there" }],
    ["rename", 0, { "a.txt": "there", "a (2).txt": "coming" }],
    ["replace", 0, { "a.txt": "coming" }],
  ];

  describe.each([
    ["copy", ["", "copy in/a.txt ."]],
    ["restore", ["delete a.txt", "restore a.txt"]],
    ["undo", ["move a.txt away/", "undo"]],
    ["a backup's restore", ["backup a.txt", "restore a.txt.bak"]],
  ])("in %s", (_, [first, second]) => {
    it.each(CASES)("%s", async (choice, exit, expected) => {
      const { run, files, cwd } = homeWith({ "a.txt": "coming", "in/a.txt": "coming" });
      if (first) await run(first, "--exec");
      writeTree(cwd, { "a.txt": "there" });
      expect((await run(second, "--exec --on-conflict", choice)).exit).toBe(exit);
      expect(Object.fromEntries(Object.entries(files()).filter(([path]) => /^a[^/]*\.txt$/.test(path)))).toEqual(
        expected,
      );
      if (choice !== "replace") return;
      await run("restore a.txt --to kept --exec");
      expect(files().kept).toBe("there");
    });
  });

  it("counts two sources with one name", async () => {
    const { run, files } = homeWith({ "a/x.tar.gz": "1", "b/x.tar.gz": "2" });
    expect((await run("move */x.tar.gz c --exec")).code).toBe("conflict");
    await run("move */x.tar.gz c --exec --on-conflict rename");
    expect(files()).toEqual({ "c/x.tar.gz": "1", "c/x (2).tar.gz": "2" });
  });
});

describe("plans", () => {
  it.each([
    ["a file in it changes", (cwd) => writeTree(cwd, { "a/b": "longer" })],
    ["a file is added", (cwd) => writeTree(cwd, { "a/c": "" })],
    ["the destination is taken", (cwd) => writeTree(cwd, { "to/a": "" })],
    [
      "the destination becomes a link out",
      (cwd) => {
        renameSync(join(cwd, "to"), join(cwd, "../../out"));
        symlinkSync("../../out", join(cwd, "to"));
      },
    ],
  ])("a plan is refused once %s", async (_, change) => {
    const { run, cwd } = homeWith({ "a/b": "b", "to/x": "" });
    const { plan } = await run("move a to");
    change(cwd);
    expect([(await run("move --confirm", plan)).exit, existsSync(join(cwd, "a/b"))]).toEqual([1, true]);
  });

  it("needs --force above 50 files or 100 MB", async () => {
    const many = (count) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`${count}/${index}`, ""]));
    const { run, cwd } = homeWith({ ...many(50), ...many(51), big: "" });
    truncateSync(join(cwd, "big"), 100 * 1024 * 1024 + 1);
    const codes = [];
    for (const line of ["50", "51", "big", "big --force"]) codes.push((await run("delete --exec", line)).code);
    expect(codes).toEqual([undefined, "needs_force", "needs_force", undefined]);
    expect((await run("delete --force --confirm", (await run("delete 51")).plan)).exit).toBe(0);
  });

  it("deletes only what is old enough, a folder by its newest file", async () => {
    const { run, cwd, files } = homeWith({ "old.log": "", "new.log": "", "dir.log/new": "" });
    for (const name of ["old.log", "dir.log"]) utimesSync(join(cwd, name), 0, (Date.now() - 31 * DAY) / 1000);
    await run("delete *.log --older-than=30d --exec");
    expect(Object.keys(files()).sort()).toEqual(["dir.log/new", "new.log"]);
  });
});

describe("undo", () => {
  it("walks back through the history, and an undo can be undone", async () => {
    const { run, files } = homeWith({ a: "a" });
    for (const line of ["rename a b", "delete b", "restore b --to c", "undo", "undo", "undo"])
      await run(line, "--exec");
    expect([files(), (await run("undo 1 --exec")).code]).toEqual([{ a: "a" }, "already_undone"]);
    await run("undo 6 --exec");
    expect(files()).toEqual({ b: "a" });
    expect((await run("history")).operations.map(({ state }) => state).join()).toBe(
      "done,undone,done,done,undone,undone,done",
    );
  });

  it("sends a copy that was edited to the trash, and keeps a folder that is in use", async () => {
    const { run, files, cwd } = homeWith({ a: "a" });
    await run("copy a new/ --exec");
    writeTree(cwd, { "new/a": "edited", "new/mine": "mine" });
    expect((await run("undo --exec")).code).toBe("needs_force");
    await run("undo --exec --force");
    expect(files()).toEqual({ a: "a", "new/mine": "mine" });
    await run("restore new/a --exec");
    expect(files()["new/a"]).toBe("edited");
  });

  it("takes back a file that was edited, but not another that took its place", async () => {
    const { run, files, cwd } = homeWith({ a: "old", n: "newer" });
    for (const line of ["rename a b", "move n b --on-conflict replace"]) await run(line, "--exec");
    expect([(await run("undo 1 --exec")).code, files()]).toEqual(["needs_force", { b: "newer" }]);
    await run("undo --exec");
    writeTree(cwd, { b: "edited" });
    expect([(await run("undo --exec")).conflicts, files()]).toMatchObject([
      [{ cause: "edited" }],
      { a: "edited", n: "newer" },
    ]);
  });

  it("can take up again what it skipped", async () => {
    const { run, files, cwd } = homeWith({ a: "a", b: "b" });
    await run("delete a b --exec");
    writeTree(cwd, { a: "new" });
    await run("undo --exec --on-conflict skip");
    rmSync(join(cwd, "a"));
    await run("undo 1 --exec --on-conflict skip");
    expect(files()).toEqual({ a: "a", b: "b" });
  });

  it("is not stopped by another operation's damaged journal", async () => {
    const { run, home } = homeWith({ a: "", b: "" });
    for (const name of "ab") await run("delete --exec", name);
    writeTree(home, { ".openclaw/clawkit/file-manager/journal/closed/2.jsonl": "{" });
    expect([
      (await run("history")).damaged.length,
      (await run("undo")).code,
      (await run("undo 1 --exec")).exit,
    ]).toEqual([1, "corrupt_state", 0]);
  });

  it("does all or nothing if something is gone, unless told to skip", async () => {
    const { run, files, cwd } = homeWith({ a: "a", b: "b" });
    await run("move a b c/ --exec");
    rmSync(join(cwd, "c/a"));
    expect([(await run("undo --exec")).code, files()]).toEqual(["missing", { "c/b": "b" }]);
    expect([(await run("undo --exec --on-conflict skip")).exit, files()]).toEqual([0, { b: "b" }]);
  });
});

describe("the trash", () => {
  it("keeps things of one name apart", async () => {
    const { run, files, cwd } = homeWith({ "a/x": "first", "b/x": "other" });
    await run("delete a/x b/x --exec");
    writeTree(cwd, { "a/x": "second" });
    await run("delete a/x --exec");
    expect((await run("restore x --exec")).code).toBe("ambiguous");
    await run("restore a/x --exec");
    const { id } = (await run("trash")).items.find(
      ({ size, original_path }) => size === 5 && original_path.endsWith("a/x"),
    );
    await run("restore --exec --to y", id);
    expect(files()).toEqual({ "a/x": "second", y: "first" });
  });

  it.each([
    ["d/*.txt", "d/a.txt"],
    ["d/**/*.txt", "d/a.txt,d/sub/b.txt"],
    ["*/a.txt", "d/a.txt"],
    ["b*", "d/sub/b.txt"],
  ])("restores by the glob %s", async (glob, expected) => {
    const { run, files } = homeWith({ "d/a.txt": "", "d/sub/b.txt": "" });
    await run("delete **/*.txt --exec");
    await run("restore --exec", glob);
    expect(Object.keys(files()).sort().join()).toBe(expected);
  });

  it("restores a backup to the name that it was made from", async () => {
    const { run, files, cwd } = homeWith({ a: "one", "a (2)": "two" });
    for (const _ of "12") await run("backup --exec --on-conflict rename", ["a (2)"]);
    rmSync(join(cwd, "a (2)"));
    await run("restore --exec", ["a (2).bak (2)"]);
    expect(files()).toEqual({ a: "one", "a (2)": "two", "a (2).bak": "two", "a (2).bak (2)": "two" });
  });

  it("makes the folder again that a thing came from", async () => {
    const { run, files } = homeWith({ "a/b/c": "c" });
    for (const line of ["delete a/b/c", "rename a z", "restore c"]) await run(line, "--exec");
    expect(files()).toEqual({ "a/b/c": "c" });
  });

  it("is emptied only of what was previewed, and of what is its own", async () => {
    const { run, cwd } = homeWith({ a: "", b: "", ".trash/foreign": "" });
    await run("delete a --exec");
    const { plan } = await run("empty-trash");
    await run("delete b --exec");
    expect((await run("empty-trash --confirm", plan)).code).toBe("plan_changed");
    expect([(await run("empty-trash --older-than 1d")).done, (await run("empty-trash --exec")).done]).toEqual([0, 2]);
    expect([readdirSync(join(cwd, ".trash")).sort(), (await run("undo --exec")).code]).toEqual([
      [".gitignore", ".labels", "foreign"],
      "missing",
    ]);
  });

  it.each([
    [29, 0],
    [31, 1],
  ])("after %i days, the next change destroys %i", async (days, expired) => {
    const { run } = homeWith({ a: "", b: "" });
    await run("delete a --exec");
    later(days);
    expect([(await run("trash")).total, (await run("delete b --exec")).expired, (await run("trash")).total]).toEqual([
      1,
      expired,
      2 - expired,
    ]);
  });

  it("reports a damaged label, and destroys nothing for it", async () => {
    const { run, cwd } = homeWith({ a: "a" });
    await run("delete a --exec");
    const [{ id }] = (await run("trash")).items;
    writeTree(cwd, { [`.trash/.labels/${id}.json`]: '{"version": 1, "name": "../b", "original_path": "/b"}' });
    await run("empty-trash --exec");
    expect([(await run("trash")).damaged.length, existsSync(join(cwd, `.trash/${id}_a`))]).toEqual([1, true]);
  });
});
