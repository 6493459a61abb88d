import { endOf, matchFrom } from "./search.ts";

export interface Mention {
  name: string;
  offset: number;
}

/** What a shell script names. It is a rough reading that errs towards seeing less. */
export interface ShellNames {
  /** The first word of each simple command, where that is a bare name or a path. */
  commands: Mention[];
  variables: Mention[];
  /** The variables that it sets from something other than themselves, and the functions that it defines. */
  defined: Set<string>;
}

const BARE =
  /\\.|\$\(\(|\(\(|[$<>]?\(|\$\{?[#!]?\w+|<<-?[ \t]*["'\\]?\w+["']?|\d?[<>]+&?|&>|;;|[^\s\\$()<>;&|'"`]+|\S|\n/s;
const QUOTED = /\\.|\$\(\(?|\$\{?[#!]?\w+|"/s;
const PREFIXES = new Set("! { if then elif else while until do time exec sudo nohup".split(" "));
const DECLARERS = new Set(
  "declare export for function getopts local mapfile read readarray readonly select typeset".split(" "),
);

interface Frame {
  /** What the next bare word is. */
  expect: "command" | "argument" | "name" | "pattern" | "test";
  quoted: boolean;
  /** The parentheses of an array, where no command starts. */
  array?: boolean;
}

export function readShell(source: string): ShellNames {
  const names: ShellNames = { commands: [], variables: [], defined: new Set() };
  const outer: Frame[] = [];
  const heredocs: string[] = [];
  let frame: Frame = { expect: "command", quoted: false };
  let position = 0;

  const skipPast = (end: string) => {
    const found = source.indexOf(end, position);
    position = found < 0 ? source.length : found + end.length;
  };
  const endCommand = () => {
    if (frame.expect !== "pattern" && frame.expect !== "test" && !frame.array) frame.expect = "command";
  };
  const leaveCommandWord = () => {
    if (frame.expect === "command" && !inAssignment) frame.expect = "argument";
  };
  let inAssignment = false;

  function word(text: string, offset: number) {
    const assigned = /^(\w+)(?:\[.*\])?\+?=/.exec(text)?.[1];
    if (frame.expect === "test") frame.expect = text === "]]" ? "argument" : "test";
    else if (frame.expect === "pattern") frame.expect = text === "esac" ? "argument" : "pattern";
    else if (frame.expect === "argument") return;
    else if (assigned) {
      // NAME="${NAME:-default}" still reads the environment.
      if (
        !source.startsWith(
          assigned,
          offset + (/^\w+="?\$\{?/.exec(source.slice(offset, offset + 200))?.[0].length ?? -1),
        )
      ) {
        names.defined.add(assigned);
      }
      inAssignment = true;
    } else if (frame.expect === "name") names.defined.add(text);
    else if (!PREFIXES.has(text)) {
      frame.expect = text === "case" ? "pattern" : text === "[[" ? "test" : DECLARERS.has(text) ? "name" : "argument";
      if (/^[ \t]*\(\)/.test(source.slice(position, position + 8))) names.defined.add(text);
      else if (/^[\s;|&)]?$/.test(source.charAt(position))) names.commands.push({ name: text, offset });
    }
  }

  for (
    let match = matchFrom(source, BARE, 0);
    match;
    match = matchFrom(source, frame.quoted ? QUOTED : BARE, position)
  ) {
    const [token] = match;
    const spaced =
      !frame.quoted && (match.index > position || position === 0 || /[\n;]/.test(source.charAt(position - 1)));
    if (spaced) inAssignment = false;
    position = endOf(match);

    if (token === "\n") {
      for (const tag of heredocs.splice(0)) {
        const closing = matchFrom(source, new RegExp(`^[ \\t]*${tag}\\s*?$`, "m"), position);
        position = closing ? endOf(closing) : source.length;
      }
      endCommand();
    } else if (token[0] === "#" && spaced) {
      skipPast("\n");
      if (source[position - 1] === "\n") position--;
    } else if (token.endsWith("((")) {
      leaveCommandWord();
      skipPast("))");
    } else if (token.endsWith("(") && token[0] !== "\\") {
      if (frame.expect === "pattern" && token === "(") continue;
      const array = token === "(" && source[match.index - 1] === "=";
      leaveCommandWord();
      outer.push(frame);
      frame = {
        expect: array ? "argument" : token === "(" && frame.expect === "test" ? "test" : "command",
        quoted: false,
        array,
      };
    } else if (token === ")") {
      if (frame.expect === "pattern") frame.expect = "command";
      else frame = outer.pop() ?? frame;
      inAssignment = true;
    } else if (token === ";;") {
      frame.expect = "pattern";
    } else if (";&|".includes(token)) {
      endCommand();
    } else if (/^<<[^<]/.test(token) && /\w/.test(token)) {
      heredocs.push(token.replace(/\W/g, ""));
    } else if (/^[^\\$<>&'"`]/.test(token) && !/^\d[<>]/.test(token)) {
      if (!inAssignment) word(token, match.index);
    } else if (token !== "\\\n") {
      leaveCommandWord();
      if (token === '"') frame.quoted = !frame.quoted;
      else if (token === "'" || token === "`") skipPast(token);
      else if (/^\$.*[A-Za-z]/.test(token))
        names.variables.push({ name: token.replace(/\W/g, ""), offset: match.index });
    }
  }
  return names;
}
