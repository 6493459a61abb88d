import { member } from "../objects.ts";
import {
  type Arguments,
  elementOf,
  joinAll,
  list,
  mergeTaints,
  taintsOf,
  unknown,
  type Value,
  weaken,
} from "../value.ts";
import { type Call, inputsOf } from "./call.ts";
import { codeCall } from "./code.ts";
import { dataCall } from "./data.ts";
import { fileCall } from "./files.ts";
import { networkCall } from "./network.ts";

/** Parts of the languages that hand their input on. Of other libraries, it is only known that they might. */
const TRANSPARENT =
  /^(?:JSON|json|Object|Array|Buffer|Promise|String|URL\w*|Headers|FormData|Blob|querystring|qs|zlib|gzip|base64|binascii|codecs|io|urllib|pickle|yaml|Text(?:En|De)coder|btoa|escape|encodeURI\w*|str|repr|bytes|dict|list|tuple|set|sorted|zip|enumerate)\b/;
const MAX_MAPPED = 500;

/** Calls a value, or a method of one. */
export function invoke(callee: Value, call: Omit<Call, "ref">): Value {
  if (callee.call) return callee.call(call);
  const ref = callee.ref ?? "";
  const { frame, node, args, named, receiver, language } = call;
  const method = call.method || ref.slice(ref.lastIndexOf(".") + 1);
  if (method === "bind" && language === "javascript" && receiver && !args[0]?.number && !args[0]?.fields?.has("port")) {
    // A bound function is a function, and not text, whatever it was made from.
    const bound = (given: Arguments) =>
      invoke(receiver, { frame, node, language, method: "", args: [...args.slice(1), ...given.args] });
    return { ...unknown(), call: bound };
  }
  const full = { frame, node, args, named, receiver, language, ref, method };
  const modelled = codeCall(full) ?? fileCall(full) ?? networkCall(full) ?? dataCall(full);
  if (!modelled) return withCallbacks(full) ?? unmodelled(full);
  // As in `readFile(path, (error, data) => …)`.
  if (!modelled.call) for (const { call: back } of call.args) back?.({ args: [modelled, modelled] });
  return modelled;
}

export function invokeMethod(receiver: Value, method: string | undefined, call: Omit<Call, "ref" | "method">): Value {
  const callee = receiver.ref === "environment" ? unknown() : member(receiver, method);
  const { frame, node, args, named, language } = call;
  return invoke(callee, { frame, node, args, named, language, method: method ?? "?", receiver });
}

function withCallbacks(call: Call): Value | undefined {
  const { args, receiver, method, ref } = call;
  const borrowed = /^(?:then|map|forEach)$/.test(method) && args[0]?.ref ? args[0] : undefined;
  const first =
    (args.find((value) => value.call) ?? call.named?.get("target"))?.call ??
    (borrowed && ((given: Arguments) => invoke(borrowed, { ...call, ...given, method: "", receiver: undefined })));
  if (!first) return undefined;
  if (ref === "Promise") {
    const settled: Value[] = [];
    const settle = ({ args: [value = unknown()] }: { args: Value[] }) => {
      settled.push(value);
      return value;
    };
    first({ args: [{ ...unknown(), call: settle }] });
    return joinAll(settled);
  }
  const source = (ref === "map" ? args[1] : receiver) ?? unknown();
  if (method === "map" && source.items && source.items.length <= MAX_MAPPED) {
    return list(source.items.map((item) => first({ args: [item] })));
  }
  const given = source.items ? elementOf(source) : { ...source, ref: source.taints.length ? undefined : source.ref };
  const result = first({ args: call.named?.get("args")?.items ?? (source.taints.length || !ref ? [given] : []) });
  return /^(?:then|map|flatMap|reduce)$/.test(method) ? result : source;
}

function unmodelled(call: Call): Value {
  const { ref, receiver } = call;
  const taints = taintsOf(inputsOf(call));
  if (!ref) return unknown(taints, undefined, receiver?.outlet);
  const kept = TRANSPARENT.test(ref) ? taints : mergeTaints(receiver?.taints ?? [], weaken(taints));
  // What a library builds from a key, such as a client, is not that key.
  return unknown(kept, TRANSPARENT.test(ref) ? undefined : `${ref}()`, receiver?.outlet);
}
