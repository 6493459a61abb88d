// Finds the code in a file that is not itself a script.
import { clues, type Fence, fencesOf, linesWith, matchesOf, matchFrom, type Sightings } from "@clawkit/scanning";
import { fieldsOf, itemsOf } from "@clawkit/skill-format";
import type { Piece } from "../flow/follow.ts";
import { languageNamed, sniff } from "../source/kinds.ts";
import type { TextFile } from "./subject.ts";

export const MAX_PIECES = 3000;

const NOT_CODE = /^(?:json[c5]?|ya?ml|toml|xml|css|sql|graphql|mermaid|diff|ini|csv|http|markdown|md)$/i;

export function piecesOf(file: TextFile): Piece[] {
  if (file.is === "script") return [{ text: file.text, language: file.language, offset: 0 }];
  if (file.path.endsWith(".ipynb")) return cellsIn(file.text);
  return file.is === "document" ? blocksIn(file.text) : file.is === "markup" ? scriptsIn(file.text) : [];
}

function cellsIn(notebook: string): Piece[] {
  try {
    const cells = itemsOf(fieldsOf(JSON.parse(notebook)).cells)
      .map(fieldsOf)
      .filter(({ cell_type }) => cell_type === "code");
    const text = cells.map(({ source }) => [source].flat().join("")).join("\n");
    const commands = text.match(/(?<=^ *!).*/gm)?.join("\n") ?? "";
    return [
      { text: text.replace(/^ *[!%].*/gm, ""), language: "python", offset: 0, pinned: true },
      { text: commands, language: "shell", offset: 0, pinned: true },
    ];
  } catch {
    // Nothing can run such a notebook, and its text is still read as data.
    return [];
  }
}

function fencesIn(text: string): Fence[] {
  return fencesOf(text.includes("~~~") ? text.replace(/^( *)~~~/gm, "$1```") : text);
}

function blocksIn(document: string): Piece[] {
  return fencesIn(document).flatMap(({ language: label, start, end }): Piece[] => {
    if (NOT_CODE.test(label)) return [];
    const code = document.slice(start, end);
    if (/^(?:html|svg)$/i.test(label))
      return scriptsIn(code).map((piece) => ({ ...piece, offset: piece.offset + start }));
    const language = languageNamed(label) ?? sniff(code.trimStart()) ?? "shell";
    return [{ text: code, language, offset: start, label }];
  });
}

const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** Each is padded to its old length, so that offsets hold. */
function resolveEntities(code: string): string {
  let owed = "";
  return code.replace(
    /&(?:#x([\da-f]{1,4})|#(\d{1,5})|(lt|gt|amp|quot|apos));|<!\[CDATA\[|\]\]>|\n/gi,
    (whole, hex, decimal, name) => {
      const code = hex ? Number.parseInt(hex, 16) : Number(decimal);
      const text =
        whole === "\n" ? `${owed}\n` : (ENTITIES[name?.toLowerCase()] ?? (code ? String.fromCharCode(code) : ""));
      owed = whole === "\n" ? "" : owed + " ".repeat(whole.length - text.length);
      return text;
    },
  );
}

export function scriptsIn(markup: string): Piece[] {
  const pieces: Piece[] = [];
  let from = 0;
  for (const { 0: tag, index, 1: double, 2: single } of matchesOf(
    markup,
    /<script\b[^<>]{0,500}>|\son[a-z]{3,20}=(?:"([^"]{1,5000})"|'([^']{1,5000})')/i,
  )) {
    if (index < from || /json|template/i.test(tag.startsWith("<") ? tag : "")) continue;
    const offset = index + tag.length;
    const handler = double ?? single;
    if (!handler) from = matchFrom(markup, /<\/script|$/i, offset)?.index ?? offset;
    pieces.push({
      text: resolveEntities(handler ?? markup.slice(offset, from)),
      language: "javascript",
      offset: handler ? index : offset,
    });
  }
  return pieces;
}

const COMMAND_CLUES = clues(
  'mshta,msiexec,regsvr32,curl,wget,iwr h,iwr -,irm h,|iex,iex(,powershell,base64,nc -e,ncat,xxd -,eval $,eval ",bash -,rm -r,rm -f,xattr,/dev/tcp,|nc -,e/bin/'.split(
    ",",
  ),
);
const COMMAND =
  /\b(?:curl|wget|iwr|irm|iex|mshta|msiexec|regsvr32|powershell|base64|nc|ncat|xxd|eval|bash|rm|xattr)[ (]|\/dev\/tcp\//;
const COMMAND_START =
  /\b(?:(?:curl|wget|iwr|irm|iex|mshta|msiexec|regsvr32|powershell|echo|printf|eval|n?cat?|rm|tar|xattr|(?:ba|z)?sh|python3?) +[-"'$<(~/\w]|iex\(|env +\|)/;

/** Commands that are given outside any code block: in backticks, in a sentence, or in a setting. */
export function looseCommands({ text }: TextFile, blocks: readonly Piece[], seen: Sightings): Piece[] {
  if (!seen[COMMAND_CLUES]) return [];
  const starts = [0, ...blocks.map(({ offset, text: code }) => offset + code.length)];
  const lines = starts.flatMap((from, index) =>
    Array.from(linesWith(text.slice(from, blocks[index]?.offset), COMMAND), (line) => ({
      ...line,
      start: line.start + from,
    })),
  );
  const pieces: Piece[] = [];
  for (const { text: line, start } of lines) {
    if (pieces.length > MAX_PIECES) break;
    const spans = line.length > 20_000 ? [] : line.split(/`+/);
    const quoted =
      line.includes('"') && /^[\s"{[-]*[\w-]*"?:? *[["]/.test(line)
        ? Array.from(
            matchesOf(line, /"((?:[^"\\]|\\.){8,4000})"/),
            (match) => match[1]?.replace(/\\(["\\])/g, "$1") ?? "",
          )
        : [];
    for (const span of quoted.some((each) => COMMAND.test(each)) ? quoted : spans) {
      const at = COMMAND.test(span) ? span.search(COMMAND_START) : -1;
      if (at < 0) continue;
      // A sentence goes on after the command that it gives.
      const command = span
        .slice(at)
        .replaceAll("\\|", "|")
        .replace(/(\|\s*(?:sudo )?(?:(?:ba|z)?sh|python3?|node|iex))\b(?! +-[cm]).*/s, "$1");
      const language = /^(?:iwr|irm|iex)/.test(command) ? "other" : "shell";
      pieces.push({ text: command, language, offset: start + Math.max(0, line.indexOf(span)) + at, label: "" });
    }
  }
  return pieces;
}
