import { endOf, indexOrEnd, matchFrom } from "@clawkit/scanning";

/** What a shell script names. It is a rough reading that errs towards seeing less. */
export interface ShellNames {
  /** The first word of each simple command, where that is written out plainly, with its first offset. */
  commands: Map<string, number>;
  variables: Map<string, number>;
  /** The functions that it defines, and the variables that it sets from something other than themselves. */
  defined: Set<string>;
}

const PREFIXES = new Set("! { if then elif else while until do time exec sudo nohup".split(" "));
const DECLARERS = new Set(
  "declare export for function getopts local mapfile read readarray readonly select typeset".split(" "),
);

/** What the next word is. In an `array`, a `pattern` of case or a `test` in double brackets, no command starts. */
type Expected = "command" | "argument" | "name" | "array" | "pattern" | "test";

interface Reader extends ShellNames {
  source: string;
  at: number;
  expected: Expected;
  quoted: boolean;
  /** The state to return to at each closing parenthesis. */
  outer: Pick<Reader, "expected" | "quoted" | "assigning">[];
  /** Inside the value of `NAME=value`, after which a command may still follow. */
  assigning: boolean;
  heredocs: string[];
}

/** A table of the ASCII characters that end a run. Looking up each is cheaper than starting a regular expression. */
const runUntil = (stop: RegExp) => Uint8Array.from({ length: 128 }, (_, code) => +stop.test(String.fromCharCode(code)));

const QUOTED_TEXT = runUntil(/["$\\]/);
const ARGUMENTS = runUntil(/[\n"'`$\\()<;&|#]/);
const WORD = runUntil(/[\s"'`$\\()<>;&|]/);
const SPACES = runUntil(/[^ \t]/);
const NAME = runUntil(/\W/);

const PADDING = Buffer.from("\n\n\n");

/** Offsets are in bytes. The syntax is all ASCII, and one byte to a character is much the fastest to read. */
export function readShell(script: Buffer): ShellNames {
  // Padded, since reading beyond a string's end makes the compiler throw its work away.
  const source = Buffer.concat([script, PADDING]).toString("latin1");
  const reader: Reader = {
    commands: new Map(),
    variables: new Map(),
    defined: new Set(),
    source,
    at: 0,
    expected: "command",
    quoted: false,
    outer: [],
    assigning: false,
    heredocs: [],
  };
  while (reader.at < script.length) {
    if (reader.quoted) skip(reader, QUOTED_TEXT);
    else if (reader.expected === "argument") skip(reader, ARGUMENTS);
    if (reader.at < script.length) step(reader, source.charAt(reader.at++));
  }
  return reader;
}

function step(reader: Reader, char: string): void {
  const { source, at } = reader;
  switch (char) {
    case " ":
    case "\t":
    case "\r":
      reader.assigning = false;
      skip(reader, SPACES);
      break;
    case "\n":
      if (reader.heredocs.length > 0) skipHeredocs(reader);
      endCommand(reader);
      skipIdleLines(reader);
      break;
    case ";":
      if (source[at] === ";") reader.expected = "pattern";
      else endCommand(reader);
      break;
    case "&":
    case "|":
      if (at > 1 && source[at - 2] !== ">" && source[at] !== ">") endCommand(reader);
      break;
    case "\\":
      reader.at += source[at] === "\r" ? 2 : 1;
      break;
    case '"':
      reader.quoted = !reader.quoted;
      leaveCommandWord(reader);
      break;
    case "'":
    case "`":
      skipPast(reader, char);
      leaveCommandWord(reader);
      break;
    case "$":
      // A lone $ is the prompt in a transcript.
      if (source[at] === " ") break;
      leaveCommandWord(reader);
      readExpansion(reader);
      break;
    case "(":
      openParenthesis(reader);
      break;
    case ")":
      if (reader.expected === "pattern") reader.expected = "command";
      else closeParenthesis(reader);
      break;
    case "<":
    case ">":
      readRedirection(reader, char);
      break;
    default:
      if (char === "#" && (at < 2 || " \t\n;".includes(source.charAt(at - 2))))
        reader.at = indexOrEnd(source, "\n", at);
      else if (reader.expected !== "argument") readWord(reader);
  }
}

function skip(reader: Reader, stops: Uint8Array): void {
  const { source } = reader;
  let { at } = reader;
  for (; at < source.length; at++) {
    const code = source.charCodeAt(at);
    if (code < 128 && stops[code] === 1) break;
  }
  reader.at = at;
}

/** Half of a script's lines are blank, comments, block ends or fixed messages. They go by in one native step. */
function skipIdleLines(reader: Reader): void {
  IDLE_LINES.lastIndex = reader.at;
  if (IDLE_LINES.test(reader.source)) reader.at = IDLE_LINES.lastIndex;
}

const IDLE_LINES =
  /(?:[ \t]*(?:#[^\n]*|fi|done|else|\}|(?:exit|return|shift)(?: \d)?|echo(?: -e)? "[^"$`\\\n]*"(?: >&2)?)?\n){0,100}[ \t]*/y;

function skipPast(reader: Reader, end: string): void {
  reader.at = indexOrEnd(reader.source, end, reader.at) + end.length;
}

function endCommand(reader: Reader): void {
  reader.assigning = false;
  if (reader.expected === "argument" || reader.expected === "name") reader.expected = "command";
}

function leaveCommandWord(reader: Reader): void {
  if (reader.expected === "command" && !reader.assigning) reader.expected = "argument";
}

function readExpansion(reader: Reader): void {
  const { source, at: offset } = reader;
  if (source[offset] === "(") {
    reader.at++;
    openParenthesis(reader);
    return;
  }
  if (source[offset] === "{") reader.at += source[offset + 1] === "#" ? 2 : 1;
  const start = reader.at;
  skip(reader, NAME);
  const name = source.slice(start, reader.at);
  if (name !== "" && !reader.variables.has(name)) reader.variables.set(name, offset);
}

function openParenthesis(reader: Reader): void {
  const before = reader.source[reader.at - 2];
  if (reader.source[reader.at] === "(") {
    skipPast(reader, "))");
  } else if (reader.expected !== "pattern" || before === "$") {
    const { expected, quoted, assigning } = reader;
    reader.outer.push({ expected, quoted, assigning });
    reader.expected = before === "$" ? "command" : before === "=" ? "array" : expected === "test" ? "test" : "command";
    reader.quoted = false;
    reader.assigning = false;
  }
}

function closeParenthesis(reader: Reader): void {
  const { expected, quoted, assigning } = reader.outer.pop() ?? reader;
  reader.expected = expected;
  reader.quoted = quoted;
  reader.assigning = assigning;
}

function readRedirection(reader: Reader, char: string): void {
  const { source, at } = reader;
  const opensHeredoc = char === "<" && source[at] === "<" && source[at - 2] !== "<";
  const tag = opensHeredoc && /^<-?[ \t]*["'\\]?([A-Za-z_]\w*)/.exec(source.slice(at, at + 100))?.[1];
  if (tag) reader.heredocs.push(tag);
  if (reader.expected === "command" || reader.expected === "name") reader.expected = "argument";
}

function skipHeredocs(reader: Reader): void {
  for (const tag of reader.heredocs.splice(0)) {
    let line: RegExpExecArray | null;
    do {
      line = matchFrom(reader.source, LONE_WORD, reader.at);
      reader.at = line ? endOf(line) : reader.source.length;
    } while (line && line[1] !== tag);
  }
}

const LONE_WORD = /^[ \t]*(\w+)$/m;

function readWord(reader: Reader): void {
  const { source, expected, defined } = reader;
  const offset = reader.at - 1;
  skip(reader, WORD);
  if (reader.assigning || expected === "array") return;
  const word = source.slice(offset, reader.at);
  const equals = word.indexOf("=");

  if (expected === "test" || expected === "pattern") {
    if (word === (expected === "test" ? "]]" : "esac")) reader.expected = "argument";
  } else if (equals > 0) {
    const name = word.slice(0, equals);
    // NAME="${NAME:-default}" still reads the environment.
    const value = reader.at + (source[reader.at] === '"' ? 1 : 0);
    const defaulted =
      source[value + 1] === "{" &&
      source.startsWith(name, value + 2) &&
      ":-".includes(source.charAt(value + 2 + equals));
    if (!defaulted) defined.add(name);
    reader.assigning = true;
  } else if (expected === "name") {
    defined.add(word);
  } else if (!PREFIXES.has(word)) {
    reader.expected = word === "case" ? "pattern" : word === "[[" ? "test" : DECLARERS.has(word) ? "name" : "argument";
    const next = source[reader.at] === " " ? reader.at + 1 : reader.at;
    if (source[next] === "(" && source[next + 1] === ")") {
      defined.add(word);
      reader.expected = "command";
    } else if (" \t\r\n;|&)".includes(source.charAt(reader.at))) {
      if (!reader.commands.has(word)) reader.commands.set(word, offset);
    }
  }
}
