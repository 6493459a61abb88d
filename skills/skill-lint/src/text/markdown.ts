export interface Fence {
  language: string;
  code: string;
  /** Where the code starts in the Markdown. */
  offset: number;
}

/** The code blocks between lines of backticks, in order. One that is never closed runs to the end. */
export function fencesOf(markdown: string): Fence[] {
  const fences: Fence[] = [];
  let open: { ticks: number; language: string; offset: number } | undefined;
  for (let at = markdown.indexOf("```"), end = 0; at >= 0; at = markdown.indexOf("```", end)) {
    end = markdown.indexOf("\n", at) >>> 0;
    let start = at;
    while (markdown[start - 1] === " " || markdown[start - 1] === "\t") start--;
    if (start > 0 && markdown[start - 1] !== "\n") continue;
    let ticks = 3;
    while (markdown[at + ticks] === "`") ticks++;
    const info = markdown.slice(at + ticks, end).trim();
    if (!open) {
      if (!info.includes("`")) open = { ticks, language: info.toLowerCase().split(" ", 1)[0] ?? "", offset: end };
    } else if (ticks >= open.ticks && info === "") {
      fences.push({ language: open.language, offset: open.offset, code: markdown.slice(open.offset, start) });
      open = undefined;
    }
  }
  if (open) fences.push({ language: open.language, offset: open.offset, code: markdown.slice(open.offset) });
  return fences;
}
