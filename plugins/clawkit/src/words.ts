const WORD = /(?:[^ \t\n'"\\]|\\.|'[^']*'|"(?:[^"\\]|\\.)*")+/gs;
const PIECE = /\\(.)|'([^']*)'|"((?:[^"\\]|\\.)*)"/gs;

/** Splits a line as a shell would, but expands nothing. */
export const wordsOf = (line: string) =>
  (line.match(WORD) ?? []).map((word) =>
    word.replace(PIECE, (_, escaped, single, double) => escaped ?? single ?? double.replace(/\\(["\\$`])/g, "$1")),
  );

/** Whether a shell would do no more with a line than split it. */
export function isPlain(line: string): boolean {
  let expands = false;
  const outside = line.replace(PIECE, (_, escaped, __, double = "") => {
    expands ||= escaped === "\n" || /[$`\n]/.test(double);
    return "x";
  });
  return !expands && !/['"\\$`;&|<>(){}*?[\]#!\n]/.test(outside);
}
