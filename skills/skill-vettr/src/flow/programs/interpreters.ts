// Programs that run other code.
import { decode } from "../decode.ts";
import { emit, type Site } from "../machine.ts";
import { effectsInText } from "../text-scripts.ts";
import type { Grammar } from "../tree.ts";
import { concat, HOLE, literal, taintsOf, textOf, unknown, type Value, weaken } from "../value.ts";
import { execute, programAt, send } from "../world.ts";
import { type Invocation, lineOf, type Program } from "./invocation.ts";

/** Runs a file that the code itself has written. */
export function runFile(site: Site, content: Value, grammar: Grammar | undefined): Value {
  const taints = taintsOf([content]);
  const known = { texts: content.texts.filter((text) => text !== HOLE), taints };
  if (known.texts.length > 0)
    return execute(site, known, grammar ?? (/^#!.*(?:python|node)/.test(textOf(known)) ? undefined : "shell"));
  if (taints.length > 0) emit(site, { kind: "execute", as: grammar ? "code" : "program", taints });
  return unknown();
}

function run(invocation: Invocation, code: Value, grammar: Grammar | undefined, stdin?: Value): Value {
  if (!grammar) for (const { offset: _, ...effect } of effectsInText(textOf(code))) emit(invocation, effect);
  return execute(invocation, code, grammar, stdin);
}

/** `inline` is the option that is followed by code. */
function interpreter(grammar: Grammar | undefined, inline: RegExp): Program {
  return (invocation) => {
    const { args, stdin } = invocation;
    for (const [index, arg] of args.entries()) {
      const text = textOf(arg);
      if (inline.test(text)) return run(invocation, args[index + 1] ?? unknown(), grammar, stdin);
      if (text === "-" || (grammar === "shell" && /^-[a-z]*s[a-z]*$/.test(text)) || text === "/dev/stdin") break;
      if (text === "-m" || text === "--version") return undefined;
      if (text.startsWith("-") || text === "run") continue;
      if (arg.ref === "pipe") return run(invocation, arg, grammar);
      if (/^https?:\/\//.test(text)) return run(invocation, send(invocation, arg.texts, []), grammar);
      const content = programAt(invocation, arg);
      return content ? runFile(invocation, content, grammar) : unknown(weaken(taintsOf([stdin])));
    }
    if (stdin && (stdin.taints.length > 0 || textOf(stdin) !== HOLE)) run(invocation, stdin, grammar);
    return { ...unknown(), outlet: { to: "interpreter", texts: grammar ? [grammar] : [] } };
  };
}

const shell = interpreter("shell", /^-[a-z]*c[a-z]*$/);

const powershell: Program = (invocation) => {
  const encoded = invocation.args.findIndex((arg) => /^-e(?:c|n\w*)?$/i.test(textOf(arg)));
  const code = encoded < 0 ? literal(lineOf(invocation)) : decode(invocation.args[encoded + 1] ?? unknown(), "base64");
  return run(invocation, encoded < 0 && invocation.stdin?.taints.length ? invocation.stdin : code, undefined);
};

export const INTERPRETERS: Record<string, Program> = {
  "sh bash zsh dash ksh ash fish source .": shell,
  eval: (invocation) => execute(invocation, concat(invocation.args, " "), "shell"),
  "python py pypy": interpreter("python", /^-[a-zA-Z]*c$/),
  "node nodejs deno bun tsx": interpreter("javascript", /^(?:-p?e|-p|--eval|--print|eval)$/),
  "perl ruby lua osascript": interpreter(undefined, /^-\w*[eE]$/),
  php: interpreter(undefined, /^-r$/),
  "powershell pwsh iex invoke-expression cmd": powershell,
  "mshta msiexec regsvr32 rundll32": (invocation) => {
    const url = /https?:\/\/\S+/.exec(lineOf(invocation))?.[0];
    return runFile(
      invocation,
      url ? send(invocation, [url], []) : unknown(taintsOf(invocation.args.map((arg) => programAt(invocation, arg)))),
      undefined,
    );
  },
  "open start installer java": (invocation) => {
    const content = invocation.args
      .filter((arg) => /\.(?:exe|msi|pkg|dmg|app|jar|command)$/i.test(textOf(arg)))
      .map((arg) => programAt(invocation, arg));
    return runFile(invocation, unknown(taintsOf(content)), undefined);
  },
};
