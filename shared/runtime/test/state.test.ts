import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { scratch } from "@clawkit/testing";
import { describe, expect, it } from "vitest";
import { appendRecord, isLocked, readRecords, readState, withLock, writeState } from "../src/state/index.ts";

const quiet = { progress() {} };

describe("state files", () => {
  it("keeps fields that it does not know", () => {
    const path = join(scratch({ "a.json": '{"version": 1, "later": true}' }), "a.json");
    writeState(path, 1, { ...readState(path, 1), count: 2 });
    expect(readState(path, 1)).toEqual({ version: 1, later: true, count: 2 });
  });

  it.each([
    ["{", "is damaged"],
    ["", "is damaged"],
    ['{"version": 2}', "newer version"],
  ])("reports %j and leaves it alone", (text, message) => {
    const path = join(scratch({ "a.json": text }), "a.json");
    expect(() => readState(path, 1)).toThrow(message);
    expect(readFileSync(path, "utf8")).toBe(text);
  });

  it("loses only the line that a crash cut short", () => {
    const path = join(scratch({ log: '{"version":1}\n{"a":1}\n{"b":' }), "log");
    appendRecord(path, { c: 3 });
    expect(readRecords(path, 1)).toEqual([{ version: 1 }, { a: 1 }, { c: 3 }]);
  });
});

describe("the lock", () => {
  it("lets one call in at a time, and is given up after an error", async () => {
    const folder = scratch();
    const seen = [];
    async function work() {
      seen.push("in");
      await sleep(5);
      seen.push(isLocked(folder) ? "out" : "unlocked");
      throw new Error("oops");
    }
    await Promise.allSettled([1, 2, 3].map(() => withLock(folder, quiet, work)));
    expect([seen.join(" "), isLocked(folder)]).toEqual(["in out in out in out", false]);
  });

  it("is taken from a holder that has ended", async () => {
    const claim = `locks/${hostname().replace(/[^\w-]/g, "_")}.${spawnSync("true").pid}..1.lock`;
    expect(await withLock(scratch({ [claim]: "" }), quiet, async () => "ran", 0)).toBe("ran");
  });

  it("is never taken from another machine", async () => {
    await expect(
      withLock(scratch({ "locks/elsewhere.1..1.lock": "" }), quiet, async () => {}, 20),
    ).rejects.toMatchObject({ problem: { code: "busy", retryable: true } });
  });
});
