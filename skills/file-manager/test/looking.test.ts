import { basename } from "node:path";
import { describe, expect, it } from "vitest";
import { homeWith } from "./home.ts";

const names = (entries) => entries.map(({ path }) => basename(path)).join(" ");

describe("list", () => {
  const TREE = { "b10.csv": "12345", "b2.csv": "1", "a.md": "123", "dir/c.csv": "", "dir/d.txt": "", ".env": "" };

  it.each([
    ["list", "a.md b2.csv b10.csv dir"],
    ["list --all", ".env a.md b2.csv b10.csv dir"],
    ["list . --type *.csv --sort size --reverse", "b2.csv b10.csv"],
    ["list --type=md,CSV --sort size", "b10.csv a.md b2.csv"],
    ["list dir --type b10.csv b2.csv", "c.csv"],
    ["list **/*.csv --limit 1 --offset 2", "c.csv"],
  ])("%s", async (line, expected) => {
    expect(names((await homeWith(TREE).run(line)).entries)).toBe(expected);
  });

  it("says how to get the rest", async () => {
    expect(await homeWith(TREE).run("list --limit 3")).toMatchObject({
      total: 4,
      next_step: expect.stringContaining("--offset 3"),
    });
  });
});

describe("search", () => {
  const TREE = { "Dataset-1.csv": "", "in/dataset.md": "", "my dataset.csv": "", "re\u0301sume\u0301 [1].pdf": "" };

  it.each([
    ["dataset", "Dataset-1.csv dataset.md my dataset.csv"],
    ["dataset* --type=csv", "Dataset-1.csv"],
    ["dataset* --case-sensitive", "dataset.md"],
    ["dataset --in=in", "dataset.md"],
    ["-\\d\\. --regex", "Dataset-1.csv"],
    ["r\u00e9sum\u00e9", "re\u0301sume\u0301 [1].pdf"],
    ["[1]", "re\u0301sume\u0301 [1].pdf"],
  ])("by name: %s", async (line, expected) => {
    expect(names((await homeWith(TREE).run(`search --pattern=${line}`)).matches)).toBe(expected);
  });

  it.each([
    ["CRLF and a byte-order mark", "\ufeffa\r\nthe Due (date)\r\n", 2],
    ["UTF-16", Buffer.from("\ufeffa\nb\nthe Due (date)", "utf16le"), 3],
    ["a match across two chunks", `${"a\n".repeat(524_285)}the Due (date)\n`, 524_286],
    ["a legacy code page", Buffer.from("\xe9\nthe Due (date)", "latin1"), 2],
  ])("by content, in a file with %s", async (_, content, line) => {
    const { run } = homeWith({ a: content, b: "due date", c: Buffer.from("\0due (date)") });
    expect(await run("search --content", ["due (date)"])).toMatchObject({
      total: 1,
      binary: 1,
      matches: [{ lines: [{ line, text: "the Due (date)" }] }],
    });
  });

  it("finds text far into one very long line, once", async () => {
    const { matches } = await homeWith({ a: `${"x".repeat(3 * 1024 * 1024 - 3)}needle${"x".repeat(100)}` }).run(
      "search needle --content",
    );
    expect(matches[0].lines).toEqual([{ line: 1, text: expect.stringContaining("needle") }]);
  });

  it("matches accents in either form, and hides secrets in what it quotes", async () => {
    const { matches } = await homeWith({ a: 'CAFE\u0301 password = "hunter2hunter2"' }).run(
      "search caf\u00e9 --content",
    );
    expect(matches[0].lines[0].text).toBe('CAFE\u0301 password = "[hidden]"');
  });

  it.each(["search ( --regex", "search a b"])("refuses %s", async (line) => {
    expect((await homeWith().run(line)).exit).toBe(2);
  });
});

describe("analyze", () => {
  it("gives sizes by type and the largest files", async () => {
    expect(
      await homeWith({ "a.csv": "12", "in/b.CSV": "123", c: "1234", l: { symlink: "c" } }).run("analyze"),
    ).toMatchObject({
      files: 3,
      bytes: 9,
      types: [
        { type: "csv", files: 2, bytes: 5 },
        { type: "", files: 1, bytes: 4 },
      ],
      largest: [{ bytes: 4 }, { bytes: 3 }, { bytes: 2 }],
    });
  });

  it("finds duplicates by all of their content, but neither empty files nor hard links", async () => {
    const long = "x".repeat(20_000);
    const { run } = homeWith({
      a: `${long}1`,
      "in/b": `${long}1`,
      c: `${long}2`,
      d: "",
      e: "",
      f: "same",
      g: { hardLink: "f" },
    });
    const { duplicates, wasted } = await run("analyze --duplicates");
    expect([duplicates.map(({ paths }) => paths.map((path) => basename(path))), wasted]).toEqual([
      [["a", "b"]],
      20_001,
    ]);
  });
});
