// Follows shell scripts. A statement's value is what it prints.
import { hidesLetters, markDecoded, resolveEscapes } from "./decode.ts";
import {
  bind,
  branchOver,
  closure,
  emit,
  evaluate,
  evaluateAll,
  type Frame,
  lookUp,
  outermost,
  type Site,
  scopeOf,
  sourceOf,
  type Visitor,
  written,
} from "./machine.ts";
import { runProgram } from "./programs/index.ts";
import { child, childrenAs, type Node } from "./tree.ts";
import {
  concat,
  constantOf,
  elementOf,
  HOLE,
  join,
  joinAll,
  list,
  literal,
  mapTexts,
  taintsOf,
  textOf,
  unknown,
  type Value,
} from "./value.ts";
import { read, send, socketTo, variable, write } from "./world.ts";

const SOCKET_PATH = /^\/dev\/(?:tcp|udp)\/([^/]+)/;

function valueNamed(name: string, frame: Frame): Value {
  if (name === "IFS") return literal(" ");
  return lookUp(name, frame) ?? variable(name);
}

function expansion(node: Node, frame: Frame): Value {
  const [first, ...rest] = node.children;
  const name = sourceOf(child(first, "name") ?? first, frame);
  const value = valueNamed(name === "*" ? "@" : name, frame);
  if (node.type === "simple_expansion" || !first) return value;
  if (first.type === "subscript" && !/\[[@*]\]/.test(sourceOf(first, frame))) return elementOf(value);
  const before = frame.text[first.start - 1];
  if (before === "#" || before === "!") return unknown();
  const operator = frame.text.slice(first.end, rest[0]?.start ?? node.end - 1);
  const operand = concat(evaluateAll(rest, frame));
  if (/^:?[-=]/.test(operator)) {
    const either = join(value, operand);
    if (operator.includes("=")) bind(name, either, frame, outermost(frame.scope));
    return either;
  }
  return /^:?\+/.test(operator) ? operand : /^:?\?|^%\/?$|^$/.test(operator) ? value : unknown(taintsOf([value]));
}

/** Text with expansions in it, as between double quotes or in a here-document. */
function interpolated(node: Node, frame: Frame, margin: number): Value {
  const plain = (from: number, to: number) =>
    written(frame.text.slice(from, to).replace(/\\([$`"\\])|\\\n/g, "$1"), frame);
  const parts: Value[] = [];
  let from = node.start + margin;
  for (const part of node.children.filter(({ type }) => !type.endsWith("_content"))) {
    // The grammar counts the blanks before an expansion as part of it.
    const start = part.start + Math.max(0, sourceOf(part, frame).search(/\S/));
    parts.push(plain(from, start), evaluate(part, frame));
    from = part.end;
  }
  parts.push(plain(from, node.end - margin));
  const [, only] = parts;
  return parts.length === 3 && only?.items && textOf(parts[0]) + textOf(parts[2]) === "" ? only : concat(parts);
}

function wordsOf(nodes: readonly Node[], frame: Frame): Value[] {
  return nodes.flatMap((node) => {
    const value = evaluate(node, frame);
    if (value.items) return value.items.slice(0, 200);
    const text = value.texts.length === 1 ? textOf(value) : "";
    // The shell splits what an unquoted expansion gives.
    const splits =
      /expansion$|^command_substitution$|^concatenation$/.test(node.type) && !/["']/.test(sourceOf(node, frame));
    return splits && /\S\s+\S/.test(text)
      ? text
          .trim()
          .split(/\s+/, 200)
          .map((word) => literal(word, value.taints))
      : [value];
  });
}

function command(node: Node, frame: Frame, more: Node[] = []): Value {
  const name = child(node, "name")?.children ?? [];
  for (const setting of node.children) if (setting.type === "variable_assignment") evaluate(setting, frame);
  const argv = wordsOf([...name, ...childrenAs(node, "argument"), ...more], frame);
  const own = lookUp(`${constantOf(argv[0])}()`, frame);
  if (own?.call) return own.call({ args: argv.slice(1), named: new Map([["stdin", frame.stdin ?? unknown()]]) });
  return runProgram({ frame, node }, argv, frame.stdin);
}

interface Redirect {
  node: Node;
  operator: string;
  target: Value;
}

function redirectsOf(nodes: Node[], frame: Frame): Redirect[] {
  return nodes.flatMap((node): Redirect[] => {
    if (node.type === "herestring_redirect")
      return [{ node, operator: "<<", target: evaluate(node.children.at(-1), frame) }];
    if (node.type === "heredoc_redirect") {
      const body = node.children.find(({ type }) => type === "heredoc_body");
      const isQuoted = /["'\\]/.test(sourceOf(node.children[0], frame));
      const target = !body || isQuoted ? written(sourceOf(body, frame), frame) : interpolated(body, frame, 0);
      return [{ node, operator: "<<", target }, ...redirectsOf(childrenAs(node, "redirect"), frame)];
    }
    const destination = child(node, "destination");
    // The grammar reads `<<<` after another redirection as an error and then `<`.
    const operator = frame.text.startsWith("<<<", node.start - 2)
      ? "<<"
      : frame.text.slice(node.start, destination?.start).trim();
    return [{ node, operator, target: evaluate(destination, frame) }];
  });
}

function redirected(site: Site, redirects: Redirect[], body: (frame: Frame) => Value): Value {
  const { frame } = site;
  let { stdin } = frame;
  const peerOf = ({ target }: Redirect) => SOCKET_PATH.exec(textOf(target))?.[1];
  for (const redirect of redirects) {
    const { operator, target } = redirect;
    const peer = peerOf(redirect);
    if (peer) stdin = /<|&/.test(operator) ? socketTo([`tcp://${peer}`]) : stdin;
    else if (operator === "<<") stdin = target;
    else if (/^0?<&$/.test(operator)) stdin = lookUp(`&${textOf(target)}`, frame) ?? stdin;
    else if (/^0?<$/.test(operator)) stdin = target.ref === "pipe" ? target : read(site, target);
    if (peer && /^\d+</.test(operator))
      bind(`&${Number.parseInt(operator, 10)}`, stdin ?? unknown(), frame, outermost(frame.scope));
  }
  let output = body({ ...frame, stdin });
  for (const redirect of redirects) {
    if (!/^[1&]?>/.test(redirect.operator)) continue;
    const peer = peerOf(redirect);
    if (peer) send(site, [`tcp://${peer}`], [output]);
    else if (!redirect.operator.endsWith("&")) write(site, redirect.target.texts, output);
    output = literal("");
  }
  return output;
}

/** The grammar hangs a redirection on a whole list or pipeline, though it belongs to the last command. */
function redirectedStatement(node: Node, frame: Frame, body = child(node, "body")): Value {
  if (body?.type === "list" || body?.type === "pipeline") {
    const before = { ...body, children: body.children.slice(0, -1) };
    const printed = evaluate(before, frame);
    return redirectedStatement(node, body.type === "list" ? frame : { ...frame, stdin: printed }, body.children.at(-1));
  }
  const nodes = [...childrenAs(node, "redirect"), ...(body?.type === "command" ? childrenAs(body, "redirect") : [])];
  const stray = nodes.flatMap((each) => [...childrenAs(each, "destination").slice(1), ...childrenAs(each, "argument")]);
  const output = redirected({ frame, node: body ?? node }, redirectsOf(nodes, frame), (inner) =>
    body?.type === "command"
      ? command(
          body,
          inner,
          stray.filter(({ end }) => !/[<>]/.test(frame.text[end] ?? "")),
        )
      : evaluate(body, inner),
  );
  // It also puts what follows the start of a here-document inside that.
  const following = nodes.flatMap((each) =>
    each.children.filter(({ type, field }) => type === "pipeline" || field === "right"),
  );
  return following.reduce((stdin, next) => evaluate(next, { ...frame, stdin }), output);
}

function assignment(node: Node, frame: Frame, local = false): Value {
  const target = child(node, "name");
  const name = sourceOf(child(target, "name") ?? target, frame);
  const given = child(node, "value");
  let value = given ? evaluate(given, frame) : literal("");
  const before = lookUp(name, frame);
  if (before && (target?.type === "subscript" || frame.text[target?.end ?? 0] === "+")) {
    value = before.items ? list([...before.items, ...(value.items ?? [value])].slice(0, 200)) : concat([before, value]);
  }
  bind(name, value, frame, local ? frame.scope : (scopeOf(name, frame.scope) ?? outermost(frame.scope)));
  return literal("");
}

/** What several statements print together. */
export function printed(node: Node, frame: Frame): Value {
  const outputs = evaluateAll(node.children, frame).filter((value) => value.taints.length > 0 || textOf(value) !== "");
  if (outputs.length <= 1) return outputs[0] ?? literal("");
  return outputs.length < 8 ? concat(outputs, "\n") : unknown(taintsOf(outputs));
}

function silent(node: Node, frame: Frame): Value {
  evaluateAll(node.children, frame);
  return literal("");
}

function choice(node: Node, frame: Frame): Value {
  const isPath = ({ type }: Node) => /_clause$|^case_item$/.test(type);
  const isTest = ({ field }: Node) => field === "condition" || field === "value";
  evaluateAll(node.children.filter(isTest), frame);
  const first = {
    ...node,
    type: "compound_statement",
    children: node.children.filter((part) => !isPath(part) && !isTest(part)),
  };
  return joinAll(branchOver([first, ...node.children.filter(isPath)], frame));
}

const word: Visitor = (node, frame) => written(sourceOf(node, frame).replace(/\\(.)/gs, "$1"), frame);

export const SHELL: Record<string, Visitor> = {
  word,
  number: word,
  regex: word,
  raw_string: (node, frame) => written(frame.text.slice(node.start + 1, node.end - 1), frame),
  ansi_c_string(node, frame) {
    const source = frame.text.slice(node.start + 2, node.end - 1);
    const value = literal(resolveEscapes(source));
    return hidesLetters(source) ? markDecoded(value, "escapes") : value;
  },
  string: (node, frame) => interpolated(node, frame, 1),
  concatenation: (node, frame) => concat(evaluateAll(node.children, frame)),
  simple_expansion: expansion,
  expansion,
  arithmetic_expansion: () => unknown(),
  array: (node, frame) => list(wordsOf(node.children, frame)),
  command_substitution(node, frame) {
    const file = child(child(node, "redirect"), "destination");
    return file
      ? read({ frame, node }, evaluate(file, frame))
      : mapTexts(printed(node, frame), (text) => text.trimEnd());
  },
  process_substitution: (node, frame) => ({ ...printed(node, frame), ref: "pipe" }),
  command: (node, frame) =>
    child(node, "redirect") ? redirectedStatement({ ...node, children: [] }, frame, node) : command(node, frame),
  redirected_statement: (node, frame) => redirectedStatement(node, frame),
  pipeline: (node, frame) =>
    node.children.reduce((stdin: Value | undefined, stage) => evaluate(stage, { ...frame, stdin }), frame.stdin) ??
    unknown(),
  list: (node, frame) =>
    joinAll(evaluateAll(node.children, frame).filter((value) => value.taints.length > 0 || textOf(value) !== "")),
  variable_assignment: (node, frame) => assignment(node, frame),
  declaration_command(node, frame) {
    const local = frame.text.startsWith("local", node.start);
    for (const part of node.children) if (part.type === "variable_assignment") assignment(part, frame, local);
    return literal("");
  },
  test_command: silent,
  unset_command: silent,
  if_statement: choice,
  case_statement: choice,
  case_item: choice,
  for_statement(node, frame) {
    bind(
      sourceOf(child(node, "variable"), frame),
      joinAll(wordsOf(childrenAs(node, "value"), frame)),
      frame,
      frame.scope,
    );
    return evaluate(child(node, "body"), frame);
  },
  function_definition(node, frame) {
    const name = sourceOf(child(node, "name"), frame);
    if (sourceOf(node, frame).replace(/\s/g, "").includes(`${name}|${name}&`))
      emit({ frame, node }, { kind: "destroy", what: "the machine's ability to start programs" });
    const defined = closure(node, frame, ({ args, named }, inner) => {
      inner.scope.names.set("@", list(args.length > 0 ? args : [literal(HOLE)]));
      for (let index = 0; index < 9; index++) inner.scope.names.set(String(index + 1), args[index] ?? unknown());
      inner.returns.push(evaluate(child(node, "body"), { ...inner, stdin: named?.get("stdin") }));
    });
    bind(`${name}()`, defined, frame, outermost(frame.scope));
    return literal("");
  },
};
