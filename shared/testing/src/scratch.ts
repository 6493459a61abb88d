import { linkSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

/** Files by path. A `null` leaves out a file that a spread brought in. */
export type Tree = Record<string, string | Buffer | { symlink: string } | { hardLink: string } | null>;

export function writeTree(root: string, tree: Tree): string {
  mkdirSync(root, { recursive: true });
  for (const [name, content] of Object.entries(tree)) {
    if (content === null) continue;
    const path = join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    if (typeof content === "string" || Buffer.isBuffer(content)) writeFileSync(path, content);
    else if ("symlink" in content) symlinkSync(content.symlink, path);
    else linkSync(join(dirname(path), content.hardLink), path);
  }
  return root;
}

/** The same tree, inside a folder. */
export function under(folder: string, tree: Tree): Tree {
  return Object.fromEntries(Object.entries(tree).map(([path, content]) => [`${folder}/${path}`, content]));
}

/** A new folder that is removed by `cleanUp`: by default, when the current test ends. */
export function scratch(tree: Tree = {}, cleanUp: (remove: () => void) => void = onTestFinished): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "clawkit-")));
  cleanUp(() => rmSync(root, { recursive: true, force: true }));
  return writeTree(root, tree);
}
