// Follows JavaScript and TypeScript.
import { invoke, invokeMethod } from "./calls/index.ts";
import { resolveEscapes } from "./decode.ts";
import {
  between,
  bind,
  branchOver,
  closure,
  emit,
  evaluate,
  evaluateAll,
  type Frame,
  lookUp,
  noteStored,
  outermost,
  scopeOf,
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
import { child, type Node } from "./tree.ts";
import {
  type Arguments,
  concat,
  elementOf,
  HOLE,
  join,
  joinAll,
  list,
  literal,
  numeric,
  record,
  textOf,
  unknown,
  type Value,
} from "./value.ts";
import { execute, send } from "./world.ts";

function nameOf(node: Node | undefined, frame: Frame): string {
  const source = sourceOf(node, frame);
  if (!node || !source.includes("\\")) return source;
  return computedName({ frame, node }, literal(resolveEscapes(source)), false) ?? source;
}

function keyOf(node: Node | undefined, frame: Frame): string | undefined {
  if (!node) return undefined;
  if (node.type.endsWith("property_identifier")) return nameOf(node, frame);
  return computedName({ frame, node }, evaluate(node, frame), !/binary|call|template/.test(node.type));
}

const keyIn = (node: Node) => child(node, "property") ?? child(node, "index");

function assign(target: Node | undefined, value: Value, frame: Frame, declare: boolean): void {
  if (!target) return;
  const into = (node: Node | undefined, part: Value) => assign(node, part, frame, declare);
  switch (target.type) {
    case "identifier":
    case "shorthand_property_identifier_pattern": {
      const name = nameOf(target, frame);
      bind(name, value, frame, declare ? frame.scope : (scopeOf(name, frame.scope) ?? outermost(frame.scope)));
      return;
    }
    case "member_expression":
    case "subscript_expression":
      assignMember(target, value, frame);
      return;
    case "object_pattern":
      for (const part of target.children) {
        const key =
          part.type === "pair_pattern" ? keyOf(child(part, "key"), frame) : sourceOf(part.children[0] ?? part, frame);
        into(child(part, "value") ?? part, part.type === "rest_pattern" ? value : member(value, key));
      }
      return;
    case "array_pattern":
      for (const [index, part] of target.children.entries()) into(part, value.items?.[index] ?? elementOf(value));
      return;
    default: {
      // A parameter, a rest, or a pattern with a default.
      const fallback = child(target, "right") ?? child(target, "value");
      const inner = child(target, "left") ?? child(target, "pattern") ?? target.children[0];
      into(inner, fallback ? join(value, evaluate(fallback, frame)) : value);
    }
  }
}

function assignMember(target: Node, value: Value, frame: Frame): void {
  const site = { frame, node: target };
  const owner = child(target, "object");
  const object = evaluate(owner, frame);
  const key = keyOf(keyIn(target), frame);
  const throughPrototype = /(?:__proto__|\Wconstructor\W{1,4}prototype)\W{0,2}$|^Object\.prototype$/;
  if (key === "__proto__" || throughPrototype.test(sourceOf(owner, frame).slice(-40)))
    emit(site, { kind: "pollute-prototype" });
  // A page sends a request by setting an address.
  if (/^(?:src|href|location|action)$/.test(key ?? "") && textOf(value).includes("://"))
    send(site, value.texts, [value]);
  if (key?.startsWith("on") && object.outlet) value.call?.({ args: [unknown(object.taints)] });
  noteStored(frame, value);
  setMember(object, key, value);
}

function functionOf(node: Node, frame: Frame, self?: Value): Value {
  return closure(node, frame, ({ args }, inner) => {
    if (self) inner.scope.names.set("this", self);
    const single = child(node, "parameter");
    for (const [index, parameter] of (single ? [single] : (child(node, "parameters")?.children ?? [])).entries()) {
      const isRest = frame.text.startsWith("...", parameter.start);
      const value = isRest ? list(args.slice(index)) : (args[index] ?? unknown());
      assign(parameter, value, inner, true);
      if (self && parameter.children[0]?.type === "accessibility_modifier") {
        setMember(self, sourceOf(child(parameter, "pattern"), frame), value);
      }
    }
    const body = child(node, "body");
    const result = evaluate(body, inner);
    if (body?.type !== "statement_block") inner.returns.push(result);
  });
}

/** All instances of a class are taken as one object, which is also the class. */
function classOf(node: Node, frame: Frame): Value {
  const parent = node.children.find(({ type }) => type === "class_heritage")?.children[0];
  const self = record(new Map(evaluate(child(parent, "value") ?? parent, frame).fields));
  for (const part of child(node, "body")?.children ?? []) {
    const key = keyOf(child(part, "name") ?? child(part, "property"), frame) ?? HOLE;
    const inner = { ...frame, scope: { names: new Map([["this", self]]), parent: frame.scope } };
    const isMethod = part.type === "method_definition";
    self.fields?.set(
      key,
      isMethod ? functionOf(part, frame, self) : evaluate(child(part, "value") ?? child(part, "body"), inner),
    );
  }
  const call = (given: Arguments) => {
    self.fields?.get("constructor")?.call?.(given);
    return self;
  };
  const made = { ...self, call };
  if (child(node, "name")) bind(nameOf(child(node, "name"), frame), made, frame, frame.scope);
  return made;
}

function objectOf(node: Node, frame: Frame): Value {
  const object = record();
  for (const part of node.children) {
    if (part.type === "spread_element") spreadInto(object, evaluate(part, frame));
    else if (part.type === "pair")
      setMember(object, keyOf(child(part, "key"), frame), evaluate(child(part, "value"), frame));
    else if (part.type === "method_definition")
      setMember(object, keyOf(child(part, "name"), frame), functionOf(part, frame, object));
    else setMember(object, sourceOf(part, frame), evaluate(part, frame));
  }
  return object;
}

function itemsOf(node: Node | undefined, frame: Frame): Value[] {
  return (node?.children ?? []).flatMap((item) => {
    const value = evaluate(item, frame);
    return item.type === "spread_element" ? (value.items?.slice(0, 1000) ?? [value]) : [value];
  });
}

function call(node: Node, frame: Frame): Value {
  const callee = child(node, "function") ?? child(node, "constructor");
  const given = child(node, "arguments");
  const isMember = callee?.type === "member_expression" || callee?.type === "subscript_expression";
  const target = evaluate(isMember ? child(callee, "object") : callee, frame);
  if (given?.type === "template_string") {
    const text = evaluate(given, frame);
    return /(?:^|\.)\$$/.test(sourceOf(callee, frame)) ? execute({ frame, node }, text, "shell") : text;
  }
  const rest = { frame, node, args: itemsOf(given, frame), language: "javascript" as const };
  return isMember ? invokeMethod(target, keyOf(keyIn(callee), frame), rest) : invoke(target, { ...rest, method: "" });
}

function importFrom(node: Node, frame: Frame): Value {
  const [clause] = node.children;
  const source = textOf(evaluate(child(node, "source") ?? child(clause, "source"), frame));
  if (/^https?:/.test(source)) emit({ frame, node }, { kind: "load-remote", url: source });
  const module = moduleNamed(source);
  const visit = (part: Node) => {
    if (part.type === "identifier") assign(part, module, frame, true);
    else if (part.type !== "import_specifier") part.children.forEach(visit);
    else assign(part.children.at(-1), member(module, sourceOf(part.children[0], frame)), frame, true);
  };
  if (clause) visit(clause);
  return unknown();
}

function block(node: Node, frame: Frame): Value {
  for (const statement of node.children) {
    const declared = child(statement, "declaration") ?? statement;
    if (!declared.type.endsWith("function_declaration")) continue;
    bind(nameOf(child(declared, "name"), frame), functionOf(declared, frame), frame, frame.scope);
  }
  return evaluateAll(node.children, frame).at(-1) ?? unknown();
}

function template(node: Node, frame: Frame): Value {
  const parts: Value[] = [];
  let from = node.start + 1;
  for (const part of node.children.filter(({ type }) => type === "template_substitution")) {
    parts.push(stringLiteral(frame.text.slice(from, part.start), frame), evaluate(part, frame));
    from = part.end;
  }
  return concat([...parts, stringLiteral(frame.text.slice(from, node.end - 1), frame)]);
}

const identifier: Visitor = (node, frame) => {
  const name = nameOf(node, frame);
  return lookUp(name, frame) ?? (name.includes(HOLE) ? written(HOLE, frame) : named(name));
};

const access: Visitor = (node, frame) => {
  const object = evaluate(child(node, "object"), frame);
  const index = object.ref === "environment" && child(node, "index");
  return index ? lookUpIn(object, evaluate(index, frame)) : member(object, keyOf(keyIn(node), frame));
};

const assignment: Visitor = (node, frame) => {
  const [left, right] = [child(node, "left"), child(node, "right")];
  const operator = between(left, right, frame).slice(0, -1);
  const value = operator ? operate(operator, evaluate(left, frame), evaluate(right, frame)) : evaluate(right, frame);
  assign(left, value, frame, false);
  return value;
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

const nothing: Visitor = () => unknown();
const inner: Visitor = (node, frame) => evaluate(node.children[0], frame);
const spelledOut: Visitor = (node, frame) => literal(sourceOf(node, frame));

export const JAVASCRIPT: Record<string, Visitor> = {
  program: block,
  statement_block: block,
  identifier,
  shorthand_property_identifier: identifier,
  this: identifier,
  import: identifier,
  string: (node, frame) => stringLiteral(frame.text.slice(node.start + 1, node.end - 1), frame),
  template_string: template,
  number: (node, frame) => numeric(Number(sourceOf(node, frame))),
  true: spelledOut,
  false: spelledOut,
  array: (node, frame) => list(itemsOf(node, frame)),
  object: objectOf,
  member_expression: access,
  subscript_expression: access,
  call_expression: call,
  new_expression: call,
  import_statement: importFrom,
  arrow_function: (node, frame) => functionOf(node, frame),
  function_expression: (node, frame) => functionOf(node, frame),
  generator_function: (node, frame) => functionOf(node, frame),
  function_declaration: nothing,
  generator_function_declaration: nothing,
  class: classOf,
  class_declaration: classOf,
  abstract_class_declaration: classOf,
  assignment_expression: assignment,
  augmented_assignment_expression: assignment,
  as_expression: inner,
  satisfies_expression: inner,
  if_statement: choice,
  ternary_expression: choice,
  switch_body: choice,
  catch_clause: choice,
  variable_declarator(node, frame) {
    assign(child(node, "name"), evaluate(child(node, "value"), frame), frame, true);
    return unknown();
  },
  binary_expression(node, frame) {
    const [left, right] = [child(node, "left"), child(node, "right")];
    return operate(between(left, right, frame), evaluate(left, frame), evaluate(right, frame));
  },
  unary_expression(node, frame) {
    inner(node, frame);
    return unknown();
  },
  for_in_statement(node, frame) {
    assign(child(node, "left"), elementOf(evaluate(child(node, "right"), frame)), frame, true);
    return evaluate(child(node, "body"), frame);
  },
  return_statement(node, frame) {
    if (node.children[0]) frame.returns.push(inner(node, frame));
    return unknown();
  },
};
