// Measures the built linter against what Node itself takes, in one run. `npm run bench -- FOLDER` uses that folder's skills.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { table } from "@clawkit/runtime";
import { HOSTILE_SKILLS, writeOrdinarySkills } from "./bench/samples.ts";
import { compare, peakMegabytes } from "./bench/timing.ts";
import { DIST } from "./workspace.ts";

const READ_ALL = `const fs = require("node:fs");
for (const entry of fs.readdirSync(process.argv[1], { recursive: true, withFileTypes: true }))
  if (entry.isFile()) fs.readFileSync(entry.parentPath + "/" + entry.name, "utf8");`;

const { values, positionals } = parseArgs({ allowPositionals: true, options: { node: { type: "string" } } });
const node = values.node ?? process.execPath;
const lint = [join(DIST, "skills/skill-lint/scripts/skill-lint.mjs")];
const scratch = mkdtempSync(join(tmpdir(), "clawkit-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

const folder = positionals[0] ? resolve(positionals[0]) : writeOrdinarySkills(join(scratch, "skills"), 2000);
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

const [idle = 0, help = 0, one = 0] = compare(node, 31, [
  ["-e", "0"],
  [...lint, "--help"],
  [...lint, "--json", ordinary.path],
]);
const all = [...lint, "--json", "--recursive", folder];
const [floor = 0, whole = 0] = compare(node, 7, [["-e", READ_ALL, folder], all]);
const megabytes = skills.reduce((sum, { bytes }) => sum + bytes, 0) / 1e6;

const row = (name: string, time: number, base: number, against: string, target: string) => [
  name,
  `${time.toFixed(0)} ms`,
  `${(time / base).toFixed(2)}x ${against} (${base.toFixed(0)} ms)`,
  target,
];
const version = spawnSync(node, ["--version"], { encoding: "utf8" }).stdout.trim();
console.log(`Node ${version} on ${cpus().length} cores of ${cpus()[0]?.model.trim()}\n`);
console.log(
  table([
    ["Run", "Median", "Ratio", "Target"],
    row("--help", help, idle, "node -e 0", "1.5x"),
    row(`The skill of median size (${(ordinary.bytes / 1000).toFixed(0)} kB)`, one, idle, "node -e 0", "3x"),
    row(`${skills.length} skills (${megabytes.toFixed(0)} MB)`, whole, floor, "reading every file", "4x"),
  ]),
);
const perSecond = (amount: number) => ((amount / whole) * 1000).toFixed(0);
console.log(
  `\n${perSecond(skills.length)} skills/s, ${perSecond(megabytes)} MB/s, at most ${peakMegabytes(node, all)} MB of memory\n`,
);

const hostile = Object.entries(HOSTILE_SKILLS).map(([name, write], index) => {
  const args = [...lint, "--json", write(join(scratch, `hostile-${index}`))];
  return [name, `${compare(node, 1, [args])[0]?.toFixed(0)} ms`, `${peakMegabytes(node, args)} MB`];
});
console.log(table([["Crafted skill", "Time", "Memory"], ...hostile]));
