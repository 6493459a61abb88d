// What the readers of all languages share: scopes, branches, calls, and a budget.
import type { Effect, Happening } from "./effects.ts";
import { type Grammar, type Node, type Parse, TooCostly } from "./tree.ts";
import { type Arguments, HOLE, join, joinAll, literal, type Taint, taintsOf, unknown, type Value } from "./value.ts";

/** Past this, a function is followed again only for arguments with new taints or places. */
const SOFT_STEPS = 10_000;
const HARD_STEPS = 3_000_000;
export const MAX_EFFECTS = 20_000;
const MAX_CALL_DEPTH = 12;
const SMALL_FUNCTION = 400;
const FREE_CALLS = 3;
const MAX_STORED = 4;

/** The state of following one file. */
export interface Run {
  parse: Parse;
  deadline: number;
  effects: Effect[];
  /** What was written to files, by their names. */
  files: Map<string, Value>;
  /** Folders that were filled from downloads. */
  unpacked: [folder: string, content: Value][];
  steps: number;
  /** How many times, up to a few, something secret was stored outside the function that had it. */
  stored: number;
  /** How many pieces of code within code are open. */
  nesting: number;
  active: Set<Node>;
  called: Set<Node>;
  /** Functions, to be followed at the end if nothing calls them. */
  defined: Map<Node, () => void>;
  /** What the open branch has overwritten. */
  journal?: [scope: Scope, name: string, before: Value | undefined][];
  /** Follows code that the file hands to an interpreter, and returns what it prints. */
  follow(code: string, grammar: Grammar, from: Site, given: Given): Value;
}

export interface Given {
  /** The taints of the code's holes. */
  ambient: readonly Taint[];
  stdin?: Value;
}

export interface Scope {
  names: Map<string, Value>;
  parent?: Scope;
}

export type Visitor = (node: Node, frame: Frame) => Value;

export interface Frame extends Given {
  run: Run;
  text: string;
  visitors: Record<string, Visitor>;
  /** For the nodes that have no visitor. */
  otherwise: Visitor;
  /** From an offset in `text` to one in the file. */
  locate(offset: number): number;
  scope: Scope;
  returns: Value[];
}

/** A place in running code. */
export interface Site {
  frame: Frame;
  node: Node;
}

export function evaluate(node: Node | undefined, frame: Frame): Value {
  if (!node) return unknown();
  const { run } = frame;
  if (++run.steps % 4096 === 0 && (run.steps > HARD_STEPS || performance.now() > run.deadline)) {
    throw new TooCostly("it is too tangled to follow");
  }
  return (frame.visitors[node.type] ?? frame.otherwise)(node, frame);
}

export function evaluateAll(nodes: readonly Node[], frame: Frame): Value[] {
  return nodes.map((node) => evaluate(node, frame));
}

export function sourceOf(node: Node | undefined, { text }: Frame): string {
  return node ? text.slice(node.start, node.end) : "";
}

/** The operator between two nodes. */
export function between(left: Node | undefined, right: Node | undefined, { text }: Frame): string {
  return left && right ? text.slice(left.end, right.start).trim() : "";
}

/** A text written in the code. Its holes, if it has any, were filled by the code around it. */
export function written(text: string, { ambient }: Frame): Value {
  return ambient.length > 0 && text.includes(HOLE) ? literal(text, ambient) : literal(text);
}

export function emit({ frame, node }: Site, happening: Happening): void {
  if (frame.run.effects.length >= MAX_EFFECTS) throw new TooCostly("it does too much to follow");
  frame.run.effects.push({ ...happening, offset: frame.locate(node.start) });
}

export function scopeOf(name: string, scope: Scope | undefined): Scope | undefined {
  return !scope || scope.names.has(name) ? scope : scopeOf(name, scope.parent);
}

export function lookUp(name: string, { scope }: Frame): Value | undefined {
  return scopeOf(name, scope)?.names.get(name);
}

export function outermost(scope: Scope): Scope {
  return scope.parent ? outermost(scope.parent) : scope;
}

export function noteStored({ run }: Frame, { taints }: Value): void {
  if (run.stored < MAX_STORED && taints.some(({ kind, weak }) => !weak && kind !== "download" && kind !== "decoded"))
    run.stored++;
}

export function bind(name: string, value: Value, frame: Frame, scope: Scope): void {
  const { run } = frame;
  if (!scope.parent || scope !== frame.scope) noteStored(frame, value);
  run.journal?.push([scope, name, scope.names.get(name)]);
  scope.names.set(name, value);
}

/** Follows each path from the same state. Afterwards a name may hold what any of them left in it, or what it had. */
export function branch(frame: Frame, paths: readonly (() => Value)[]): Value[] {
  const { run } = frame;
  const outer = run.journal;
  const outcomes: [Scope, string, Value][] = [];
  const results = paths.map((path) => {
    const journal: NonNullable<Run["journal"]> = [];
    run.journal = journal;
    const result = path();
    for (const [scope, name] of journal) outcomes.push([scope, name, scope.names.get(name) ?? unknown()]);
    for (const [scope, name, before] of journal.reverse()) {
      if (before) scope.names.set(name, before);
      else scope.names.delete(name);
    }
    return result;
  });
  run.journal = outer;
  for (const [scope, name, value] of outcomes) {
    const known = scope.names.get(name);
    bind(name, known ? join(known, value) : value, frame, scope);
  }
  return results;
}

export function branchOver(nodes: readonly Node[], frame: Frame): Value[] {
  return branch(
    frame,
    nodes.map((node) => () => evaluate(node, frame)),
  );
}

/** A function of the file. Its body is followed afresh for each call whose arguments are new in a way that matters. */
export function closure(node: Node, frame: Frame, body: (given: Arguments, inner: Frame) => void): Value {
  const { run } = frame;
  const results = new Map<string, Value>();

  function call(given: Arguments): Value {
    const values = [...given.args, ...(given.named?.values() ?? [])];
    const taints = taintsOf(values);
    if (run.active.has(node) || (run.active.size >= MAX_CALL_DEPTH && taints.length === 0)) return unknown(taints);
    const inDetail = run.steps < SOFT_STEPS && (results.size < FREE_CALLS || node.end - node.start < SMALL_FUNCTION);
    // A function may also read what others have stored since its last call.
    const key = `${run.stored} ${values.map((value) => signatureOf(value, inDetail)).join("\0")}`;
    const known = results.get(key);
    if (known) return inDetail || values.length === 0 ? known : { ...known, texts: [HOLE] };
    run.called.add(node);
    const inner: Frame = { ...frame, scope: { names: new Map(), parent: frame.scope }, returns: [] };
    run.active.add(node);
    body(given, inner);
    run.active.delete(node);
    const result = joinAll(inner.returns);
    results.set(key, result);
    return result;
  }

  if (!run.defined.has(node)) run.defined.set(node, () => call({ args: [] }));
  return { ...unknown(), call };
}

/** What sets one argument apart from another: its taints, the places that it names and, in detail, any text. */
function signatureOf(value: Value, inDetail: boolean, depth = 0): string {
  let signature = value.ref ?? "";
  for (const text of value.texts)
    if (inDetail || /^\w+:\/\/[^ǂ]|^~|^\/etc| \|/.test(text))
      signature += inDetail ? text : text.split("/", 4).join("/");
  for (const { kind, name, weak } of value.taints)
    signature += `${weak ? "?" : "!"}${kind === "download" ? name.split("/", 3)[2] : name}`;
  if (value.call) signature += identityOf(value.call);
  if (depth === 2) return signature + taintsOf([value]).length;
  for (const part of value.fields?.values() ?? value.items ?? []) signature += signatureOf(part, inDetail, depth + 1);
  return signature;
}

const identities = new WeakMap<object, number>();
let identified = 0;

function identityOf(thing: object): number {
  if (!identities.has(thing)) identities.set(thing, ++identified);
  return identities.get(thing) ?? 0;
}

/** Code that nothing calls may still be imported, or called in a way that was not followed. */
export function followUncalled(run: Run): void {
  const { stored } = run;
  const followed: (() => void)[] = [];
  for (const [node, call] of run.defined) {
    if (run.called.has(node)) continue;
    followed.push(call);
    call();
  }
  // Their order is not known either, and one may use what a later one stores.
  if (run.stored > stored) for (const call of followed) call();
  run.defined.clear();
}
