// Finds the paths that a SKILL.md points to.
import { posix } from "node:path";
import { fencesOf, matchesOf } from "@clawkit/scanning";

export interface Pointer {
  /** Relative to the SKILL.md, and normalised. */
  path: string;
  /** Where it is first named. */
  offset: number;
  /** Whether it can only mean a file of the skill. Other paths may be in the user's project. */
  certain: boolean;
  /** Where it is first the command of a line in a code block. */
  runAt?: number;
}

const UNDER_BASE = /\{baseDir\}\/([^\s"'`()[\];|&,，。）]+)/;
const RELATIVE_LINK =
  /\]\((?![a-z][\w+.-]{0,20}:|[/~#]|www\.)(?:<([^<>\n]{1,500})>|([^\s()<>]{1,500}))(?: "[^"\n]{0,200}")?\)/i;
const SCRIPT_OR_DOCUMENT = /\.(?:[cm]?js|ts|py|sh|rb|ps1|md)(?![\w/-]|\.\w)/;
// The extension is the cheap thing to find, so the path is read backwards from it.
const BARE_PATH = new RegExp(
  String.raw`${SCRIPT_OR_DOCUMENT.source}(?<=(?<![\w./}>$*~:\\\u00c0-\uffff-]|\]\()([\w./-]{1,300}))`,
);
const PLACEHOLDER = /[*?<>{}$…]|\.\.\./;

export function isScriptOrDocument(path: string): boolean {
  return SCRIPT_OR_DOCUMENT.test(path);
}

export function pointersOf(markdown: string): Pointer[] {
  const pointers = new Map<string, Pointer>();
  let fences: ReturnType<typeof fencesOf> | undefined;
  function inFence(offset: number) {
    fences ??= fencesOf(markdown);
    return fences.some(({ start, end }) => offset >= start && offset < end);
  }
  const lineBefore = (offset: number) =>
    markdown.slice(Math.max(offset - 300, markdown.lastIndexOf("\n", offset) + 1), offset);

  function add(written: string, offset: number, certain: boolean) {
    if (!written || PLACEHOLDER.test(written)) return;
    const path = /(?:^|\/)\.\.?(?:\/|$)|\/\/|\/$/.test(written) ? posix.normalize(written).replace(/\/$/, "") : written;
    const pointer = pointers.get(path) ?? { path, offset, certain, runAt: undefined };
    if (certain && !pointer.certain) Object.assign(pointer, { certain, offset });
    const anchored = markdown[offset] === "{" || written.startsWith("./");
    if (
      anchored &&
      pointer.runAt === undefined &&
      /(?:^|&&|\|)[ \t]*(?:\$ )?["']?$/.test(lineBefore(offset)) &&
      inFence(offset)
    ) {
      pointer.runAt = offset;
    }
    pointers.set(path, pointer);
  }

  for (const match of matchesOf(markdown, UNDER_BASE)) add(match[1]?.replace(/[.:*]$/, "") ?? "", match.index, true);
  for (const match of matchesOf(markdown, RELATIVE_LINK)) {
    const [target = ""] = (match[1] ?? match[2] ?? "").split(/[#?]/);
    const inCodeSpan = lineBefore(match.index).split("`").length % 2 === 0;
    if (/[./]/.test(target) && !inCodeSpan && !inFence(match.index)) add(decode(target), match.index, true);
  }
  for (const match of matchesOf(markdown, BARE_PATH)) {
    const path = match[1] ?? "";
    if (!/^(?:\/|\.\.)/.test(path))
      add(path, match.index + match[0].length - path.length, /^(?:\.\/)?(?:scripts|references)\//.test(path));
  }
  return [...pointers.values()];
}

function decode(target: string): string {
  try {
    return decodeURIComponent(target);
  } catch {
    return target;
  }
}
