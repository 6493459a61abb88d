import { chmodSync, lstatSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { expect, it } from "vitest";
import { homeWith, snapshot } from "./home.ts";
import { OTHER_DISK } from "./other-disk.ts";

const name = fc.constantFrom("a", "b", "c.txt", "d e", "-f", "g\nh", "[*]", "\u00e9", "e\u0301", ".i");
const node = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 3 },
    fc.record({
      bytes: fc.uint8Array({ maxLength: 20 }),
      mode: fc.constantFrom(0o644, 0o600, 0o755, 0o444),
      time: fc.nat(),
    }),
    fc.record({ link: fc.constantFrom("a", "../b", "nowhere") }),
    tie("folder"),
  ),
  folder: fc.record({
    children: fc.dictionary(name, tie("any"), { minKeys: 1, maxKeys: 5 }),
    mode: fc.constantFrom(0o755, 0o700, 0o750),
  }),
}));

const operation = fc.record({
  command: fc.constantFrom("copy", "move", "move", "rename", "delete", "backup", "restore", "undo"),
  picks: fc.tuple(fc.nat(), fc.nat(), fc.nat()),
  name,
  shape: fc.constantFrom("onto", "into", "named", "several"),
  conflict: fc.constantFrom("error", "skip", "rename", "replace", "replace"),
});

function build(path, { bytes, mode, time, link, children }) {
  if (link) return symlinkSync(link, path);
  if (bytes) writeFileSync(path, bytes);
  else mkdirSync(path, { recursive: true });
  for (const [key, child] of Object.entries(children ?? {})) build(join(path, key), child);
  if (bytes) utimesSync(path, time, time);
  chmodSync(path, mode);
}

async function argumentsOf({ command, picks, name, shape, conflict }, roots, run) {
  const paths = roots.flatMap((root) => Object.keys(snapshot(root)).map((path) => join(root, path)));
  const places = [...paths, ...roots];
  const [first, second, target] = [
    paths[picks[0] % paths.length] ?? "a",
    paths[picks[1] % paths.length] ?? "a",
    places[picks[2] % places.length],
  ];
  const { items } = await run("trash");
  const operands = {
    transfer: {
      onto: [first, target],
      into: [first, `${target}/new/`],
      named: [first, join(target, name)],
      several: [first, second, target],
    }[shape],
    rename: [first, name],
    delete: [first, second],
    backup: [first],
    restore: [items[picks[0] % items.length]?.id ?? paths.find((path) => path.endsWith(".bak")) ?? "a"],
    undo: [],
  };
  return [
    command,
    "--exec",
    "--force",
    ...(command === "delete" ? [] : ["--on-conflict", conflict]),
    "--",
    ...(operands[command] ?? operands.transfer),
  ];
}

it("gives back the same bytes, modes, times and links after undoing any operations, across two file systems", async () => {
  const succeeded = new Set();
  await fc.assert(
    fc.asyncProperty(
      node.folder,
      node.folder,
      fc.array(operation, { minLength: 3, maxLength: 10 }),
      async (near, far, operations) => {
        const other = mkdtempSync(join(OTHER_DISK, "clawkit-"));
        const removals = [() => rmSync(other, { recursive: true })];
        try {
          const { run, cwd } = homeWith({}, { Documents: { symlink: other } }, (remove) => removals.push(remove));
          expect(lstatSync(other).dev).not.toBe(lstatSync(cwd).dev);
          const roots = [cwd, other];
          for (const [index, tree] of [near, far].entries()) build(roots[index], tree);
          const before = roots.map((root) => snapshot(root));
          for (const each of operations) {
            const { code, operation: id } = await run(await argumentsOf(each, roots, run));
            expect(code ?? "none").not.toMatch(/internal_error|step_failed|interrupted/);
            if (id) succeeded.add(each.command);
          }
          const { operations: past } = await run("history");
          for (const { operation: id } of past)
            expect(await run(`undo ${id} --exec --force`)).toMatchObject({ exit: 0 });
          expect(roots.map((root) => snapshot(root))).toEqual(before);
        } finally {
          for (const remove of removals) remove();
        }
      },
    ),
    { seed: 20_261_220, numRuns: 80 },
  );
  expect(succeeded.size).toBe(7);
});
