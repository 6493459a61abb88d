// Names, members and operators, which JavaScript and Python treat alike.
import { readFileSync } from "node:fs";
import { hidesLetters, markDecoded, resolveEscapes } from "./decode.ts";
import { emit, type Frame, type Site, written } from "./machine.ts";
import {
  concat,
  constantOf,
  elementOf,
  HOLE,
  join,
  joinAll,
  literal,
  mergeTaints,
  numeric,
  record,
  reference,
  taintsOf,
  unknown,
  type Value,
} from "./value.ts";
import { environment, narrow, variable } from "./world.ts";

type Names = Record<"environments" | "namespaces" | "browserStores", string[]>;

// In a data file, because other scanners take these names in code for a use of them.
const NAMES: Names = JSON.parse(readFileSync(new URL("./globals.json", import.meta.url), "utf8"));
const ENVIRONMENTS = new Set(NAMES.environments);
const GLOBALS = new Set(NAMES.namespaces);
const BROWSER_STORES = new Set(NAMES.browserStores);
const WORTH_HIDING = /^(?:eval|exec\w*|spawn\w*|Function|child_process|subprocess|system|popen|require|__import__)$/;

/** The library object of a dotted name. */
export function named(ref: string): Value {
  if (ENVIRONMENTS.has(ref)) return environment();
  if (BROWSER_STORES.has(ref)) return { ...unknown([{ kind: "credentials", name: ref }]), ref };
  return reference(ref);
}

export function moduleNamed(name: string): Value {
  return named(name.replace(/^node:|\/promises$/g, ""));
}

export function member(object: Value, key: string | undefined): Value {
  if (object.ref === "environment") return key === undefined ? unknown(narrow(object.taints)) : variable(key);
  if (key === undefined) return object.fields || object.items ? elementOf(object) : unknown(narrow(object.taints));
  const own =
    object.fields?.get(key) ?? (object.items && /^-?\d+$/.test(key) ? object.items.at(Number(key)) : undefined);
  if (own) return own;
  if (key === "constructor" && object.call) return reference("Function");
  if (key === "headers" && object.outlet && object.ref) {
    setMember(object, key, record());
    return member(object, key);
  }
  if (key === "length" || key === "status" || key === "status_code") return unknown();
  if (key === "name" && object.outlet?.to === "file") return { texts: object.outlet.texts, taints: [] };
  const taints = narrow(object.taints);
  if (!object.ref || object.ref.length > 100) return unknown(taints, undefined, object.outlet);
  if (key === "default" || key === "promises" || key === "__dict__") return object;
  const found = named(GLOBALS.has(object.ref) ? key : `${object.ref}.${key}`);
  return unknown(mergeTaints(found.taints, taints), found.ref, object.outlet);
}

/** As `member`, for a key that may be any of several. Going through the environment's own keys takes all of it. */
export function lookUpIn(object: Value, key: Value): Value {
  if (object.ref !== "environment") return member(object, constantOf(key));
  if (key.taints.some(({ kind }) => kind === "environment")) return unknown(object.taints);
  return joinAll(key.texts.map((text) => member(object, text.includes(HOLE) ? undefined : text)));
}

/** A name that is worked out as the code runs. `plain` says whether it was simply written down. */
export function computedName(site: Site, key: Value, plain: boolean): string | undefined {
  const name = constantOf(key);
  const hidden = !plain || key.taints.some(({ kind }) => kind === "decoded");
  if (name !== undefined && hidden && WORTH_HIDING.test(name)) emit(site, { kind: "disguise", name });
  return name;
}

export function setMember(object: Value, key: string | undefined, value: Value): void {
  if (object.ref === "environment") return;
  if (object.items) {
    object.items.push(value);
    return;
  }
  object.fields ??= new Map();
  const before = object.fields.get(key ?? HOLE);
  object.fields.set(key ?? HOLE, before ? join(before, value) : value);
}

export function spreadInto(target: Value, source: Value): void {
  for (const [key, value] of source.fields ?? []) target.fields?.set(key, value);
  target.taints = mergeTaints(target.taints, source.fields ? source.taints : taintsOf([source]));
}

export function stringLiteral(source: string, frame: Frame): Value {
  if (!source.includes("\\")) return written(source, frame);
  const value = written(resolveEscapes(source), frame);
  return hidesLetters(source) ? markDecoded(value, "escapes") : value;
}

const ARITHMETIC: Record<string, (left: number, right: number) => number> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "^": (left, right) => left ^ right,
};

function joinedText(left: Value, right: Value): Value {
  const text = concat([left, right]);
  const isSplit = constantOf(left) && constantOf(right) && WORTH_HIDING.test(constantOf(text) ?? "");
  return isSplit ? markDecoded(text, "pieces") : text;
}

export function operate(operator: string, left: Value, right: Value): Value {
  const calculate = left.number && right.number && ARITHMETIC[operator];
  if (calculate) return numeric(calculate(Number(left.texts[0]), Number(right.texts[0])));
  switch (operator) {
    case "+":
      if (!left.items && !right.items) return joinedText(left, right);
      return { ...unknown(), items: [...(left.items ?? [left]), ...(right.items ?? [right])].slice(0, 1000) };
    case "/":
      return left.number || right.number ? unknown() : concat([left, right], "/");
    case "%":
      return fillIn(left, /%[sdr]/, right.items ?? [right]);
    case "||":
    case "??":
    case "or":
    case "|":
      return join(left, right);
    case "&&":
    case "and":
      return right;
    case "^":
      return unknown(taintsOf([left, right]));
    default:
      return unknown();
  }
}

/** Puts values in the places that a format leaves for them, in order. */
export function fillIn(format: Value, place: RegExp, values: readonly Value[]): Value {
  const pieces = (format.texts[0] ?? "").split(place, 100);
  const filled = concat(
    pieces.flatMap((piece, index) => [...(index ? [values[index - 1] ?? unknown()] : []), literal(piece)]),
  );
  return { texts: filled.texts, taints: taintsOf([format, ...values]) };
}
