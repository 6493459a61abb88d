import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { scratch, writeTree } from "@clawkit/testing";
import { expect, it, onTestFinished, vi } from "vitest";
import { defineGuardedCommand, runCommandLine, Type } from "../src/index.ts";

function shop() {
  const HOME = scratch();
  const world = { price: 5, paid: [] };
  const pay = defineGuardedCommand({
    name: "pay",
    summary: "Pay someone",
    input: Type.Object({ to: Type.String(), force: Type.Optional(Type.Boolean()) }),
    positionals: ["to"],
    lateInputs: ["force"],
    plan: async ({ to, force }, { cwd }) => ({
      preview: { to, price: world.price },
      harmless: world.price === 0,
      needs: world.price > 10 && !force ? { code: "dear", message: "It is dear.", hint: "Add --force." } : undefined,
      async run() {
        if (to === "nobody") throw new Error("declined");
        return { data: { count: world.paid.push(`${to} in ${cwd}`) } };
      },
    }),
    describe: ({ to, price }) => `Would pay ${to} ${price}`,
    formats: { text: () => "Paid" },
  });
  const program = { name: "shop", summary: "", commands: [pay, { ...pay, name: "tip" }] };
  const run = (line, cwd = "/a") => runCommandLine(program, line.split(" "), { cwd, env: { HOME }, progress() {} });
  const json = async (line, cwd?) => JSON.parse((await run(`${line} --json`, cwd)).stdout);
  const folder = join(HOME, ".openclaw/clawkit/shop");
  return { world, run, json, folder, planned: async () => (await json("pay ann")).plan };
}

it("only previews at first, also under --json and --confirm=false", async () => {
  const { world, run, json } = shop();
  expect(await run("pay ann --confirm=false")).toMatchObject({
    exit: 3,
    stdout: "Would pay ann 5\n",
    stderr: expect.stringMatching(/pay --confirm p\w{12}/),
  });
  expect(await json("pay ann")).toMatchObject({ status: "needs_confirmation", preview: { to: "ann", price: 5 } });
  expect(world.paid).toEqual([]);
});

it.each(["--exec", "--yes", "--confirm=true", "--confirm true"])("runs in one step with %s", async (flag) => {
  expect(await shop().run(`pay ann ${flag}`)).toMatchObject({ exit: 0, stdout: "Paid\n" });
});

it("runs a plan once, from the folder where it was made, however many confirm it", async () => {
  const { world, json, planned } = shop();
  const plan = await planned();
  const results = await Promise.all([1, 2, 3].map(() => json(`pay --confirm ${plan}`, "/b")));
  expect([world.paid, results.map(({ code }) => code).sort()]).toEqual([
    ["ann in /a"],
    ["plan_not_found", "plan_not_found", undefined],
  ]);
});

it.each([
  ["pay bob --confirm PLAN", "plan_mismatch"],
  ["tip --confirm PLAN", "plan_mismatch"],
  ["pay --confirm ../../x", "usage"],
  ["pay ann --confirm PLAN", undefined],
])("answers %s with %s", async (line, code) => {
  const { json, planned } = shop();
  expect((await json(line.replace("PLAN", await planned()))).code).toBe(code);
});

it("refuses a plan whose facts have changed, even with --exec beside it", async () => {
  const { world, json, planned } = shop();
  const plan = await planned();
  world.price = 6;
  expect([(await json(`pay --confirm ${plan} --exec`)).code, world.paid]).toEqual(["plan_changed", []]);
});

it("refuses a plan after ten minutes", async () => {
  const { json, planned } = shop();
  const plan = await planned();
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 600_001 });
  onTestFinished(() => vi.useRealTimers());
  expect((await json(`pay --confirm ${plan}`)).code).toBe("plan_expired");
});

it("keeps a plan that still needs a late input", async () => {
  const { world, json, planned } = shop();
  world.price = 11;
  const plan = await planned();
  expect([(await json(`pay --confirm ${plan}`)).code, (await json(`pay --confirm ${plan} --force`)).status]).toEqual([
    "dear",
    "success",
  ]);
});

it("needs no confirmation for a plan that changes nothing", async () => {
  const { world, run } = shop();
  world.price = 0;
  expect((await run("pay ann")).exit).toBe(0);
});

it("logs what was started and how it ended, for the owner's eyes only", async () => {
  const { json, planned, folder } = shop();
  await json(`pay --confirm ${await planned()}`);
  await json("pay nobody --exec");
  await planned();
  const log = readFileSync(join(folder, "audit.jsonl"), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(log).toMatchObject([
    { event: "started", preview: { to: "ann" } },
    { event: "finished" },
    { event: "started", plan: null },
    { event: "failed" },
  ]);
  const files = ["audit.jsonl", `plans/${readdirSync(join(folder, "plans"))[0]}`];
  expect(files.map((file) => statSync(join(folder, file)).mode & 0o777)).toEqual([0o600, 0o600]);
});

it("does nothing if it cannot be logged", async () => {
  const { world, json, folder } = shop();
  writeTree(folder, { "audit.jsonl/a": "" });
  expect([(await json("pay ann --exec")).code, world.paid]).toEqual(["io_error", []]);
});
