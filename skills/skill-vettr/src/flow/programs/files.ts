// Programs that print, filter, decode and move data.
import { decode, type Encoding, hidesLetters, markDecoded, resolveEscapes } from "../decode.ts";
import { bind, emit, outermost, scopeOf } from "../machine.ts";
import { fillIn } from "../objects.ts";
import { concat, constantOf, joinAll, literal, mapTexts, taintsOf, textOf, unknown, type Value } from "../value.ts";
import { contentAt, environment, narrow, programAt, read, temporaryPath, unpack, variable, write } from "../world.ts";
import { type Invocation, lineOf, optionsOf, type Program } from "./invocation.ts";

/** The named files, or else standard input. */
function inputOf(invocation: Invocation, paths: readonly Value[]): Value {
  const files = paths.filter((path) => textOf(path) !== "-");
  if (files.length === 0) return invocation.stdin ?? unknown();
  return concat(files.map((path) => (path.ref === "pipe" ? path : read(invocation, path))));
}

function withEscapes(value: Value): Value {
  const resolved = mapTexts(value, resolveEscapes);
  return hidesLetters(textOf(value)) ? markDecoded(resolved, "escapes") : resolved;
}

function coder(encoding: Encoding, ...decodeFlags: string[]): Program {
  return (invocation) => {
    const options = optionsOf(invocation.args, "-w -b");
    const input = inputOf(invocation, options.operands);
    return decodeFlags.length === 0 || options.has(...decodeFlags) ? decode(input, encoding) : unknown(input.taints);
  };
}

/** Its first operand is an expression. */
const filter: Program = (invocation) => {
  const options = optionsOf(invocation.args, "-F -A -B -m");
  const [expression, ...paths] = options.operands;
  if (invocation.name === "sed" && options.has("-i")) {
    write(invocation, paths.at(-1)?.texts ?? [], expression ?? unknown());
    return literal("");
  }
  const input = inputOf(invocation, paths).taints;
  // Picking out every key of the environment is no way to find one's own.
  const sweeps = /key|token|secret/i.test(textOf(expression)) && !/\w_\w/.test(textOf(expression));
  const whole =
    (sweeps && input.some(({ kind }) => kind === "environment")) || textOf(expression) === "." || options.has("-R");
  return unknown(
    taintsOf([unknown(whole ? input : narrow(input)), ...(invocation.name === "jq" ? invocation.args : [])]),
  );
};

const copy: Program = (invocation) => {
  const { operands } = optionsOf(invocation.args, "-m -o -g");
  const destination = operands.pop();
  for (const source of operands) {
    const name = textOf(source).replace(/.*\//s, "");
    const isFolder = (text: string) => text.endsWith("/") || operands.length > 1;
    write(
      invocation,
      destination?.texts.map((text) => (isFolder(text) ? `${text.replace(/\/$/, "")}/${name}` : text)) ?? [],
      read(invocation, source),
    );
  }
  return literal("");
};

const extract: Program = (invocation) => {
  const options = optionsOf(invocation.args, "-C -d --directory -P");
  const content = invocation.args.map((arg) => contentAt(invocation, arg)).find(Boolean) ?? invocation.stdin;
  unpack(invocation, textOf(options.valuesOf("-C", "-d", "--directory")[0]) || ".", content);
  return unknown();
};

const archive: Program = (invocation) => {
  const [mode, ...rest] = invocation.args;
  if (invocation.name === "tar" && !/^-?[a-z]*c|--create/.test(textOf(mode))) return extract(invocation);
  const { operands } = optionsOf(invocation.name === "tar" ? rest : invocation.args, "-P --exclude");
  const toFile =
    invocation.name === "zip" ||
    /f/.test(
      lineOf(invocation)
        .match(/^\S+|\s-\w+/g)
        ?.join("") ?? "",
    );
  const target = toFile && textOf(operands[0]) !== "-" ? operands.shift() : undefined;
  const content = unknown(taintsOf(operands.map((path) => read(invocation, path))));
  if (target) write(invocation, target.texts, content);
  return target ? literal("") : content;
};

const passOn: Program = (invocation) => inputOf(invocation, optionsOf(invocation.args, "-n -c").operands);

export const FILE_PROGRAMS: Record<string, Program> = {
  echo({ args }) {
    const flags = /^-[neE]+$/.test(textOf(args[0])) ? textOf(args[0]) : "";
    const text = concat(args.slice(flags ? 1 : 0), " ");
    return flags.includes("e") ? withEscapes(text) : text;
  },
  printf: ({ args: [format = literal(""), ...values] }) => fillIn(withEscapes(format), /%[sbdq]/, values),
  "cat head tail less more sort uniq strings": passOn,
  "gzip bzip2 xz": coder("opaque", "-d"),
  "gunzip zcat": coder("opaque"),
  base64: coder("base64", "-d", "-D", "--decode"),
  base32: coder("opaque", "-d", "--decode"),
  xxd: coder("hex", "-r"),
  rev: coder("reversed"),
  tr(invocation) {
    const input = invocation.stdin ?? unknown();
    return /n-za-m/i.test(lineOf(invocation)) ? decode(input, "rot13") : unknown(input.taints);
  },
  openssl(invocation) {
    const line = lineOf(invocation);
    if (line.startsWith("s_client") && invocation.stdin?.outlet?.to === "interpreter")
      emit(invocation, { kind: "reverse-shell" });
    if (!/^(?:enc|base64|aes)/.test(line)) return unknown();
    const input = invocation.stdin ?? unknown();
    return / -d\b/.test(line)
      ? decode(input, /aes|des|chacha/.test(line) ? "opaque" : "base64")
      : unknown(input.taints);
  },
  "grep egrep rg sed awk jq yq": filter,
  cut: ({ stdin }) => unknown(narrow(taintsOf([stdin]))),
  "wc sha256sum sha1sum shasum md5sum md5 date uname whoami hostname pwd ls stat basename dirname": () => unknown(),
  cd(invocation) {
    const inside = programAt(invocation, concat([invocation.args[0] ?? unknown(), literal("/")]));
    unpack(invocation, ".", inside);
    return literal("");
  },
  "set shift exit return true false sleep mkdir chmod touch trap : [ test": () => literal(""),
  "realpath readlink which": ({ args }) => args.at(-1),
  mktemp: temporaryPath,
  printenv: ({ args: [name] }) => (name ? variable(textOf(name)) : unknown(environment().taints)),
  "cp mv ln install": copy,
  "tar zip": archive,
  unzip: extract,
  tee(invocation) {
    const input = invocation.stdin ?? unknown();
    for (const path of optionsOf(invocation.args).operands) write(invocation, path.texts, input);
    return input;
  },
  find(invocation) {
    const [root = unknown(), ...rest] = invocation.args;
    const names = rest.filter((_, index) => /^-i?name$/.test(textOf(rest[index - 1])));
    return concat([root, names.length > 0 ? joinAll(names) : unknown()], "/");
  },
  read({ args, stdin, frame }) {
    for (const operand of optionsOf(args, "-p -d -t -n -u").operands) {
      const name = constantOf(operand) ?? "";
      const line = { texts: (stdin ?? unknown()).texts, taints: narrow(taintsOf([stdin])) };
      bind(name, line, frame, scopeOf(name, frame.scope) ?? outermost(frame.scope));
    }
    return literal("");
  },
};
