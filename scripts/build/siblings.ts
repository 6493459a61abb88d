import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Plugin } from "rolldown";

const SIBLING = /new URL\("(\.\/[^"]+)", import\.meta\.url\)/g;

/**
 * Ships what our source names as `new URL("./file", import.meta.url)`:
 * a `.ts` file as a worker's entry, and anything else as a data file beside the code.
 */
export function siblingFiles(): Plugin {
  return {
    name: "sibling-files",
    transform(code, id) {
      if (id.includes("node_modules") || !code.includes("import.meta.url")) return null;
      return code.replace(SIBLING, (_, relative: string) => {
        const path = join(dirname(id), relative);
        const file = path.endsWith(".ts")
          ? this.emitFile({ type: "chunk", id: path, name: basename(path, ".ts") })
          : this.emitFile({ type: "asset", name: basename(path), source: readFileSync(path) });
        return `new URL(import.meta.ROLLUP_FILE_URL_${file})`;
      });
    },
  };
}
