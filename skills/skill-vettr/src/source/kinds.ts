// What a file is, by its content first and its name second: the name is its author's word.
import { decodeText } from "@clawkit/runtime";
import type { Grammar } from "../flow/tree.ts";
import { HEAD_BYTES } from "./bundle.ts";

export type Language = Grammar | "other";

export type Kind =
  | { is: "script"; language: Language; text: string }
  /** Instructions; a web page or a drawing, which may hold scripts; settings and data. */
  | { is: "document" | "markup" | "data"; text: string }
  | { is: "program" | "bytecode" | "archive" | "media" | "binary" };

function table<Entry>(rows: [Entry, string][]): Map<string, Entry> {
  return new Map(rows.flatMap(([entry, names]) => names.split(" ").map((name) => [name, entry])));
}

/** By a file's ending, a code block's label, or an interpreter's name. */
const LANGUAGES = table<Language>([
  ["javascript", "js mjs cjs jsx javascript node nodejs"],
  ["typescript", "ts mts cts typescript deno bun ts-node"],
  ["tsx", "tsx"],
  ["python", "py pyw pth python python2 python3 uv"],
  ["shell", "sh bash zsh ksh dash fish command shell console terminal shell-session shellscript"],
  [
    "other",
    "ps1 psm1 powershell pwsh bat cmd batch vbs rb ruby pl perl php lua go rs swift applescript osascript scpt java kt cs c cpp r",
  ],
]);

const TEXTS = table<"document" | "markup" | "data">([
  ["document", "md mdx mdc markdown txt rst adoc prompt"],
  ["markup", "html htm xhtml svg vue svelte hta"],
  ["data", "ipynb json jsonl json5 yaml yml toml xml csv tsv lock css scss ini cfg conf plist sql xsd map"],
]);

export const MEDIA_NAME = /\.(?:png|jpe?g|gif|webp|ico|bmp|avif|heic|pdf|mp[34]|wav|ogg|mov|webm|woff2?|[ot]tf)$/i;

export function languageNamed(name: string): Language | undefined {
  return LANGUAGES.get(name.toLowerCase());
}

export function archiveKind(bytes: Buffer): "zip" | "gzip" | "tar" | undefined {
  const magic = bytes.toString("hex", 0, 4);
  if (magic === "504b0304" || magic === "504b0506") return "zip";
  if (magic.startsWith("1f8b")) return "gzip";
  return bytes.toString("latin1", 257, 262) === "ustar" && magic !== "28b52ffd" ? "tar" : undefined;
}

function binaryKind(bytes: Buffer, path: string): Kind {
  const magic = bytes.toString("hex", 0, 8);
  if (/^(?:7f454c46|4d5a|feedfac[ef]|c[ef]faedfe|cafebabe)/.test(magic) || /\.(?:msi|dmg|pkg|deb|rpm|lnk)$/i.test(path))
    return { is: "program" };
  if (magic.startsWith("0061736d") || /^....0d0a/.test(magic)) return { is: "bytecode" };
  if (archiveKind(bytes)) return { is: "archive" };
  const media =
    /^(?:89504e47|ffd8ff|47494638|52494646|25504446|00000100|424d|494433|fff[23b]|4f676753|1a45dfa3|774f46|00010000|4f54544f|.{8}66747970|0000000142756431)/;
  return { is: media.test(magic) ? "media" : "binary" };
}

/** The language that some code is evidently in. */
export function sniff(text: string): Language | undefined {
  const head = text.slice(0, 2000);
  const shebang = /^#!.*/.exec(head)?.[0];
  if (shebang)
    return (
      shebang
        .split(/[\s/]+/)
        .map((word) => languageNamed(word.replace(/[\d.]+$/, "")))
        .find(Boolean) ?? "other"
    );
  if (/^(?:import [\w., ]+(?:;|\r?$)|from [\w.]+ import |def \w+\(.*:\r?$|exec\()/m.test(head)) return "python";
  if (/^(?:(?:const|let|var) [\w{}, ]+ ?= |import .* from ["']|require\(["']|(?:async )?function \w+\()/m.test(head))
    return "javascript";
  return undefined;
}

export function kindOf(path: string, bytes: Buffer): Kind {
  if (bytes.toString("latin1", 0, 5) === "%PDF-" && MEDIA_NAME.test(path)) return { is: "media" };
  const extension = /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? "";
  const [named, textual] = [LANGUAGES.get(extension), TEXTS.get(extension)];
  const decoded = decodeText(bytes);
  if (decoded.encoding === "unknown" || (decoded.encoding === "utf-8" && bytes.subarray(0, HEAD_BYTES).includes(0))) {
    const binary = binaryKind(bytes, path);
    // One stray byte must not hide a script or a page of instructions.
    const isText = named || textual || bytes.toString("latin1", 0, 2) === "#!" || !bytes.includes(0);
    if (binary.is !== "binary" || !isText) return binary;
  }
  const raw = decoded.encoding === "unknown" ? bytes.toString("utf8").replaceAll("\0", "") : decoded.text;
  // Markdown, Python and pip all end a line at a lone CR.
  const text = raw.includes("\r") ? raw.replace(/\r(?!\n)/g, "\n") : raw;
  if (/^md|^markdown/.test(extension) && !text.startsWith("#!")) return { is: "document", text };
  const sniffed =
    named && !text.startsWith("#!")
      ? undefined
      : text.includes("```") && !text.startsWith("#!")
        ? undefined
        : sniff(text);
  // Node, Bun and Deno all go by the ending.
  const keepsName = /script$/.test(named ?? "") && /script$/.test(sniffed ?? "");
  const language = keepsName || (textual === "markup" && !text.startsWith("#!")) ? named : (sniffed ?? named);
  return language ? { is: "script", language, text } : { is: textual ?? "document", text };
}
