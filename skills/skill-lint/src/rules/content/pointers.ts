// Finds the paths that a SKILL.md points to.
import { posix } from "node:path";
import { fencesOf } from "../../text/markdown.ts";
import { endOf, matchesOf } from "../../text/search.ts";

export interface Pointer {
  /** Relative to the skill's folder, and normalised. */
  path: string;
  offset: number;
  /** Whether it can only mean a file of the skill. Other paths may be in the user's project. */
  certain: boolean;
  /** Whether it is the first word of a command in a code block. */
  run: boolean;
}

const UNDER_BASE = /\{baseDir\}\/([^\s"'`()[\];|&,，。）]+)/;
const LINK = /\]\((?:<([^<>\n]{1,500})>|([^\s()<>]{1,500}))(?: "[^"\n]{0,200}")?\)/;
const SCRIPT_OR_DOCUMENT = /\.(?:[cm]?js|ts|py|sh|rb|ps1|md)(?![\w/-]|\.\w)/;
const PLACEHOLDER = /[*?<>{}$]|\.\.\.|…/;

export function isScriptOrDocument(path: string): boolean {
  return SCRIPT_OR_DOCUMENT.test(path);
}

export function pointersOf(markdown: string): Pointer[] {
  const fences = fencesOf(markdown);
  const inFence = (offset: number) =>
    fences.some((fence) => offset >= fence.offset && offset < fence.offset + fence.code.length);
  const pointers: Pointer[] = [];
  const add = (written: string, offset: number, certain: boolean) => {
    if (!written || PLACEHOLDER.test(written)) return;
    const run =
      /(?:\n|&&|\|)[ \t]*(?:\$ )?["']?$/.test(markdown.slice(Math.max(0, offset - 20), offset)) &&
      /^[.{]/.test(markdown.charAt(offset)) &&
      inFence(offset);
    pointers.push({ path: posix.normalize(written).replace(/\/$/, ""), offset, certain, run });
  };

  for (const { 1: path = "", index } of matchesOf(markdown, UNDER_BASE)) add(path.replace(/[.:*]$/, ""), index, true);

  for (const match of matchesOf(markdown, LINK)) {
    const [target = ""] = (match[1] ?? match[2] ?? "").split(/[#?]/);
    if (/^(?:[a-z][\w+.-]*:|[/~]|www\.)/i.test(target) || !/[./]/.test(target) || inFence(match.index)) continue;
    const before =
      markdown
        .slice(Math.max(0, match.index - 300), match.index)
        .split("\n")
        .at(-1) ?? "";
    if (before.split("`").length % 2 === 1) add(decode(target), match.index, true);
  }

  // The extension is the cheap thing to find; the path is read backwards from it.
  for (const match of matchesOf(markdown, SCRIPT_OR_DOCUMENT)) {
    let start = match.index;
    while (start > match.index - 300 && /[\p{L}\p{N}_./-]/u.test(markdown.charAt(start - 1))) start--;
    const path = markdown.slice(start, endOf(match));
    if (
      /[}>$*~:\\]/.test(markdown.charAt(start - 1)) ||
      /^(\/|\.\.)/.test(path) ||
      markdown.startsWith("](", start - 2)
    )
      continue;
    add(path, start, /^(?:\.\/)?(?:scripts|references)\//.test(path));
  }
  return pointers.sort((a, b) => a.offset - b.offset);
}

function decode(target: string): string {
  try {
    return decodeURIComponent(target);
  } catch {
    return target;
  }
}
