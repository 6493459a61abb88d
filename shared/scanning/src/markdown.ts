import { indexOrEnd } from "./search.ts";

export interface Fence {
  language: string;
  /** The offsets of the code, without the backticks' lines. */
  start: number;
  end: number;
}

/** The code blocks between lines of backticks, in order. One that is never closed runs to the end. */
export function fencesOf(markdown: string): Fence[] {
  const fences: Fence[] = [];
  let open: Fence | undefined;
  let openTicks = 0;
  for (let at = markdown.indexOf("```"), end = 0; at >= 0; at = markdown.indexOf("```", end)) {
    end = indexOrEnd(markdown, "\n", at);
    let start = at;
    while (start > 0 && (markdown[start - 1] === " " || markdown[start - 1] === "\t")) start--;
    if (start > 0 && markdown[start - 1] !== "\n") continue;
    let ticks = 3;
    while (at + ticks < end && markdown[at + ticks] === "`") ticks++;
    const info = markdown.slice(at + ticks, end).trim();
    if (!open && !info.includes("`")) {
      open = { language: info.slice(0, indexOrEnd(info, " ", 0)), start: end, end: markdown.length };
      openTicks = ticks;
      fences.push(open);
    } else if (open && ticks >= openTicks && info === "") {
      open.end = start;
      open = undefined;
    }
  }
  return fences;
}
