import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "./process.mjs";

/**
 * Lists the files at or under a path of the repository, leaving out dependencies and tests.
 * @param {string} path
 * @returns {string[]}
 */
export function sourceFiles(path) {
  const stats = statSync(join(ROOT, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return readdirSync(join(ROOT, path))
    .filter((name) => name !== "node_modules" && name !== "test")
    .sort()
    .flatMap((name) => sourceFiles(join(path, name)));
}

/**
 * Runs a step, unless its files are as they were when it last succeeded.
 * @param {string} name
 * @param {() => string[]} files What the step reads and writes.
 * @param {() => void} step
 */
export function unlessUnchanged(name, files, step) {
  const stamp = join(ROOT, "node_modules/.cache/clawkit", name);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest(files())) return;
  rmSync(stamp, { force: true });
  step();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, digest(files()));
}

/** @param {string[]} files */
function digest(files) {
  const hash = createHash("sha256");
  for (const file of files) hash.update(`${file}\0`).update(readFileSync(join(ROOT, file)));
  return hash.digest("hex");
}
