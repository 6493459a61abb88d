import { isUtf8 } from "node:buffer";
import { causeOf } from "@clawkit/runtime";
import { type Clues, type Sightings, sift } from "@clawkit/scanning";
import { MAX_FILE_BYTES, MAX_TOTAL_BYTES } from "../rules/publish/limits.ts";
import type { Bundle, TextFile } from "./bundle.ts";
import type { Source } from "./source.ts";

const CLASSES = new Map<string, TextFile["class"]>([
  ..."js ts mjs cjs mts cts jsx tsx py sh bash zsh rb go".split(" ").map((ending) => [ending, "code"] as const),
  ..."md markdown mdx".split(" ").map((ending) => [ending, "markdown"] as const),
  ..."json yaml yml toml".split(" ").map((ending) => [ending, "manifest"] as const),
]);

export function classOf(path: string): TextFile["class"] {
  const dot = path.lastIndexOf(".");
  return (dot >= 0 && CLASSES.get(path.slice(dot + 1).toLowerCase())) || "other";
}

/** A class, because a getter on an object literal would make every file's properties slow to reach. */
export class Utf8File implements TextFile {
  readonly path: string;
  readonly class: TextFile["class"];
  readonly bytes: Buffer;
  #sightings: Sightings | undefined;
  #text: string | undefined;

  constructor(path: string, bytes: Buffer) {
    this.path = path;
    this.class = classOf(path);
    this.bytes = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
  }

  holds(clues: Clues): boolean {
    this.#sightings ??= sift(this.bytes);
    return this.#sightings[clues] !== undefined;
  }

  sightingsOf(clues: Clues): readonly number[] {
    return (this.holds(clues) && this.#sightings?.[clues]) || [];
  }

  get text(): string {
    this.#text ??= this.bytes.toString();
    return this.#text;
  }
}

export interface Contents extends Pick<Bundle, "files" | "texts" | "undecoded"> {
  /** The bytes of the files that were asked for by name. */
  kept: Map<string, Buffer>;
}

/** Reads the files as ClawHub's scan does. What is over a size limit is never scanned there, and is not read here. */
export function readContents(source: Source, keep: (path: string) => boolean): Contents {
  const contents: Contents = { files: [], texts: [], undecoded: [], kept: new Map() };
  const limit = source.kind === "code-plugin" ? MAX_TOTAL_BYTES : MAX_FILE_BYTES;
  let budget = MAX_TOTAL_BYTES;
  for (const path of source.listing.paths) {
    const wanted = keep(path);
    try {
      // The main files are worth reading even in a bundle that is too large, but not without end.
      const bytes = source.read(path, Math.min(limit, wanted ? budget + MAX_FILE_BYTES : budget));
      contents.files.push({ path, size: typeof bytes === "number" ? bytes : bytes.length });
      if (typeof bytes === "number") continue;
      budget -= bytes.length;
      if (wanted) contents.kept.set(path, bytes);
      if (isUtf8(bytes)) contents.texts.push(new Utf8File(path, bytes));
      else contents.undecoded.push(path);
    } catch (error) {
      source.listing.unreadable.push({
        path,
        cause: path.includes("\ufffd") ? "its name is not UTF-8" : causeOf(error),
      });
    }
  }
  return contents;
}
