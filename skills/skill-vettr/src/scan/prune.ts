// Comments, help texts and printing are a third of a typical script, and do nothing that any rule judges.
// A line is left alone if anything in it could be more than it seems, such as the end of a longer string.
import type { Piece } from "../flow/follow.ts";

const PYTHON =
  /(?<!\\\n)^[ \t]*(?:#[^\n"'{]*$|(?:print|log(?:ger|ging)\.\w+|\w+\.add_(?:argument|parser))\(.{0,400}\)\r?$)|(?<=:\r?\n|^#.*\n)^[ \t]*"""[^"\\]{0,9000}"""\r?$/gm;
const JAVASCRIPT = /(?<!\\\n)^[ \t]*(?:\/\/[^\n`{*]*$|console\.\w+\(.{0,400}\);?\r?$)/gm;
const SHELL =
  /^[ \t]*(?:#[^\n"'`$]*|echo (?:-e )?"(?:(?:[^\s"`$]|\$[{\w])* ){2,40}(?:[^"`$\n]|\$[{\w])*"(?: >&2)?)\r?$/gm;

/** A call of anything but a harmless formatter, an assignment, a second statement, or the edge of a long string. */
const DOES_MORE =
  /(?<!\b(?:len|str|int|round|JSON\.stringify|json\.dumps|\.(?:join|upper|lower|title|strip|toFixed|repeat|padEnd|slice)))(?<=[\w\])] ?)\((?!(?<=\.get\()["']\w+["'])|:=|;|"""|'''/;

const blank = (text: string) => (text.includes("\n") ? text.replace(/[^\n]/g, " ") : " ".repeat(text.length));

function withoutOutput(text: string, isPython: boolean): string {
  return text.replace(isPython ? PYTHON : JAVASCRIPT, (line) => {
    const start = line.search(/\S/);
    if (line[start] === "#" || line[start] === "/") return blank(line);
    const inside = line.slice(line.indexOf("(") + 1, line.lastIndexOf(")"));
    const assigns = !isPython && (/[\w\]] ?[+]?=[^=]/.test(inside) || inside.split("`").length % 2 === 0);
    if (line[start] !== '"' && (assigns || /default=.*[/~]/.test(inside) || DOES_MORE.test(inside))) return line;
    // A statement must remain, in case it was the only one of its block.
    return `${line.slice(0, start)}0${blank(line.slice(start + 1))}`;
  });
}

/** The code with such lines blanked, so that offsets hold. A shell's `echo` may matter, so there it is only for triage. */
export function pruned({ text, language }: Piece): string {
  if (language === "other" || text.length < 1000) return text;
  if (language === "shell") return text.replace(SHELL, "");
  const isRedefined =
    /\b(?:def|as|const|let|var|function) (?:print|console|log(?:ger|ging)|add_argument|add_parser)\b(?! = logging)|\b(?:print|console(?:\.\w+)?) ?=[^=]/;
  return isRedefined.test(text) ? text : withoutOutput(text, language === "python");
}
