// Archives are opened in memory. Nothing is written, so no entry can escape and nothing can run.
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { Parser } from "tar/parse";
import yauzl from "yauzl";
import { type Entry, MAX_FILE_BYTES, MAX_FILES, MAX_TOTAL_BYTES, TOO_LARGE, TOO_MANY, unreadEntry } from "./bundle.ts";
import { archiveKind } from "./kinds.ts";

/** How much may be unpacked. Several archives can share one. */
export interface Allowance {
  files: number;
  bytes: number;
}

export const fullAllowance = (): Allowance => ({ files: MAX_FILES, bytes: MAX_TOTAL_BYTES });

/** The files of a zip or tar archive. If it cannot be opened, the error's message says why. */
export async function openArchive(bytes: Buffer, allowance = fullAllowance()): Promise<Entry[]> {
  const kind = archiveKind(bytes);
  if (kind === "zip") return openZip(bytes, allowance);
  const tar = kind === "gzip" ? unzipped(bytes, allowance) : bytes;
  // The parser would unpack a second layer by itself, with no cap.
  if (archiveKind(tar) !== "tar") throw new Error("it is not a zip or tar archive");
  return openTar(tar, allowance);
}

function unzipped(bytes: Buffer, allowance: Allowance): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: Math.max(1, allowance.bytes) });
  } catch (error) {
    const tooLarge = (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE";
    if (tooLarge) allowance.bytes = 0;
    throw new Error(tooLarge ? "it unpacks to over 100 MiB" : "it is not a complete gzip file");
  }
}

function tidy(path: string): string {
  return path.replaceAll("\\", "/").replace(/^(?:\.\/)+/, "");
}

async function openZip(bytes: Buffer, allowance: Allowance): Promise<Entry[]> {
  // Left to decode names itself, the library would give up at one that escapes. Those are reported.
  const zip = await yauzl.fromBufferPromise(bytes, { decodeStrings: false });
  const entries: Entry[] = [];
  for await (const item of zip.eachEntry()) {
    const path = tidy(item.fileNameRaw.toString());
    if (--allowance.files < 0 || allowance.bytes < 0) return [...entries, unreadEntry("…", TOO_MANY)];
    if (path.endsWith("/") && item.uncompressedSize === 0) continue;
    if (item.isEncrypted()) entries.push(unreadEntry(path, "it is encrypted", { locked: true }));
    else if (item.uncompressedSize > MAX_FILE_BYTES) entries.push(unreadEntry(path, TOO_LARGE));
    else {
      allowance.bytes -= item.uncompressedSize;
      const content = await buffer(await zip.openReadStreamPromise(item));
      const isLink = item.externalFileAttributes >>> 28 === 0xa;
      entries.push(isLink ? unreadEntry(path, "it is a link", { link: content.toString() }) : { path, bytes: content });
    }
  }
  return entries;
}

function openTar(tar: Buffer, allowance: Allowance): Promise<Entry[]> {
  allowance.bytes -= tar.length;
  const entries: Entry[] = [];
  return new Promise((resolve, reject) => {
    const parser = new Parser({
      strict: true,
      onReadEntry(item) {
        const path = tidy(item.path);
        const chunks: Buffer[] = [];
        item.on("data", (chunk) => chunks.push(chunk));
        item.on("end", () => {
          if (item.type === "Directory" || --allowance.files < 0) return;
          if (item.linkpath) entries.push(unreadEntry(path, "it is a link", { link: item.linkpath }));
          else if (!/File$/.test(item.type)) entries.push(unreadEntry(path, "it is not a regular file"));
          else
            entries.push({
              path,
              bytes: Buffer.concat(chunks),
              unread: item.size > MAX_FILE_BYTES ? TOO_LARGE : undefined,
            });
        });
      },
    });
    parser
      .on("error", reject)
      .on("end", () => resolve(allowance.files < 0 ? [...entries, unreadEntry("…", TOO_MANY)] : entries));
    parser.end(tar);
  });
}
