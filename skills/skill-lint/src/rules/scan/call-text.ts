const SHELLS = ["bash", "cmd", "fish", "powershell", "pwsh", "sh", "zsh"];

/** Unclosed calls are each read to the end of the file, so the total is capped. */
const MAX_READINGS = 20;

/**
 * Returns a reader of bracketed text: from just after an opening bracket to its partner, skipping strings.
 * An unclosed bracket runs to the end.
 */
export function callText(text: string, [open, close] = "()"): (start: number) => string {
  let budget = text.length * MAX_READINGS + 1_000_000;
  return (start) => {
    let depth = 1;
    let quote = "";
    let at = start;
    for (; at < text.length; at++) {
      const char = text[at];
      if (quote) {
        if (char === "\\") at++;
        else if (char === quote) quote = "";
      } else if (char === '"' || char === "'" || char === "`") quote = char;
      else if (char === open) depth++;
      else if (char === close && --depth === 0) break;
    }
    budget -= at - start;
    if (budget < 0) throw new Error("a code file has too many nested or unclosed calls");
    return text.slice(start, at);
  };
}

export function isShell(program: string): boolean {
  return SHELLS.includes(program.split(/[\\/]/).at(-1)?.trim().toLowerCase() ?? "");
}

/** Whether a call's arguments are a literal program, not a shell, and then an array literal. */
export function startsFixedProgram(call: string): boolean {
  const program = /^\s*(["'])([^"']+)\1\s*,\s*\[/.exec(call)?.[2]?.trim();
  return !!program && !isShell(program);
}
