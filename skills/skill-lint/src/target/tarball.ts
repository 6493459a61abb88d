import { readFileSync, statSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { BUNDLE_MANIFESTS, type Listing } from "@clawkit/skill-format";
import { Parser } from "tar/parse";
import { MAX_PACKED_BYTES, MAX_TOTAL_BYTES } from "../rules/publish/limits.ts";
import type { Source } from "./source.ts";

/** Room for the headers and padding of a package at ClawHub's limits. */
const MAX_UNPACKED_BYTES = 2 * MAX_TOTAL_BYTES;

/** Reads an `npm pack` tarball in memory. Nothing is written to disk, so no entry can escape anywhere. */
export async function openTarball(location: string): Promise<Source> {
  const packedSize = statSync(location).size;
  const contents = packedSize > MAX_PACKED_BYTES ? new Map<string, Buffer>() : await entriesOf(unzip(location));
  const listing: Listing = { paths: [...contents.keys()], omitted: [], unreadable: [] };
  return {
    kind: BUNDLE_MANIFESTS.some((path) => contents.has(path)) ? "bundle-plugin" : "code-plugin",
    listing,
    packedSize,
    read(path, limit) {
      const bytes = contents.get(path) ?? Buffer.alloc(0);
      return bytes.length > limit ? bytes.length : bytes;
    },
    links: () => 1,
  };
}

function unzip(location: string): Buffer {
  let archive: Buffer;
  try {
    archive = gunzipSync(readFileSync(location), { maxOutputLength: MAX_UNPACKED_BYTES });
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (code === "ERR_BUFFER_TOO_LARGE") throw new Error("it unpacks to over 100 MiB, and ClawHub's limit is 50 MiB");
    throw code.startsWith("Z_") ? new Error("it is not a complete gzip file") : error;
  }
  // The parser would unpack a second layer by itself, with no cap.
  if (archive.toString("latin1", 257, 262) !== "ustar" || !/^[\w.]/.test(archive.toString("latin1", 0, 1))) {
    throw new Error("it does not hold a tar archive");
  }
  return archive;
}

function entriesOf(archive: Buffer): Promise<Map<string, Buffer>> {
  const contents = new Map<string, Buffer>();
  return new Promise((resolve, reject) => {
    const parser = new Parser({
      strict: true,
      onReadEntry(entry) {
        const chunks: Buffer[] = [];
        entry.on("data", (chunk) => chunks.push(chunk));
        if (entry.type === "Directory") return;
        if (entry.type !== "File" || !entry.path.startsWith("package/")) {
          reject(new Error(`${entry.path} is not a regular file under package/, as npm pack writes them`));
        }
        entry.on("end", () => contents.set(entry.path.slice("package/".length), Buffer.concat(chunks)));
      },
    });
    parser.on("error", reject).on("end", () => resolve(contents));
    parser.end(archive);
  });
}
