import { execFileSync } from "node:child_process";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { profileOf } from "../src/agents/profiles.ts";
import { readScreen } from "../src/agents/screen.ts";
import { quote } from "../src/machine/shell.ts";
import { assess, outsideScope } from "../src/report/assess.ts";
import { judge } from "../src/task/judge.ts";

const RULE = "─".repeat(20);

describe("a screen", () => {
  it.each([
    [
      "claude",
      `❯ old\nError: FAILED\n${RULE}\n❯\u00a0\x1b[7mT\x1b[0;2mry this\x1b[0m\n${RULE}\n? for shortcuts`,
      { typed: "", busy: false },
    ],
    ["claude", `${RULE}\n❯ \x1b[38;5;2mhalf a th\n${RULE}\nesc to interrupt`, { typed: "half a th", busy: true }],
    [
      "claude",
      "Trust this folder?\n ❯ No, exit\n   Yes\n enter to confirm · esc to cancel",
      { dialog: expect.any(String) },
    ],
    ["claude", "│ Do you want to proceed?\n│ ❯ 1. Yes\n│   2. No\n╰───", { dialog: expect.any(String) }],
    ["claude", `❯ 1. Fix it\n  2. Test it\n${RULE}\n❯\n${RULE}\n`, { typed: "" }],
    ["codex", "› 1. Trust and continue\n  2. Back\n  enter continue · esc back", { dialog: expect.any(String) }],
    ["codex", "■ Conversation interrupted\n› \x1b[2mAsk Codex\x1b[0m\n  m · /repo", { typed: "", interrupted: true }],
    ["other", "> quoted\nworking", { typed: undefined }],
    ["other", "Apply the edit? (y/n) ", { dialog: expect.any(String) }],
  ])("of %s, %j, is read", (name, screen, reading) => {
    expect(readScreen(screen, profileOf({ name }), () => false)).toMatchObject(reading);
  });

  it("is not decided by the prompt's own words", () => {
    const screen = "say esc to interrupt\nand then Continue? (y/n)";
    expect(readScreen(screen, profileOf({ name: "other" }), (line) => screen.includes(line))).toEqual({
      busy: false,
      interrupted: false,
    });
  });
});

const REST = { typed: "", busy: false };
const BUSY = { typed: "", busy: true };

it.each([
  ["Stop", 0, REST, 0, "done"],
  ["Stop", 9999, REST, 9999, "done"],
  ["Stop", 1, BUSY, 0, "working"],
  ["Paused", 60, REST, 60, "working"],
  ["Paused", 200, REST, 200, "done"],
  ["StopFailure", 1, REST, 0, "failed"],
  ["PermissionRequest", 500, { busy: false }, 500, "asking"],
  ["PermissionRequest", 60, BUSY, 0, "working"],
  ["PreToolUse", 5, REST, 5, "working"],
  ["PreToolUse", 15, REST, 5, "interrupted"],
  ["PreToolUse", 600, BUSY, 0, "working"],
  ["PreToolUse", 600, BUSY, 200, "stalled"],
  ["PreToolUse", 2000, BUSY, 0, "stalled"],
])(
  "after %s, %i s ago, with %j and %i quiet seconds, a task is %s",
  (name, ageSeconds, screen, quietSeconds, state) => {
    expect(
      judge({ pane: { quietSeconds }, screen, events: { prompts: 1, last: { name, ageSeconds } }, stall: 180 }).state,
    ).toBe(state);
  },
);

it.each([
  [1, "Stop", undefined, "ended"],
  [1, "PreToolUse", 0, "died"],
  [2, "Stop", 3, "died"],
  [0, "Sent", 0, "ended"],
  [0, "Sent", 1, "died"],
])("with %i prompts acknowledged, %s last, and exit %s, it has %s", (prompts, name, exit, state) => {
  const pane = exit === undefined ? undefined : { exit, quietSeconds: 0 };
  expect(judge({ pane, screen: {}, events: { prompts, last: { name, ageSeconds: 1 } }, stall: 180 }).state).toBe(state);
});

it("says so when the agent's program is missing", () => {
  const facts = { pane: { exit: 127, quietSeconds: 0 }, screen: {}, events: { prompts: 0 }, stall: 180 };
  expect(judge(facts)).toEqual({ state: "died", reason: expect.stringContaining("not on the PATH") });
});

it.each([
  ["", ["src"], ["a.md", "src2/x"]],
  ["", ["./src/**", "*.md", "!**/.hid"], ["src/.hid", "src2/x"]],
  ["src/", ["."], ["a.md", "src2/x"]],
  ["src/", ["*.ts", "../a.md"], ["src/.hid", "src2/x"]],
])("from %j, the scope %j leaves out %j", (prefix, scope, outside) => {
  expect(outsideScope(["a.md", "src/a.ts", "src/.hid", "src2/x"], prefix, scope)).toEqual(outside);
});

it("takes a scope as a plain path too", () => {
  expect(outsideScope(["app/(auth)/[id]/p.tsx", "app/auth2"], "", ["app/(auth)"])).toEqual(["app/auth2"]);
});

const PASSED = { ok: true, skipped: false };

it.each([
  [{}, "low", "keep"],
  [{ lint: { ok: true, skipped: true }, build: { ok: true, skipped: true } }, "medium", "keep"],
  [{ build: { ok: false } }, "high", "partial_rollback"],
  [{ scope: ["a"] }, "medium", "partial_rollback"],
  [{ scope: ["c"] }, "medium", "rollback"],
  [{ changes: undefined }, "medium", "keep"],
])("assesses %j", (more, risk, recommendation) => {
  const changes = { files: ["a", "b"], prefix: "", reverted: [], overlapping: [], dirtySubmodules: [] };
  expect(assess({ changes, lint: PASSED, build: PASSED, finished: true, hasBaseline: true, ...more })).toMatchObject({
    risk,
    recommendation,
  });
});

it("quotes any text so that sh gives it back", async () => {
  const texts = await fc.sample(fc.string({ unit: fc.constantFrom(..."'\"\\$`!\n *;中a") }), { numRuns: 500 });
  const input = texts.map((text) => `printf '%s\\0' ${quote(text)}`).join("\n");
  expect(execFileSync("sh", ["-s"], { input, encoding: "utf8" }).split("\0").slice(0, -1)).toEqual(texts);
});
