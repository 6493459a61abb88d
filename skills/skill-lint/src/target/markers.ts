import { type Stats, statSync } from "node:fs";
import { join } from "node:path";
import { indexOrEnd, readUpTo } from "@clawkit/scanning";
import { BUNDLE_MANIFESTS, fieldsOf, PLUGIN_MANIFEST } from "@clawkit/skill-format";
import { MAX_FILE_BYTES } from "../rules/publish/limits.ts";

/** Follows links; a broken or looping one is nothing. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The file that makes `clawhub` take a folder for a plugin, a bundle's first. `names` are the folder's entries. */
export function pluginMarker(root: string, names: readonly string[]): string | undefined {
  const present = (path: string) =>
    names.includes(path.slice(0, indexOrEnd(path, "/", 0))) && statOf(join(root, path))?.isFile();
  const marker = [...BUNDLE_MANIFESTS, PLUGIN_MANIFEST].find(present);
  return (
    marker ?? (present("package.json") && hasOpenClawObject(join(root, "package.json")) ? "package.json" : undefined)
  );
}

function hasOpenClawObject(path: string): boolean {
  try {
    const bytes = readUpTo(path, MAX_FILE_BYTES);
    const { openclaw } = fieldsOf(typeof bytes !== "number" && JSON.parse(bytes.toString()));
    return typeof openclaw === "object" && openclaw !== null;
  } catch {
    return false;
  }
}
