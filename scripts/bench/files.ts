// Measures the built file-manager against find, grep and sha256sum, on a generated tree.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { table } from "@clawkit/runtime";
import { DIST } from "../workspace.ts";
import { compareCommands, peakMegabytes } from "./timing.ts";

const WORDS = "the quick brown fox jumps over a lazy dog while seven owls watch from their tall tree".split(" ");

/** Text files of 0.2 to 64 kB, mostly small, 100 to a folder. One in 50 is a duplicate, and one in 1,000 has the needle. */
function writeFiles(root: string, count: number): string {
  let state = 1;
  const random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  const prose = Array.from(
    { length: 40_000 },
    (_, index) => WORDS[Math.floor(random() * WORDS.length)] + (index % 12 ? " " : "\n"),
  ).join("");
  let text = "";
  for (let index = 0; index < count; index++) {
    const folder = join(root, `${Math.floor(index / 5000)}/${Math.floor(index / 100)}`);
    if (index % 100 === 0) mkdirSync(folder, { recursive: true });
    const start = Math.floor(random() * 100_000);
    if (index % 50 !== 49)
      text = `${prose.slice(start, start + 200 * 320 ** (random() ** 2))}${index % 1000 ? "" : " needle "}${index}\n`;
    writeFileSync(join(folder, `${index % 1000 ? "note" : "report"}-${index}.txt`), text);
  }
  return root;
}

export function benchFiles(node: string, scratch: string): void {
  const root = join(scratch, "workspace");
  const [small, large] = [writeFiles(join(root, "small"), 10_000), writeFiles(join(root, "large"), 100_000)];
  const env = { HOME: scratch, OPENCLAW_WORKSPACE: root };
  const script = join(DIST, "skills/file-manager/scripts/file-manager.mjs");
  const jobs: [string, string[], string[], string][] = [
    ["Name search", ["search", "report*", "--in"], ["find", large, "-iname", "report*"], "3x"],
    ["Content search", ["search", "needle", "--content", "--in"], ["grep", "-r", "needle", large], "3x"],
    ["Duplicates", ["analyze", "--duplicates"], ["find", large, "-type", "f", "-exec", "sha256sum", "{}", "+"], "1x"],
  ];
  const rows = jobs.map(([name, args, peer, target]) => {
    const [theirs = 0, ours = 0, tenth = 0] = compareCommands(
      7,
      [peer, [node, script, ...args, large], [node, script, ...args, small]],
      env,
    );
    const memory = peakMegabytes(node, [script, ...args, large], env);
    return [
      name,
      `${ours.toFixed(0)} ms`,
      `${(ours / theirs).toFixed(2)}x (${theirs.toFixed(0)} ms)`,
      target,
      `${(ours / tenth).toFixed(1)}x`,
      `${memory} MB`,
    ];
  });
  console.log(table([["100,000 files", "Median", "Against its peer", "Target", "Against 10,000", "Memory"], ...rows]));
}
