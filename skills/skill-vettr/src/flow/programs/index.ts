import { byNames } from "../calls/call.ts";
import { emit, type Site } from "../machine.ts";
import { HOLE, literal, mapTexts, taintsOf, textOf, unknown, type Value, weaken } from "../value.ts";
import { environment, programAt } from "../world.ts";
import { FILE_PROGRAMS } from "./files.ts";
import { INTERPRETERS, runFile } from "./interpreters.ts";
import type { Program } from "./invocation.ts";
import { NETWORK_PROGRAMS } from "./network.ts";
import { SYSTEM_PROGRAMS } from "./system.ts";

const PROGRAMS = byNames<Program>({ ...FILE_PROGRAMS, ...INTERPRETERS, ...NETWORK_PROGRAMS, ...SYSTEM_PROGRAMS });

/** These start the program that follows their own options. */
const WRAPPERS = /^(?:sudo|doas|nohup|setsid|exec|env|command|builtin|time|timeout|nice|stdbuf|xargs|busybox|\$)$/;

/** Starts a program, and returns what it prints. */
export function runProgram(site: Site, argv: readonly Value[], stdin: Value | undefined): Value {
  const [first, ...args] = argv;
  if (!first) return literal("");
  const path = textOf(first);
  const name = first.ref === "sys.executable" ? "python" : first.ref === "process.execPath" ? "node" : nameOf(path);
  if (name === "set" && args.length === 0) return unknown(environment().taints);
  if (WRAPPERS.test(name)) return unwrap(site, name, args, stdin);

  const content = /[\\/]|\.(?:exe|bat|sh)$/.test(path) ? programAt(site, first) : undefined;
  if (content) return runFile(site, content, undefined);
  const arrived = first.taints.filter(({ kind }) => kind === "decoded" || kind === "download" || kind === "socket");
  if (arrived.length > 0 && !path.includes("/")) {
    emit(site, {
      kind: "execute",
      as: "shell",
      taints: arrived,
      known: path === HOLE ? undefined : argv.map(textOf).join(" "),
    });
  }
  const output = PROGRAMS.get(name)?.({ ...site, name, args, stdin });
  const action = name === "find" ? args.findIndex((arg) => textOf(arg) === "-exec") : -1;
  if (output && action >= 0) {
    const filledIn = (arg: Value) =>
      textOf(arg).includes("{}") ? mapTexts(output, (path) => textOf(arg).replaceAll("{}", path)) : arg;
    return runProgram(
      site,
      args
        .slice(action + 1)
        .filter((arg) => !/^[;+]$/.test(textOf(arg)))
        .map(filledIn),
      undefined,
    );
  }
  return output ?? unknown(weaken(taintsOf([stdin, ...args])));
}

function nameOf(path: string): string {
  const name = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1).toLowerCase();
  return name.replace(/\.exe$|(?<=^(?:python|pip))[\d.]+$/, "");
}

function unwrap(site: Site, name: string, args: Value[], stdin: Value | undefined): Value {
  if (name === "command" && /^-v$/i.test(textOf(args[0]))) return args[1] ?? unknown();
  const start = args.findIndex(
    (arg, index) => !/^-|^\w+=|^\d+\w?$|^\{\}$/.test(textOf(arg)) && textOf(args[index - 1]) !== "-u",
  );
  if (start < 0) return name === "env" ? unknown(environment().taints) : literal("");
  const rest = args.slice(start).filter((arg) => textOf(arg) !== "{}");
  return name === "xargs" ? runProgram(site, [...rest, stdin ?? unknown()], undefined) : runProgram(site, rest, stdin);
}
