// Follows Python.
import { invoke, invokeMethod } from "./calls/index.ts";
import { decode } from "./decode.ts";
import {
  between,
  bind,
  branchOver,
  closure,
  evaluate,
  evaluateAll,
  type Frame,
  lookUp,
  noteStored,
  outermost,
  sourceOf,
  type Visitor,
  written,
} from "./machine.ts";
import {
  computedName,
  lookUpIn,
  member,
  moduleNamed,
  named,
  operate,
  setMember,
  spreadInto,
  stringLiteral,
} from "./objects.ts";
import { runFile } from "./programs/interpreters.ts";
import { child, childrenAs, type Node } from "./tree.ts";
import {
  type Arguments,
  concat,
  constantOf,
  elementOf,
  HOLE,
  join,
  joinAll,
  list,
  literal,
  numeric,
  record,
  unknown,
  type Value,
} from "./value.ts";
import { contentAt } from "./world.ts";

const MAX_UNROLLED = 500;

/** What `from module import *` brings in, of the names that matter here. */
const STARRED: Record<string, string[]> = {
  os: ["system", "popen", "environ", "getenv", "dup2"],
  subprocess: ["run", "call", "check_call", "check_output", "Popen", "getoutput"],
  base64: ["b64decode"],
  socket: ["socket", "create_connection"],
  requests: ["get", "post", "put"],
  "urllib.request": ["urlopen", "urlretrieve", "Request"],
};

/** Python reads identifiers in their compatibility form, so a name in mathematical letters is the plain name. */
function nameOf(node: Node | undefined, frame: Frame): string {
  const source = sourceOf(node, frame);
  if (!node || !/[^ -~]/.test(source)) return source;
  return computedName({ frame, node }, literal(source.normalize("NFKC")), false) ?? source;
}

function keyOf(node: Node, frame: Frame): string | undefined {
  if (node.type === "attribute") return nameOf(child(node, "attribute"), frame);
  const key = child(node, "subscript");
  return key && computedName({ frame, node }, evaluate(key, frame), !/binary|call|concatenated/.test(key.type));
}

function assign(target: Node | undefined, value: Value, frame: Frame): void {
  if (target?.type === "identifier") {
    const name = nameOf(target, frame);
    bind(name, value, frame, frame.scope.names.has(`global ${name}`) ? outermost(frame.scope) : frame.scope);
  } else if (target?.type === "attribute" || target?.type === "subscript") {
    noteStored(frame, value);
    setMember(evaluate(target.children[0], frame), keyOf(target, frame), value);
  } else if (target?.type === "as_pattern_target") {
    assign(target.children[0], value, frame);
  } else {
    for (const [index, part] of target?.children.entries() ?? [])
      assign(part, value.items?.[index] ?? elementOf(value), frame);
  }
}

function functionOf(node: Node, frame: Frame, self?: Value): Value {
  return closure(node, frame, ({ args, named: keywords }, inner) => {
    const given = self ? [self, ...args] : args;
    for (const [index, parameter] of (child(node, "parameters")?.children ?? []).entries()) {
      const name = /\w+/.exec(sourceOf(parameter, frame))?.[0] ?? "";
      const stars = /^\**/.exec(sourceOf(parameter, frame))?.[0].length;
      const rest = stars === 2 ? record(new Map(keywords)) : stars === 1 ? list(given.slice(index)) : undefined;
      inner.scope.names.set(
        name,
        rest ?? keywords?.get(name) ?? given[index] ?? evaluate(child(parameter, "value"), frame),
      );
    }
    const result = evaluate(child(node, "body"), inner);
    if (node.type === "lambda") inner.returns.push(result);
  });
}

/** All instances of a class are taken as one object, which is also the class. */
function classOf(node: Node, frame: Frame): Value {
  const parents = evaluateAll(child(node, "superclasses")?.children ?? [], frame);
  const fields = new Map(parents.flatMap((parent) => [...(parent.fields ?? [])]));
  const self = record(fields);
  const inner = { ...frame, scope: { names: fields, parent: frame.scope } };
  for (const statement of child(node, "body")?.children ?? []) {
    const method = child(statement, "definition") ?? statement;
    const isStatic = frame.text.startsWith("@staticmethod", statement.start);
    if (method.type !== "function_definition") evaluate(statement, inner);
    else fields.set(nameOf(child(method, "name"), frame), functionOf(method, frame, isStatic ? undefined : self));
  }
  const call = (given: Arguments) => {
    if (fields.has("__init__")) fields.get("__init__")?.call?.(given);
    else for (const [key, value] of given.named ?? []) setMember(self, key, value);
    return self;
  };
  assign(child(node, "name"), { ...self, call }, frame);
  return self;
}

function argumentsOf(node: Node | undefined, frame: Frame): Required<Arguments> {
  const given = { args: [] as Value[], named: new Map<string, Value>() };
  for (const part of node?.type === "generator_expression" ? [node] : (node?.children ?? [])) {
    const value = evaluate(part.type === "keyword_argument" ? child(part, "value") : part, frame);
    if (part.type === "keyword_argument") given.named.set(sourceOf(child(part, "name"), frame), value);
    else if (part.type === "dictionary_splat")
      for (const entry of value.fields ?? [[HOLE, value] as const]) given.named.set(entry[0], entry[1]);
    else given.args.push(...((part.type === "list_splat" && value.items?.slice(0, 1000)) || [value]));
  }
  return given;
}

function call(node: Node, frame: Frame): Value {
  const callee = child(node, "function");
  const isMethod = callee?.type === "attribute";
  const target = evaluate(isMethod ? callee.children[0] : callee, frame);
  const rest = { frame, node, ...argumentsOf(child(node, "arguments"), frame), language: "python" as const };
  return isMethod ? invokeMethod(target, keyOf(callee, frame), rest) : invoke(target, { ...rest, method: "" });
}

function imports(node: Node, frame: Frame): Value {
  const from = sourceOf(child(node, "module_name"), frame);
  const put = (name: string, value: Value) => bind(name, value, frame, frame.scope);
  for (const part of childrenAs(node, "name")) {
    const name = sourceOf(child(part, "name") ?? part, frame);
    const alias = sourceOf(child(part, "alias"), frame);
    const [top = name] = name.split(".");
    const own = contentAt({ frame, node }, literal(`${from || name}.py`));
    if (own) runFile({ frame, node }, own, "python");
    if (from) put(alias || name, member(moduleNamed(from), name));
    else put(alias || top, moduleNamed(alias ? name : top));
  }
  if (node.children.at(-1)?.type === "wildcard_import" && Object.hasOwn(STARRED, from)) {
    for (const name of STARRED[from] ?? []) put(name, named(`${from}.${name}`));
  }
  return unknown();
}

function string(node: Node, frame: Frame): Value {
  if (node.children.length === 0) {
    const source = sourceOf(node, frame);
    const quotes = /^(?:"""|''')/.test(source) ? 3 : 1;
    return stringLiteral(source.slice(quotes, -quotes), frame);
  }
  const isRaw = /r/i.test(sourceOf(node.children[0], frame));
  const parts = node.children.slice(1, -1).map((part) => {
    if (part.type === "interpolation") return evaluate(part.children[0], frame);
    return isRaw ? written(sourceOf(part, frame), frame) : stringLiteral(sourceOf(part, frame), frame);
  });
  return parts.length === 1 && parts[0] && node.children[1]?.type !== "interpolation" ? parts[0] : concat(parts);
}

function comprehension(node: Node, frame: Frame): Value {
  const inner = { ...frame, scope: { names: new Map(), parent: frame.scope } };
  const [body, first, ...rest] = node.children;
  const source = evaluate(child(first, "right"), frame);
  const letters = [...(constantOf(source)?.slice(0, MAX_UNROLLED) ?? "")].map((letter) => literal(letter));
  const known = source.items ?? letters;
  const unrolled = known.length > 0 && known.length <= MAX_UNROLLED && rest.length === 0 ? known : [elementOf(source)];
  return list(
    unrolled.map((item) => {
      assign(child(first, "left"), item, inner);
      evaluateAll(rest, inner);
      return evaluate(body, inner);
    }),
  );
}

function subscript(node: Node, frame: Frame): Value {
  const object = evaluate(node.children[0], frame);
  const key = node.type === "subscript" ? child(node, "subscript") : undefined;
  if (key && object.ref === "environment") return lookUpIn(object, evaluate(key, frame));
  if (key?.type !== "slice") return member(object, keyOf(node, frame));
  if (sourceOf(key, frame).replaceAll(" ", "") === "::-1") return decode(object, "reversed");
  return object.items ? object : unknown(object.taints);
}

const binary: Visitor = (node, frame) => {
  const [left, right] = [child(node, "left"), child(node, "right")];
  const operator = between(left, right, frame).replace(/[\\\s]/g, "");
  const isAssignment = node.type === "augmented_assignment";
  const value = operate(isAssignment ? operator.slice(0, -1) : operator, evaluate(left, frame), evaluate(right, frame));
  if (isAssignment) assign(left, value, frame);
  return value;
};

const assignment: Visitor = (node, frame) => {
  const value = evaluate(child(node, "right") ?? child(node, "value"), frame);
  assign(node.children[0], value, frame);
  return value;
};

const loop: Visitor = (node, frame) => {
  assign(child(node, "left"), elementOf(evaluate(child(node, "right"), frame)), frame);
  return evaluate(child(node, "body"), frame);
};

const choice: Visitor = (node, frame) => {
  evaluate(child(node, "condition"), frame);
  return joinAll(
    branchOver(
      node.children.filter(({ field }) => field !== "condition"),
      frame,
    ),
  );
};

const verdict: Visitor = (node, frame) => {
  evaluateAll(node.children, frame);
  return unknown();
};

const giveBack: Visitor = (node, frame) => {
  if (node.children[0] && node.children[0].type !== "none") frame.returns.push(evaluate(node.children[0], frame));
  return unknown();
};

const sequence: Visitor = (node, frame) => list(argumentsOf(node, frame).args);
const spelledOut: Visitor = (node, frame) => literal(sourceOf(node, frame));

export const PYTHON: Record<string, Visitor> = {
  identifier(node, frame) {
    const name = nameOf(node, frame);
    return lookUp(name, frame) ?? (name.includes(HOLE) ? written(HOLE, frame) : named(name));
  },
  string,
  concatenated_string: (node, frame) => concat(evaluateAll(node.children, frame)),
  integer: (node, frame) => numeric(Number(sourceOf(node, frame))),
  true: spelledOut,
  false: spelledOut,
  list: sequence,
  tuple: sequence,
  set: sequence,
  expression_list: sequence,
  pair: sequence,
  dictionary(node, frame) {
    const object = record();
    for (const part of node.children) {
      if (part.type !== "pair") spreadInto(object, evaluate(part, frame));
      else setMember(object, constantOf(evaluate(child(part, "key"), frame)), evaluate(child(part, "value"), frame));
    }
    return object;
  },
  list_comprehension: comprehension,
  set_comprehension: comprehension,
  dictionary_comprehension: comprehension,
  generator_expression: comprehension,
  attribute: subscript,
  subscript,
  call,
  import_statement: imports,
  import_from_statement: imports,
  lambda: (node, frame) => functionOf(node, frame),
  function_definition(node, frame) {
    assign(child(node, "name"), functionOf(node, frame), frame);
    return unknown();
  },
  class_definition: classOf,
  assignment,
  named_expression: assignment,
  augmented_assignment: binary,
  binary_operator: binary,
  boolean_operator: binary,
  comparison_operator: verdict,
  not_operator: verdict,
  unary_operator: verdict,
  conditional_expression(node, frame) {
    const [first = unknown(), , second = unknown()] = evaluateAll(node.children, frame);
    return join(first, second);
  },
  as_pattern(node, frame) {
    assign(child(node, "alias"), evaluate(node.children[0], frame), frame);
    return unknown();
  },
  for_statement: loop,
  for_in_clause: loop,
  if_statement: choice,
  except_clause: choice,
  case_clause: choice,
  return_statement: giveBack,
  yield: giveBack,
  exec_statement: (node, frame) =>
    invoke(named("exec"), { frame, node, method: "", args: evaluateAll(node.children, frame), language: "python" }),
  global_statement(node, frame) {
    for (const name of node.children) frame.scope.names.set(`global ${sourceOf(name, frame)}`, unknown());
    return unknown();
  },
};
