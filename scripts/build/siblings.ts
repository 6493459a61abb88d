import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import type { Plugin } from "rolldown";

const PACKAGED = /new URL\(import\.meta\.resolve\("([^"]+)"\)\)/g;
const SIBLING = /new URL\("(\.\/[^"]+)", import\.meta\.url\)/g;

/**
 * Ships what our source names as `new URL("./file", import.meta.url)`:
 * a `.ts` file as a worker's entry, and anything else as a data file beside the code.
 * `new URL(import.meta.resolve("package/file"))` ships a package's file, whose path is added to `borrowed`.
 */
export function siblingFiles(borrowed: string[]): Plugin {
  return {
    name: "sibling-files",
    transform(code, id) {
      if (id.includes("node_modules") || !code.includes("import.meta.")) return null;
      const ship = (path: string) => {
        const file = path.endsWith(".ts")
          ? this.emitFile({ type: "chunk", id: path, name: basename(path, ".ts") })
          : this.emitFile({ type: "asset", name: basename(path), source: readFileSync(path) });
        return `new URL(import.meta.ROLLUP_FILE_URL_${file})`;
      };
      return code
        .replace(SIBLING, (_, relative: string) => ship(join(dirname(id), relative)))
        .replace(PACKAGED, (_, specifier: string) => {
          const path = createRequire(id).resolve(specifier);
          borrowed.push(path);
          return ship(path);
        });
    },
  };
}
