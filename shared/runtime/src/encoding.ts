import { isUtf8 } from "node:buffer";

export type Decoded =
  | { encoding: "utf-8" | "utf-16le" | "utf-16be"; bom: boolean; text: string }
  /** A legacy code page, or not text. Which code page cannot be told, so nothing is guessed. */
  | { encoding: "unknown"; badLine: number };

/** Decodes a text file as editors save them: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Buffer): Decoded {
  const [first, second, third, fourth] = bytes;
  const bom16 = (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff);
  const little = bom16 ? first === 0xff : !!first && second === 0 && !!third && fourth === 0;
  const big = bom16 ? first === 0xfe : first === 0 && !!second && third === 0 && !!fourth;
  if ((little || big) && bytes.length % 2 === 0) {
    const text = (little ? bytes : Buffer.from(bytes).swap16()).toString("utf16le", bom16 ? 2 : 0);
    // UTF-32 starts like UTF-16, and is full of NULs when read as that.
    if (text.includes("\0")) return { encoding: "unknown", badLine: 1 };
    return { encoding: little ? "utf-16le" : "utf-16be", bom: bom16, text };
  }
  if (!isUtf8(bytes)) return { encoding: "unknown", badLine: firstBadLine(bytes) };
  const bom = first === 0xef && second === 0xbb && third === 0xbf;
  return { encoding: "utf-8", bom, text: bytes.toString("utf8", bom ? 3 : 0) };
}

function firstBadLine(bytes: Buffer): number {
  let line = 1;
  for (let start = 0, end = bytes.indexOf(10); end >= 0 && isUtf8(bytes.subarray(start, end)); line++) {
    start = end + 1;
    end = bytes.indexOf(10, start);
  }
  return line;
}
