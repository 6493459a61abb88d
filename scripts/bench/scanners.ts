// Measures the built linter and scanner, on a folder's skills or on generated ones.
import { spawnSync } from "node:child_process";
import { join, resolve } from "node:path";
import { table } from "@clawkit/runtime";
import { DIST } from "../workspace.ts";
import { HOSTILE_SKILLS, writeOrdinarySkills } from "./samples.ts";
import { compare, peakMegabytes } from "./timing.ts";

const READ_ALL = `const fs = require("node:fs");
for (const entry of fs.readdirSync(process.argv[1], { recursive: true, withFileTypes: true }))
  if (entry.isFile()) fs.readFileSync(entry.parentPath + "/" + entry.name, "utf8");`;

const lint = [join(DIST, "skills/skill-lint/scripts/skill-lint.mjs")];
const vet = [join(DIST, "skills/skill-vettr/scripts/skill-vettr.mjs"), "vet"];

export function benchScanners(node: string, scratch: string, given: string | undefined): void {
  const folder = given ? resolve(given) : writeOrdinarySkills(join(scratch, "skills"), 2000);
  const listing = spawnSync(node, [...lint, "--files", "--json", "--recursive", folder], {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  const skills: { path: string; bytes: number }[] = JSON.parse(listing.stdout).skills ?? [];
  const ordinary = skills.toSorted((a, b) => a.bytes - b.bytes)[skills.length >> 1];
  if (!ordinary) {
    console.error(`There are no skills in ${folder}. Name a folder that holds some, or none to use generated ones.`);
    process.exit(2);
  }

  const [idle = 0, help = 0, one = 0, oneVetted = 0] = compare(node, 31, [
    ["-e", "0"],
    [...lint, "--help"],
    [...lint, "--json", ordinary.path],
    [...vet, "--json", ordinary.path],
  ]);
  const all = [...lint, "--json", "--recursive", folder];
  const allVetted = [...vet, "--json", ...skills.map(({ path }) => path)];
  const [floor = 0, whole = 0, wholeVetted = 0] = compare(node, 7, [["-e", READ_ALL, folder], all, allVetted]);
  const megabytes = skills.reduce((sum, { bytes }) => sum + bytes, 0) / 1e6;

  const row = (name: string, time: number, base: number, against: string, target: string) => [
    name,
    `${time.toFixed(0)} ms`,
    `${(time / base).toFixed(2)}x ${against} (${base.toFixed(0)} ms)`,
    target,
  ];
  const median = `the skill of median size (${(ordinary.bytes / 1000).toFixed(0)} kB)`;
  const everything = `${skills.length} skills (${megabytes.toFixed(0)} MB)`;
  console.log(
    table([
      ["Run", "Median", "Ratio", "Target"],
      row("--help", help, idle, "node -e 0", "1.5x"),
      row(`Lint ${median}`, one, idle, "node -e 0", "3x"),
      row(`Lint ${everything}`, whole, floor, "reading every file", "4x"),
      row(`Vet ${median}`, oneVetted, idle, "node -e 0", "5x"),
      row(`Vet ${everything}`, wholeVetted, floor, "reading every file", "14x"),
    ]),
  );
  const pace = (time: number, args: string[]) =>
    `${((skills.length / time) * 1000).toFixed(0)} skills/s, ${((megabytes / time) * 1000).toFixed(0)} MB/s, at most ${peakMegabytes(node, args)} MB of memory`;
  console.log(`\nLint: ${pace(whole, all)}\nVet: ${pace(wholeVetted, allVetted)}\n`);

  const hostile = Object.entries(HOSTILE_SKILLS).map(([name, write], index) => {
    const path = write(join(scratch, `hostile-${index}`));
    const cost = (args: string[]) => `${compare(node, 1, [args])[0]?.toFixed(0)} ms, ${peakMegabytes(node, args)} MB`;
    return [name, cost([...lint, "--json", path]), cost([...vet, "--json", path])];
  });
  console.log(table([["Crafted skill", "Lint", "Vet"], ...hostile]));
}
