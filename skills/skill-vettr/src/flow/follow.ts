import type { Effect } from "./effects.ts";
import { JAVASCRIPT } from "./javascript.ts";
import {
  evaluate,
  evaluateAll,
  type Frame,
  followUncalled,
  type Given,
  MAX_EFFECTS,
  type Run,
  type Scope,
  type Visitor,
} from "./machine.ts";
import { PYTHON } from "./python.ts";
import { printed, SHELL } from "./shell.ts";
import { effectsInText } from "./text-scripts.ts";
import { type Grammar, type Node, type Parse, TooCostly, unparsedLength } from "./tree.ts";
import { taintsOf, unknown, type Value, weaken } from "./value.ts";

const MAX_PARSED_LENGTH = 2 * 1024 * 1024;
const MAX_NESTING = 5;

/** A stretch of code in a file: all of a script, or one block of a document. */
export interface Piece {
  text: string;
  /** `other` is a language that is not parsed. */
  language: Grammar | "other";
  offset: number;
  /** What a document calls the block's language. */
  label?: string;
  /** The text is not as it stands in the file, so all of it counts as being at `offset`. */
  pinned?: boolean;
}

export interface Followed {
  effects: Effect[];
  /** Why some of the code could not be followed. */
  unread?: string;
  /** The share of the code that is not valid in its language. */
  garbled: number;
}

const last: Visitor = (node, frame) => evaluateAll(node.children, frame).at(-1) ?? unknown();

/** Works out what some code does, without running it. The pieces share their variables and files, in order. */
export function follow(pieces: readonly Piece[], parse: Parse, deadline: number): Followed {
  const run: Run = {
    parse,
    deadline,
    effects: [],
    files: new Map(),
    unpacked: [],
    steps: 0,
    stored: 0,
    nesting: 0,
    active: new Set(),
    called: new Set(),
    defined: new Map(),
    follow(code, grammar, { frame, node }, given) {
      if (run.nesting >= MAX_NESTING) throw new TooCostly("it has code within code, too many levels deep");
      run.nesting++;
      const scope = { names: new Map(), parent: visitorsOf(grammar) === frame.visitors ? frame.scope : undefined };
      const output = read(code, grammar, scope, () => frame.locate(node.start), given);
      run.nesting--;
      return grammar === "shell" ? output : unknown(weaken(taintsOf([given.stdin])));
    },
  };
  const isScript = pieces[0]?.label === undefined;
  const trees = new Map<string, Node>();
  const result: Followed = { effects: run.effects, garbled: 0 };

  function read(text: string, grammar: Grammar, scope: Scope, locate: Frame["locate"], given: Given): Value {
    const root = trees.get(grammar + text) ?? parse(text, grammar, deadline);
    if (run.nesting > 0) trees.set(grammar + text, root);
    const unparsed = unparsedLength(root);
    if (run.nesting === 0) result.garbled = Math.max(result.garbled, unparsed / text.length);
    // What the parser could not place is still read as text.
    if (run.nesting === 0 && isScript && unparsed > text.length / 4) addText(text, locate);
    const otherwise = grammar === "shell" ? printed : last;
    return evaluate(root, {
      ...given,
      run,
      text,
      visitors: visitorsOf(grammar),
      otherwise,
      locate,
      scope,
      returns: [],
    });
  }

  function addText(text: string, locate: Frame["locate"]) {
    for (const effect of effectsInText(text.slice(0, MAX_PARSED_LENGTH)))
      if (run.effects.length < 2 * MAX_EFFECTS) run.effects.push({ ...effect, offset: locate(effect.offset) });
  }

  const scopes = new Map<string, Scope>();
  for (const { text: code, language, offset, label, pinned } of pieces) {
    const locate = (at: number) => (pinned ? offset : offset + at);
    const text = label !== undefined && language === "shell" ? asTyped(code) : code;
    const scope = scopes.get(language) ?? { names: new Map() };
    scopes.set(language, scope);
    try {
      if (text.length > MAX_PARSED_LENGTH) throw new TooCostly("it has over 2 MiB of code");
      if (language === "other") addText(text, locate);
      else
        read(text.replaceAll("\r\n", language === "shell" ? "\n " : "\r\n"), language, scope, locate, { ambient: [] });
      followUncalled(run);
    } catch (error) {
      if (!(error instanceof TooCostly || error instanceof RangeError)) throw error;
      result.unread = error instanceof TooCostly ? error.message : "it is nested too deeply to follow";
      Object.assign(run, { nesting: 0, journal: undefined, active: new Set(), defined: new Map() });
      addText(text, locate);
    }
    if (run.effects.length >= MAX_EFFECTS) return { ...result, unread: "it does too much to follow" };
  }
  return result;
}

/** A document's command without its prompt and its `<placeholders>`, which a shell would take for redirections. */
function asTyped(code: string): string {
  return code.replace(/^ *[$%>] |<[a-z][\w .|/-]{0,40}>/gim, (found) =>
    (found.startsWith("<") ? "_" : " ").repeat(found.length),
  );
}

function visitorsOf(grammar: Grammar): Record<string, Visitor> {
  return grammar === "shell" ? SHELL : grammar === "python" ? PYTHON : JAVASCRIPT;
}
