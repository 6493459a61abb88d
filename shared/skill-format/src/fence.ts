export interface Fenced {
  /** What stands between the `---` lines. Its first line is line 2 of the file. */
  block: string;
  body: string;
  /** The `---` lines as written. OpenClaw allows any white space after the dashes; ClawHub, spaces and tabs. */
  fences: [string, string];
}

/** Splits LF-separated text at its frontmatter's fences. */
export function splitAtFences(text: string): Fenced | "none" | "unclosed" {
  const isFence = (start: number, end: number) => text.startsWith("---", start) && !text.slice(start + 3, end).trim();
  const opened = text.indexOf("\n");
  if (opened < 0 || !isFence(0, opened)) return "none";
  for (let at = text.indexOf("\n---", opened); at >= 0; at = text.indexOf("\n---", at + 1)) {
    const next = text.indexOf("\n", at + 1);
    const end = next < 0 ? text.length : next;
    if (!isFence(at + 1, end)) continue;
    const fences: Fenced["fences"] = [text.slice(0, opened), text.slice(at + 1, end)];
    return { block: text.slice(opened + 1, at), body: text.slice(end + 1), fences };
  }
  return "unclosed";
}
