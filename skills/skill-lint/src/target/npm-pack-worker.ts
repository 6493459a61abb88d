import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import { type Fields, fieldsOf, itemsOf } from "@clawkit/skill-format";
import packlist, { type Tree } from "npm-packlist";
import { statOf } from "./markers.ts";

const root: string = workerData;
const trees = new Map<string, Tree>();

/** The part of npm's dependency tree that the library reads. Bundled dependencies are found only under the root. */
function treeAt(path: string): Tree {
  const known = trees.get(realpathSync(path));
  if (known) return known;
  const pack = readPackage(path);
  const bundled = pack.bundleDependencies ?? pack.bundledDependencies;
  const tree: Tree = {
    path,
    isProjectRoot: path === root,
    package: {
      ...pack,
      bin: typeof pack.bin === "string" ? { bin: pack.bin } : pack.bin,
      files: Array.isArray(pack.files) ? pack.files.map(String) : undefined,
      bundleDependencies: bundled === true ? Object.keys(fieldsOf(pack.dependencies)) : itemsOf(bundled).map(String),
    },
    edgesOut: {
      get(name) {
        for (let parent = path; parent.startsWith(root) && !name.includes(".."); parent = dirname(parent)) {
          const found = join(parent, "node_modules", name);
          if (statOf(found)?.isDirectory()) return { to: { path: found, target: treeAt(found) } };
          if (parent === root) break;
        }
        return undefined;
      },
    },
  };
  trees.set(realpathSync(path), tree);
  return tree;
}

/** A package.json that does not parse has a rule of its own. */
function readPackage(folder: string): Fields {
  const path = join(folder, "package.json");
  try {
    return statOf(path)?.isFile() ? fieldsOf(JSON.parse(readFileSync(path, "utf8").trim())) : {};
  } catch {
    return {};
  }
}

/** The library opens ignore files blindly, and no deadline can end a read from a pipe or a device. */
function refuseSpecialIgnoreFiles(folder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) {
      if (entry.name !== "node_modules" && entry.name !== ".git") refuseSpecialIgnoreFiles(path);
    } else if (/^(\.gitignore|\.npmignore|package\.json)$/.test(entry.name) && !statOf(path)?.isFile()) {
      throw new Error(`${entry.name} is not a regular file`);
    }
  }
}

refuseSpecialIgnoreFiles(root);
parentPort?.postMessage(await packlist(treeAt(root)));
