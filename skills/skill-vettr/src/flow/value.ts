/** Stands for an unknown part of a text. It is a letter, so code with holes in it still parses. */
export const HOLE = "ǂ";

const MAX_TEXTS = 16;
const MAX_TEXT_LENGTH = 100_000;
const MAX_TAINTS = 32;
const MAX_NESTING = 6;

/** Where a value came from. */
export interface Taint {
  kind: "secret" | "credentials" | "environment" | "download" | "socket" | "decoded";
  /** The variable, the path or the address. */
  name: string;
  /** The value is only a part or a product of the source, and may hold nothing of it. */
  weak?: boolean;
  /** The value is either this secret or another, as when code picks the key for a provider. */
  alternative?: boolean;
}

export interface Arguments {
  args: Value[];
  named?: Map<string, Value>;
}

/** What is known of a value without running anything. */
export interface Value {
  /** The texts that it may be, with holes. */
  texts: readonly string[];
  taints: readonly Taint[];
  number?: boolean;
  /** The library object that it is, as `os.system` or `requests.Session().post`. */
  ref?: string;
  call?: (given: Arguments) => Value;
  fields?: Map<string, Value>;
  items?: Value[];
  /** Where data that is written to it goes. */
  outlet?: { to: "peer" | "file" | "interpreter"; texts: readonly string[] };
}

const ANY = [HOLE];
const CLEAN: readonly Taint[] = [];

/** All values have one shape, which keeps the code that reads them fast. */
function make(
  texts: readonly string[],
  taints: readonly Taint[],
  ref?: string,
  items?: Value[],
  fields?: Map<string, Value>,
): Value {
  return { texts, taints, ref, call: undefined, outlet: undefined, fields, items, number: false };
}

export function unknown(taints = CLEAN, ref?: string, outlet?: Value["outlet"]): Value {
  const value = make(ANY, taints, ref);
  value.outlet = outlet;
  return value;
}

export function literal(text: string, taints = CLEAN): Value {
  return make([text], taints);
}

export function numeric(amount: number): Value {
  const value = literal(String(amount));
  value.number = true;
  return value;
}

export function reference(ref: string): Value {
  return make(ANY, CLEAN, ref);
}

export function list(items: Value[]): Value {
  return make(ANY, CLEAN, undefined, items);
}

export function record(fields = new Map<string, Value>()): Value {
  return make(ANY, CLEAN, undefined, undefined, fields);
}

/** The one text that a value is, if it is fully known. */
export function constantOf(value: Value | undefined): string | undefined {
  const [text] = value?.texts ?? [];
  return value?.texts.length === 1 && !text?.includes(HOLE) ? text : undefined;
}

/** The most telling of a value's texts. */
export function textOf(value: Value | undefined): string {
  return value?.texts.find((text) => text !== HOLE && text !== "") ?? value?.texts[0] ?? "";
}

export function mergeTaints(first: readonly Taint[], second: readonly Taint[]): readonly Taint[] {
  if (first.length === 0 || first === second) return second;
  if (second.length === 0) return first;
  const isNew = (taint: Taint) =>
    !first.some(({ kind, name, weak }) => kind === taint.kind && name === taint.name && (!weak || taint.weak));
  if (!second.some(isNew)) return first;
  const all = [...first, ...second.filter(isNew)];
  if (all.length <= MAX_TAINTS) return all;
  // A flood of one kind must not push out another.
  return all.filter((taint, index) => all.slice(0, index).filter(({ kind }) => kind === taint.kind).length < 8);
}

/** The taints of some values and of all that they contain. */
export function taintsOf(values: Iterable<Value | undefined>, seen?: Set<Value>): readonly Taint[] {
  let taints = CLEAN;
  for (const value of values) {
    if (!value) continue;
    taints = mergeTaints(taints, value.taints);
    if (!(value.fields || value.items) || seen?.has(value)) continue;
    seen ??= new Set();
    seen.add(value);
    taints = mergeTaints(taints, taintsOf(value.fields?.values() ?? value.items ?? [], seen));
  }
  return taints;
}

export function weaken(taints: readonly Taint[]): readonly Taint[] {
  return taints.every(({ weak }) => weak) ? taints : taints.map((taint) => ({ ...taint, weak: true }));
}

function eitherOf(first: readonly Taint[], second: readonly Taint[]): readonly Taint[] {
  const all = mergeTaints(first, second);
  if (all.length === first.length || all.length === second.length) return all;
  return all.map((taint) => (taint.kind === "secret" ? { ...taint, alternative: true } : taint));
}

/** A value that may be either. */
export function join(first: Value, second: Value, depth = 0): Value {
  if (first === second) return first;
  const same = first.texts === second.texts;
  const joined: Value = {
    texts: same ? first.texts : [...new Set([...first.texts, ...second.texts])].slice(-MAX_TEXTS),
    taints: eitherOf(first.taints, second.taints),
    ref: first.ref ?? second.ref,
    call: first.call ?? second.call,
    outlet: first.outlet ?? second.outlet,
    fields: first.fields ?? second.fields,
    items: (first.items?.length ?? -1) > (second.items?.length ?? -1) ? first.items : second.items,
    number: false,
  };
  if (first.items && second.items) joined.taints = taintsOf([first, second]);
  if (first.fields && second.fields && first.fields !== second.fields && depth < MAX_NESTING) {
    joined.fields = new Map(first.fields);
    for (const [key, value] of second.fields) {
      const other = first.fields.get(key);
      joined.fields.set(key, other ? join(other, value, depth + 2) : value);
    }
  }
  return joined;
}

export function joinAll(values: readonly Value[]): Value {
  return values.length === 0 ? unknown() : values.reduce((all, value) => join(all, value));
}

/** Values written one after another. */
export function concat(values: readonly Value[], separator = ""): Value {
  let texts = [""];
  for (const [index, value] of values.entries()) {
    const gap = index > 0 ? separator : "";
    const longer: string[] = [];
    for (const start of texts) {
      for (const end of value.texts) {
        if (longer.length >= MAX_TEXTS) break;
        const rest = start.length + end.length > MAX_TEXT_LENGTH ? HOLE : gap + end;
        longer.push(rest === HOLE && start.endsWith(HOLE) ? start : start + rest);
      }
    }
    texts = longer;
  }
  return make(texts, taintsOf(values));
}

export function mapTexts(value: Value, change: (text: string) => string): Value {
  return { texts: value.texts.map((text) => change(text).slice(0, MAX_TEXT_LENGTH)), taints: taintsOf([value]) };
}

/** Any one of the things in a collection. */
export function elementOf(value: Value): Value {
  const parts = value.items ?? (value.fields && [...value.fields.values()]);
  if (!parts?.length) return unknown(value.taints);
  const element = joinAll(parts);
  return value.taints.length === 0 ? element : { ...element, taints: mergeTaints(element.taints, value.taints) };
}
