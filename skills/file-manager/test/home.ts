import { lstatSync, mkdirSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { runCommandLine } from "@clawkit/runtime";
import { scratch, under } from "@clawkit/testing";
import skill from "../src/skill.ts";

export const WORKSPACE = ".openclaw/workspace";
export const CONFIG = ".openclaw/clawkit/file-manager/config.json";

/** Every entry below a folder but the trash, with all that an undo must bring back. */
export function snapshot(root, folder = "") {
  const entries = readdirSync(join(root, folder))
    .filter((name) => name !== ".trash")
    .map((name) => {
      const path = join(folder, name);
      const stats = lstatSync(join(root, path));
      const mode = stats.mode.toString(8);
      if (stats.isDirectory()) return { [path]: mode, ...snapshot(root, path) };
      return {
        [path]: `${mode} ${Math.round(stats.mtimeMs)} ${stats.isSymbolicLink() ? readlinkSync(join(root, path)) : readFileSync(join(root, path), "latin1")}`,
      };
    });
  return Object.assign({}, ...entries);
}

/** The text of each regular file below a folder. */
export function texts(root) {
  const files = Object.keys(snapshot(root)).filter((path) => lstatSync(join(root, path)).isFile());
  return Object.fromEntries(files.map((path) => [path, readFileSync(join(root, path), "utf8")]));
}

/** A home whose workspace, the working folder, has `files`. `others` are from the home itself. */
export function homeWith(files = {}, others = {}, cleanUp = undefined) {
  const home = scratch({ ...under(WORKSPACE, files), ...others }, cleanUp);
  const cwd = join(home, WORKSPACE);
  mkdirSync(cwd, { recursive: true });
  const text = (...argv) =>
    runCommandLine(
      skill,
      argv.flatMap((part) => (Array.isArray(part) ? part : part.split(" "))),
      { cwd, env: { HOME: home }, progress() {} },
    );
  /** A string is split at spaces, and an array is taken as it is. */
  async function run(...argv) {
    const { stdout, exit } = await text("--json", ...argv);
    return { ...JSON.parse(stdout), exit };
  }
  return { home, cwd, run, text, files: () => texts(cwd) };
}
