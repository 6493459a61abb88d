// Calls that build, take apart and decode texts and collections.
import { decode, type Encoding, markDecoded } from "../decode.ts";
import { fillIn, lookUpIn, setMember, spreadInto } from "../objects.ts";
import {
  concat,
  constantOf,
  elementOf,
  HOLE,
  join,
  list,
  literal,
  mapTexts,
  numeric,
  record,
  taintsOf,
  textOf,
  unknown,
  type Value,
} from "../value.ts";
import { environment, narrow } from "../world.ts";
import { argument, byNames, type Call, type Model, mixtureOf, option } from "./call.ts";

const MAX_PIECES = 2000;

const decoding =
  (encoding: Encoding): Model =>
  (call) =>
    decode(argument(call, 0), encoding);

const ENCODINGS = byNames<Encoding>({ "base64 base64url": "base64", hex: "hex", "rot13 rot_13": "rot13" });

function characters(codes: readonly Value[]): Value {
  const text = codes.map((code) => (code.number ? String.fromCharCode(Number(code.texts[0])) : HOLE)).join("");
  return markDecoded(literal(text, taintsOf(codes)), "character codes");
}

function orDefault(found: Value, fallback: Value | undefined): Value {
  return fallback ? join(found, fallback) : found;
}

function percentDecoded(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

function keysOf({ args, receiver }: Call): Value {
  const source = args[0] ?? receiver;
  return unknown(source?.ref === "environment" ? narrow(source.taints) : undefined);
}

const FUNCTIONS = byNames<Model>({
  "atob base64.b64decode base64.urlsafe_b64decode base64.standard_b64decode base64.decodebytes binascii.a2b_base64":
    decoding("base64"),
  "bytes.fromhex bytearray.fromhex binascii.unhexlify base64.b16decode": decoding("hex"),
  "base64.b32decode base64.b85decode base64.a85decode zlib.decompress gzip.decompress lzma.decompress bz2.decompress zlib.inflateSync zlib.gunzipSync zlib.brotliDecompressSync":
    decoding("opaque"),
  "Buffer.from codecs.decode bytes bytearray": (call) => {
    const source = argument(call, 0);
    const encoding = ENCODINGS.get(constantOf(call.args[1]) ?? "");
    if (encoding) return decode(source, encoding);
    return source.items?.[0]?.number ? characters(source.items) : source;
  },
  "String.fromCharCode String.fromCodePoint chr": (call) => characters(call.args),
  ord: (call) => numeric(constantOf(call.args[0])?.charCodeAt(0) ?? 0),
  "decodeURIComponent unescape urllib.parse.unquote": (call) => {
    const plain = mapTexts(argument(call, 0), percentDecoded);
    return /%[46][1-9a-f]/i.test(constantOf(call.args[0]) ?? "") ? markDecoded(plain, "escapes") : plain;
  },
  // The grammar reads `await (x)` as a call.
  "await str String list tuple sorted Array.from Object.freeze Object.getPrototypeOf Promise.resolve Promise.all textwrap.dedent":
    (call) => argument(call, 0),
  reversed: (call) => decode(argument(call, 0), "reversed"),
  "URL urllib.parse.urljoin": (call) => {
    const [first, second] = call.ref === "URL" ? call.args.toReversed() : call.args;
    const url = concat([first ?? unknown(), ...(second ? [second] : [])]);
    const query = record();
    return { ...url, fields: new Map(Object.entries({ href: url, hostname: url, host: url, searchParams: query })) };
  },
  "os.getenv": (call) => orDefault(lookUpIn(environment(), argument(call, 0)), call.args[1] ?? option(call, "default")),
  "dict Object.assign": (call) => {
    if (call.args.length === 1 && !call.named?.size) return argument(call, 0);
    const merged = record(new Map(call.named));
    for (const source of call.args) spreadInto(merged, source);
    return merged;
  },
  "Object.keys": keysOf,
  // What these return says nothing of a secret that went in.
  "len bool int float isinstance Boolean Number parseInt print console.log console.error": () => unknown(),
});

function added(call: Call, receiver: Value): Value {
  const [first = unknown(), second] = call.args;
  if (receiver.items) {
    const items = call.method === "extend" ? (first.items ?? [first]) : call.args;
    if (receiver.items.length < MAX_PIECES) receiver.items.push(...items);
  } else if (second) setMember(receiver, constantOf(first), second);
  else spreadInto(receiver, first);
  return receiver;
}

function joined(call: Call, receiver: Value): Value {
  const [parts, glue] = call.language === "python" ? [argument(call, 0), receiver] : [receiver, call.args[0]];
  if (parts.items) return concat(parts.items, glue ? (constantOf(glue) ?? HOLE) : ",");
  return constantOf(glue) === "" ? parts : mixtureOf(call);
}

const part = (_: Call, receiver: Value) => unknown(narrow(taintsOf([receiver])));

const METHODS = byNames<(call: Call, receiver: Value) => Value | undefined>({
  "toString decode encode trim trimEnd strip rstrip lstrip copy read text toObject": (call, receiver) =>
    ENCODINGS.has(constantOf(call.args[0]) ?? "") ? mixtureOf(call) : receiver,
  "toLowerCase lower": (_, receiver) => mapTexts(receiver, (text) => text.toLowerCase()),
  concat: (call, receiver) =>
    receiver.items ? added({ ...call, method: "extend" }, list([...receiver.items])) : concat([receiver, ...call.args]),
  join: joined,
  format: (call, receiver) => fillIn(receiver, /\{\w*\}/, [...call.args, ...(call.named?.values() ?? [])]),
  "replace replaceAll": (call, receiver) => {
    const [from, to] = [constantOf(call.args[0]), argument(call, 1)];
    const changed = mapTexts(receiver, (text) =>
      from && text.length < 5000 ? text.replaceAll(from, (to.texts[0] ?? "").slice(0, 200)) : text,
    );
    return { ...changed, taints: taintsOf([receiver, to]) };
  },
  split: (call, receiver) => {
    const text = constantOf(receiver);
    const pieces = text?.split(constantOf(call.args[0]) ?? " ", MAX_PIECES);
    return pieces ? list(pieces.map((piece) => literal(piece, receiver.taints))) : part(call, receiver);
  },
  "reverse toReversed": (_, { items }) => items && list(items.map((item) => markDecoded(item, "reversed")).reverse()),
  "splitlines readlines partition match group find": part,
  "append push extend add update set insert unshift": added,
  "get pop getItem setdefault": (call, receiver) =>
    orDefault(call.args[0] ? lookUpIn(receiver, call.args[0]) : elementOf(receiver), call.args[1]),
  keys: keysOf,
  items: (_, receiver) => list([list([unknown(), elementOf(receiver)])]),
  "includes startsWith endsWith startswith endswith test has exists digest hexdigest sign": () => unknown(),
  "charCodeAt codePointAt": (call, receiver) => {
    const code = constantOf(receiver)?.charCodeAt(Number(constantOf(call.args[0]) ?? 0));
    return code ? numeric(code) : undefined;
  },
});

const SEARCHES = /^re\.(?:search|match|findall|finditer|split)$/;

export const dataCall: Model = (call) => {
  const { receiver, ref, method } = call;
  if (receiver && method === "add_argument" && option(call, "default")) {
    const name = call.args.map(textOf).findLast(Boolean)?.replace(/^-+/, "").replaceAll("-", "_");
    setMember(receiver, name, join(unknown(), option(call, "default") ?? unknown()));
  }
  if (method === "parse_args" && receiver?.fields) return record(receiver.fields);
  if (SEARCHES.test(ref)) return unknown(narrow(taintsOf(call.args)));
  const known = FUNCTIONS.get(ref)?.(call);
  if (known || !receiver || call.args.some((value) => value.call)) return known;
  // A library's own `get` or `update` is not a collection's.
  const isLibrary = receiver.ref && receiver.ref !== "environment" && !/digest|sign/.test(method);
  return isLibrary ? undefined : METHODS.get(method)?.(call, receiver);
};
