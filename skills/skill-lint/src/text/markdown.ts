import { endOf, matchesOf } from "./search.ts";

export interface Fence {
  language: string;
  code: string;
  /** Where the code starts in the Markdown. */
  offset: number;
}

/** The fenced code blocks, in order. One that is never closed runs to the end. */
export function fencesOf(markdown: string): Fence[] {
  const fences: Fence[] = [];
  let open: RegExpExecArray | undefined;
  const close = (opening: RegExpExecArray, end?: number) => {
    const offset = endOf(opening);
    fences.push({ language: opening[2]?.toLowerCase() ?? "", code: markdown.slice(offset, end), offset });
  };
  for (const match of matchesOf(markdown, /^[ \t]*(```+(?!`)|~~~+(?!~))(?=[^`\n]*$)[ \t]*([\w-]*).*/m)) {
    if (!open) open = match;
    else if (match[1]?.startsWith(open[1] ?? "") && !match[2]) {
      close(open, match.index);
      open = undefined;
    }
  }
  if (open) close(open);
  return fences;
}
