import { isUtf8 } from "node:buffer";
import { causeOf } from "@clawkit/runtime";
import { MAX_FILE_BYTES, MAX_TOTAL_BYTES } from "../rules/publish/limits.ts";
import type { TextFile } from "./bundle.ts";
import type { Source } from "./source.ts";

export function classOf(path: string): TextFile["class"] {
  if (/\.(?:[cm]?[jt]s|[jt]sx|py|(?:ba|z)?sh|rb|go)$/i.test(path)) return "code";
  if (/\.(?:mdx?|markdown)$/i.test(path)) return "markdown";
  return /\.(?:json|ya?ml|toml)$/i.test(path) ? "manifest" : "other";
}

export interface Contents {
  texts: TextFile[];
  undecoded: string[];
  /** The bytes of the files that were asked for by name. */
  kept: Map<string, Buffer>;
}

/** Reads the files as ClawHub's scan does. What is over a size limit is never scanned there, and is not read here. */
export function readContents({ listing, kind, read }: Source, keep: (path: string) => boolean): Contents {
  const contents: Contents = { texts: [], undecoded: [], kept: new Map() };
  let budget = MAX_TOTAL_BYTES;
  for (const { path, size } of listing.files) {
    if (size > (kind === "code-plugin" ? MAX_TOTAL_BYTES : MAX_FILE_BYTES) || (size > budget && !keep(path))) continue;
    budget -= size;
    if (budget < -MAX_TOTAL_BYTES) break;
    try {
      const bytes = read(path);
      if (keep(path)) contents.kept.set(path, bytes);
      const bom = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
      if (isUtf8(bytes)) contents.texts.push({ path, class: classOf(path), text: bytes.toString("utf8", bom ? 3 : 0) });
      else contents.undecoded.push(path);
    } catch (error) {
      listing.unreadable.push({ path, cause: causeOf(error) });
    }
  }
  return contents;
}
