import { scratch } from "@clawkit/testing";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Choice, CommandError, defineCommand, parseArguments, runCommandLine, Type } from "../src/index.ts";

const echo = defineCommand({
  name: "echo",
  summary: "Repeat the input",
  effect: "read",
  input: Type.Object({
    to: Type.String({ description: "Who gets it" }),
    words: Type.Optional(Type.Array(Type.String(), { title: "WORD" })),
    dryRun: Type.Optional(Type.Boolean()),
    limit: Type.Integer({ default: 20, minimum: 1 }),
    tone: Type.Optional(Choice(["calm", "loud"])),
    tag: Type.Optional(Type.Array(Type.String())),
  }),
  positionals: ["words"],
  run: async (input) => ({ data: { input }, next: "Say more." }),
  formats: { text: ({ input }) => `to ${input.to}`, csv: ({ input }) => `to,${input.to}` },
});

const fail = defineCommand({
  name: "fail",
  summary: "Go wrong",
  effect: "write",
  input: Type.Object({ how: Type.String() }),
  positionals: ["how"],
  async run({ how }) {
    const problem = { code: "busy", message: "It is busy.", hint: "Wait.", retryable: true };
    if (how === "verdict") return { data: { checked: 2 }, problem };
    throw how === "known" ? new CommandError(problem) : new TypeError("oops");
  },
  formats: { text: ({ checked }) => `${checked} checked` },
});

const program = { name: "demo", summary: "A demo", commands: [echo, fail] };
const run = (argv, cwd = "/", target = program) => runCommandLine(target, argv, { cwd, env: {}, progress() {} });
const json = async (argv, cwd?) => JSON.parse((await run(["--json", ...argv], cwd)).stdout);

describe("input", () => {
  it.each([
    [["--to", "a"], {}],
    [["--to=a"], {}],
    [["--to", "a", "--dry-run"], { dryRun: true }],
    [["--to", "a", "--dryRun"], { dryRun: true }],
    [["--to", "a", "--dry-run=false"], { dryRun: false }],
    [["--to", "a", "--dry-run", "false"], { dryRun: false }],
    [["--to", "a", "--no-dry-run"], { dryRun: false }],
    [["--dry-run", "x", "--to", "a", "y"], { dryRun: true, words: ["x", "y"] }],
    [["--to", "a", "--tag", "x", "--tag=y=z"], { tag: ["x", "y=z"] }],
    [["--to", "a", "--limit", "3", "-5"], { limit: 3, words: ["-5"] }],
    [["--to", "a", "--", "--help", "-x"], { words: ["--help", "-x"] }],
  ])("reads %j", async (argv, expected) => {
    expect((await json(["echo", ...argv])).input).toEqual({ to: "a", limit: 20, ...expected });
  });

  it.each([
    [["echo"], "--to is required."],
    [["echo", "--to"], "--to needs a value."],
    [["echo", "--to", "--dry-run"], "--to needs a value."],
    [["echo", "--to", "a", "--to", "b"], "--to was given twice."],
    [["echo", "--to", "a", "--dryrun"], "Unknown flag --dryrun. Did you mean --dry-run?"],
    [["echo", "--to", "a", "-limit", "1"], "Unknown flag -limit. Did you mean --limit?"],
    [["echo", "--to", "a", "--password=hunter2"], "Unknown flag --password."],
    [["echo", "--to", "a", "--limit", "1e3"], '--limit needs a whole number, not "1e3".'],
    [["echo", "--to", "a", "--limit", "0"], "--limit must be >= 1."],
    [["echo", "--to", "a", "--tone", "x"], "--tone must be one of: calm, loud."],
    [["echo", "--to", "a", "--dry-run=maybe"], '--dry-run needs true or false, not "maybe".'],
    [["echo", "--to", "a", "--format", "csv"], "--json contradicts --format csv."],
    [["fail"], "HOW is required."],
    [["fail", "a", "b"], 'Unexpected argument "b".'],
    [["fail", "a", "--tone", "calm"], "--tone goes with echo."],
    [["ecoh"], 'There is no command "ecoh". Did you mean echo?'],
    [[], "Name a command: echo, fail."],
  ])("refuses %j as wrong usage", async (argv, error) => {
    const { stdout, exit } = await run(["--json", ...argv]);
    expect(JSON.parse(stdout)).toMatchObject({ status: "failed", error, retryable: false });
    expect(exit).toBe(2);
  });

  it("takes options from a JSON file, which flags override", async () => {
    const cwd = scratch({ "in.json": Buffer.from('\ufeff{"to": "é", "limit": 2}\r\n', "utf16le") });
    expect((await json(["echo", "--input", "in.json", "--limit", "3"], cwd)).input).toEqual({ to: "é", limit: 3 });
  });

  it("checks a JSON file's options too", async () => {
    const cwd = scratch({ "in.json": '{"to": "a", "limti": 2}' });
    expect((await json(["echo", "--input", "in.json"], cwd)).error).toBe('"limti" is not known. Did you mean limit?');
  });

  it("gets back any values that were written as flags", async () => {
    const values = fc.record({
      to: fc.string({ unit: "binary" }),
      limit: fc.integer(),
      dryRun: fc.boolean(),
      words: fc.array(fc.string(), { minLength: 1 }),
    });
    await fc.assert(
      fc.property(values, ({ to, limit, dryRun, words }) => {
        const argv = [`--to=${to}`, "--limit", `${limit}`, `--dryRun=${dryRun}`, "--", ...words];
        expect(parseArguments(program, echo, argv)).toEqual({ to, limit, dryRun, words });
      }),
    );
  });

  it("answers any arguments with a success or a usage error", async () => {
    const word = fc.oneof(
      fc.constantFrom("--to", "--limit", "--tag", "--no-to", "--", "-", "--constructor", "--=", "7"),
      fc.string(),
    );
    await fc.assert(
      fc.property(fc.array(word, { maxLength: 6 }), async (argv) => {
        expect([0, 2]).toContain((await run(["echo", ...argv])).exit);
      }),
    );
  });
});

describe("output", () => {
  it("prints text on stdout and the next step on stderr", async () => {
    expect(await run(["echo", "--to", "a"])).toEqual({ stdout: "to a\n", stderr: "Say more.\n", exit: 0 });
  });

  it("offers a command's other formats", async () => {
    expect((await run(["echo", "--to", "a", "--format=csv"])).stdout).toBe("to,a\n");
  });

  it("strips terminal control codes from text, and escapes them in JSON", async () => {
    const to = "\x1b[2Ja\u009b\u202eb";
    expect((await run(["echo", "--to", to])).stdout).toBe("to \ufffd[2Ja\ufffd\ufffdb\n");
    const { stdout } = await run(["echo", "--to", to, "--json"]);
    expect(stdout).toMatch(/^[ -~]*\n$/);
    expect(JSON.parse(stdout).input.to).toBe(to);
  });

  it("keeps the data of a negative verdict", async () => {
    expect(await json(["fail", "verdict"])).toEqual({
      status: "failed",
      next_step: "Wait.",
      error: "It is busy.",
      code: "busy",
      retryable: true,
      checked: 2,
    });
    expect(await run(["fail", "verdict"])).toEqual({ stdout: "2 checked\n", stderr: "It is busy.\nWait.\n", exit: 1 });
  });

  it("reports a thrown problem, and a bug without its stack", async () => {
    expect(await run(["fail", "known"])).toEqual({ stdout: "", stderr: "It is busy.\nWait.\n", exit: 1 });
    expect(await json(["fail", "bug"])).toMatchObject({ code: "internal_error", error: "oops" });
  });

  it("derives help from the definition", async () => {
    expect((await run(["--help"])).stdout).toMatch(/echo \[WORD\.\.\.\] +Repeat the input/);
    const { stdout } = await run(["echo", "-h"]);
    expect(stdout).toMatch(/--to TO +Who gets it \(required\)/);
    expect(stdout).toMatch(/--limit LIMIT +\(default: 20\)/);
    expect(stdout).toContain("--tone calm|loud");
  });
});

describe("a program with a default command", () => {
  const flagged = { ...program, defaultCommand: "echo" };

  it("takes a command's name as an operand", async () => {
    expect(JSON.parse((await run(["fail", "--to=a", "--json"], "/", flagged)).stdout).input.words).toEqual(["fail"]);
  });

  it.each([[["--fail", "verdict"]], [["--fail=verdict"]], [["verdict", "--fail"]]])(
    "chooses by flag in %j",
    async (argv) => {
      expect((await run(argv, "/", flagged)).stdout).toBe("2 checked\n");
    },
  );
});
