// Finds text in files of any size, a chunk at a time.
import { readSync } from "node:fs";
import { causeOf } from "@clawkit/runtime";
import { withOpen } from "./reading.ts";
import type { Share, Skipped } from "./walk.ts";

const CHUNK_BYTES = 1024 * 1024;
/** Of a line that is longer than a chunk, so much is carried over to the next. */
const OVERLAP = 4096;
const LINES_PER_FILE = 3;

export interface Query {
  pattern: string;
  regex: boolean;
  caseSensitive: boolean;
}

export interface Hit {
  path: string;
  /** The first few that match. */
  lines: { line: number; text: string }[];
}

export interface Found {
  hits: Hit[];
  skipped: Skipped[];
  binary: number;
}

const asLiteral = (text: string) =>
  text.replace(/[^\p{L}\p{N}\p{M}]/gu, (mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`);

export function compile({ pattern, regex, caseSensitive }: Query): RegExp {
  const flags = caseSensitive ? "gm" : "gim";
  if (regex) return new RegExp(pattern, flags);
  if (isPlain({ pattern, regex })) return new RegExp(pattern.replace(/\W/g, "\\$&"), flags);
  return new RegExp(["NFC", "NFD"].map((form) => asLiteral(pattern.normalize(form))).join("|"), `${flags}u`);
}

/** Plain ASCII can be sought in the raw bytes, without decoding them. */
const isPlain = ({ pattern, regex }: Pick<Query, "pattern" | "regex">) => !regex && /^[ -~]*$/.test(pattern);

export function findText(shares: Iterable<Share>, query: Query): Found[] {
  const sought = compile(query);
  const plain = isPlain(query);
  const chunk = Buffer.allocUnsafeSlow(CHUNK_BYTES);

  function linesIn(file: number): Hit["lines"] | "binary" {
    const size = readSync(file, chunk, 0, CHUNK_BYTES, null);
    const mark = size > 1 ? chunk.readUInt16BE(0) : 0;
    const encoding = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8";
    if (encoding === "utf-8") {
      const raw = chunk.toString("latin1", 0, size);
      if (raw.includes("\0")) return "binary";
      // Most files are small and have no match.
      sought.lastIndex = 0;
      if (plain && size < CHUNK_BYTES && !sought.test(raw)) return [];
    }
    return matchingLines(piecesOf(file, chunk, size, encoding), sought);
  }

  return Array.from(shares, ({ folder, names }) => {
    const found: Found = { hits: [], skipped: [], binary: 0 };
    for (const name of names) {
      const path = `${folder}/${name}`;
      try {
        const lines = withOpen(path, linesIn);
        if (lines === "binary") found.binary++;
        else if (lines.length > 0) found.hits.push({ path, lines });
      } catch (error) {
        found.skipped.push({ path, reason: causeOf(error) });
      }
    }
    return found;
  });
}

/** The file's text, in pieces that end where a line does. The first `size` bytes are already in `chunk`. */
function* piecesOf(file: number, chunk: Buffer, first: number, encoding: string): Generator<string> {
  if (first < CHUNK_BYTES && encoding === "utf-8") {
    yield chunk.toString("utf8", 0, first).replace(/^\ufeff/, "");
    return;
  }
  const decoder = new TextDecoder(encoding);
  let rest = "";
  for (let size = first; size > 0; size = readSync(file, chunk, 0, CHUNK_BYTES, null)) {
    const text = rest + decoder.decode(chunk.subarray(0, size), { stream: true });
    const end = text.lastIndexOf("\n") + 1;
    const isLong = text.length - end > CHUNK_BYTES;
    yield isLong ? text : text.slice(0, end);
    rest = isLong ? text.slice(-OVERLAP) : text.slice(end);
  }
  yield rest;
}

function matchingLines(pieces: Iterable<string>, sought: RegExp): Hit["lines"] {
  const lines: Hit["lines"] = [];
  let line = 1;
  for (const text of pieces) {
    let start = 0;
    const advanceTo = (offset: number) => {
      for (let end = text.indexOf("\n", start); end >= 0 && end < offset; end = text.indexOf("\n", start)) {
        line++;
        start = end + 1;
      }
    };
    sought.lastIndex = 0;
    for (let match = sought.exec(text); match && match.index < text.length; match = sought.exec(text)) {
      advanceTo(match.index);
      const next = text.indexOf("\n", match.index);
      const end = next < 0 ? text.length : next;
      const from = Math.max(start, match.index - 200);
      // A copy, since a slice would keep the whole chunk in memory.
      if (lines.at(-1)?.line !== line)
        lines.push({ line, text: Buffer.from(text.slice(from, Math.min(end, from + 400))).toString() });
      if (lines.length === LINES_PER_FILE) return lines;
      sought.lastIndex = end + 1;
    }
    advanceTo(text.length);
  }
  return lines;
}
