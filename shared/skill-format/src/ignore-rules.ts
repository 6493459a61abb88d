import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import ignore from "ignore";

const MAX_IGNORE_BYTES = 256 * 1024;
const MAX_MATCHING_STEPS = 100_000_000;

/**
 * Reads ignore files as one gitignore list, and returns a test for paths (folders end in `/`).
 * Like `clawhub`, it takes each file as UTF-8 and passes over any that it cannot read.
 */
export function readIgnoreRules(root: string, names: readonly string[]): (path: string) => boolean {
  const patterns = names.flatMap((name) => readPatterns(root, name));
  if (patterns.length === 0) return () => false;
  const rules = ignore().add(patterns);
  const globstars = patterns.map((pattern) => pattern.split("**").length - 1);
  let steps = 0;
  return (path) => {
    // Each `**` multiplies the ways to match a path, so a few crafted patterns would take years.
    const depth = path.split("/").length;
    for (const exponent of globstars) steps += 5 + depth ** exponent;
    if (steps > MAX_MATCHING_STEPS) throw new Error(`the patterns in ${names.join(" and ")} are too costly to match`);
    return rules.ignores(path);
  };
}

function readPatterns(root: string, name: string): string[] {
  const path = join(root, name);
  let size: number;
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return [];
    size = stats.size;
    if (size <= MAX_IGNORE_BYTES) return readFileSync(path, "utf8").split(/\r?\n/);
  } catch {
    return [];
  }
  throw new Error(`${name} is ${size} bytes, and ignore files are read up to ${MAX_IGNORE_BYTES}`);
}
