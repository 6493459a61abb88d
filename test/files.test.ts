// The built file-manager, as real processes that are killed, run out of room, or run at once.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { writeTree } from "@clawkit/testing";
import { describe, expect, it, onTestFinished } from "vitest";
import { homeWith, texts } from "../skills/file-manager/test/home.ts";
import { OTHER_DISK } from "../skills/file-manager/test/other-disk.ts";
import { BUILT, NODE_20, ROOT } from "./support/paths.ts";

const SCRIPT = join(BUILT, "file-manager/scripts/file-manager.mjs");

async function start({ home, cwd }, line, FAULT = undefined) {
  const faults = FAULT ? ["--import", join(ROOT, "test/support/faults.mjs")] : [];
  const child = spawn(FAULT ? process.execPath : NODE_20, [...faults, SCRIPT, ...line.split(" "), "--json"], {
    cwd,
    env: { HOME: home, FAULT },
  });
  const [stdout] = await Promise.all([text(child.stdout), once(child, "close")]);
  return stdout ? JSON.parse(stdout) : { status: "killed" };
}

/** A workspace, and Documents on another file system. */
function twoDisks() {
  const other = writeTree(mkdtempSync(join(OTHER_DISK, "clawkit-")), { "to/one": "far one" });
  onTestFinished(() => rmSync(other, { recursive: true }));
  const place = homeWith(
    { one: "first", "dir/two": "second", "dir/link": { symlink: "two" }, "to/one": "near one" },
    { Documents: { symlink: other } },
  );
  const contents = () =>
    [place.cwd, other].flatMap((root) =>
      readdirSync(root, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => readFileSync(join(entry.parentPath, entry.name), "utf8")),
    );
  return { ...place, contents, state: () => [texts(place.cwd), texts(other)] };
}

describe.each(["kill", "full"])("with a %s at each write", (fault) => {
  it.each([
    ["", "move one dir to --on-conflict replace"],
    ["", "move one dir ~/Documents/to --on-conflict replace"],
    ["", "copy one dir new/"],
    ["delete one ~/Documents/to", "undo"],
  ])("%s %s loses nothing, and can be finished or rolled back", async (setUp, line) => {
    const prepared = async () => {
      const place = twoDisks();
      if (setUp) await place.run(setUp, "--exec");
      return place;
    };
    const model = await prepared();
    const before = model.state();
    await model.run(line, "--exec");
    const after = model.state();

    let interruptions = 0;
    async function tryAt(at, recovery) {
      const place = await prepared();
      const { status, code } = await start(place, `${line} --exec`, `${fault}:${at}`);
      expect(code).not.toBe("internal_error");
      expect(place.contents(), `at ${at}`).toEqual(expect.arrayContaining(["first", "second", "near one", "far one"]));
      if ((await place.run("list")).interrupted) {
        interruptions++;
        expect((await place.run("backup to --exec")).code).toBe("interrupted");
        expect(await place.run("recover --exec", recovery), `at ${at}`).toMatchObject({ exit: 0 });
        expect(place.state(), `${recovery} at ${at}`).toEqual(recovery === "--finish" ? after : before);
        if (recovery === "--finish") await place.run(`undo ${setUp ? 2 : 1} --exec`);
        expect(place.state(), `undo at ${at}`).toEqual(before);
      } else expect(status === "success" ? [after] : [before, after], `at ${at}`).toContainEqual(place.state());
      return status === "success";
    }
    for (let at = 1; !(await Promise.all([tryAt(at, "--finish"), tryAt(at, "--rollback")])).every(Boolean); at++);
    expect(interruptions).toBeGreaterThan(5);
  });
});

it("can keep what a stopped batch did", async () => {
  const place = homeWith({ a: "a", b: "b", c: "c" });
  for (let at = 1; !place.files()["to/a"]; at++) {
    await place.run("recover --rollback --exec");
    await start(place, "copy a b c to/ --exec", `kill:${at}`);
  }
  expect((await place.text("list")).stdout).toMatch(/^Operation \d+ \(copy\) stopped after \d of 4 steps/);
  await place.run("recover --keep --exec");
  expect([place.files(), (await place.run("history")).operations[0].state]).toEqual([
    { a: "a", b: "b", c: "c", "to/a": "a" },
    "partly done",
  ]);
});

it.each(["to/", "~/Documents/to/in/"])(
  "does not take a new file under the old name for an unmoved one, on the way to %s",
  async (folder) => {
    let place;
    for (let at = 1; place?.files().one ?? !place; at++) {
      place = twoDisks();
      await start(place, `move one dir ${folder} --exec --on-conflict rename`, `kill:${at}`);
    }
    writeTree(place.cwd, { one: "fresh" });
    expect((await place.run("recover --rollback --exec")).code).toBe("conflict");
    await place.run("recover --rollback --exec --on-conflict rename");
    expect(place.files()).toMatchObject({ one: "fresh", "one (2)": "first" });
  },
);

it("lets processes that run at once overwrite nothing", async () => {
  const numbers = Array.from({ length: 8 }, (_, index) => String(index));
  const place = homeWith(Object.fromEntries(numbers.map((number) => [number, number])));
  const results = await Promise.all(
    numbers.map((number) => start(place, `move ${number} same --exec --on-conflict replace`)),
  );
  expect(results.map(({ operation }) => operation).sort()).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  await Promise.all(numbers.map(() => start(place, "undo --exec")));
  expect(place.files()).toEqual(Object.fromEntries(numbers.map((number) => [number, number])));
});

it("runs a plan once when two processes confirm it", async () => {
  const place = homeWith({ a: "a" });
  const { plan } = await place.run("copy a b --on-conflict rename");
  const results = await Promise.all([1, 2].map(() => start(place, `copy --confirm ${plan}`)));
  expect([results.map(({ status }) => status).sort(), place.files()]).toEqual([
    ["failed", "success"],
    { a: "a", b: "a" },
  ]);
});

it("searches and finds duplicates on threads, on Node 20", async () => {
  const place = homeWith(
    Object.fromEntries(Array.from({ length: 9000 }, (_, index) => [`${index % 30}/${index}`, `text ${index % 8990}.`])),
  );
  expect([
    (await start(place, "search 7. --content")).total,
    (await start(place, "analyze --duplicates")).totalDuplicates,
  ]).toEqual([900, 10]);
});
