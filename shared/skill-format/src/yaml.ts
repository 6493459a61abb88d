import { causeOf } from "@clawkit/runtime";
import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { parseSimpleYaml } from "./simple-yaml.ts";
import { type Fields, isFields } from "./values.ts";

/** Beyond these the parser takes seconds, over duplicate keys or a fault on every line. */
const MAX_CHARS = 64 * 1024;
const MAX_LINES = 2000;

export interface YamlFault {
  /** The `yaml` library's code, or NOT_A_MAPPING, BAD_ALIAS, TOO_DEEP or TOO_LARGE. */
  code: string;
  message: string;
  line: number;
  /** Whether the parser met it only at the line feed, as it does an unclosed quote. */
  atLineEnd?: boolean;
}

export interface YamlKey {
  name: string;
  line: number;
  /** Whether the key stands in column 1. */
  flush: boolean;
  /** Whether its value is written as `*name`. */
  alias: boolean;
}

export interface Yaml {
  /** Empty if there is a fault. */
  value: Fields;
  fault?: YamlFault;
  keys: YamlKey[];
  /** The line of the key or item at `path`, or of its nearest parent. */
  lineOf(...path: (string | number)[]): number;
}

/** Parses a YAML mapping as data only: no tag runs anything, and alias expansion is capped. */
export function parseYaml(source: string, firstLine = 1): Yaml {
  if (source.length > MAX_CHARS || (source.length > MAX_LINES && source.split("\n").length > MAX_LINES)) {
    return refused("TOO_LARGE", `it is over ${MAX_CHARS} characters or ${MAX_LINES} lines long`, firstLine);
  }
  const simple = parseSimpleYaml(source);
  if (!simple) return parseFullYaml(source, firstLine);
  const lineOf = (...path: (string | number)[]): number => {
    const index = simple.lines.get(path.join("\n"));
    return index === undefined && path.length > 0 ? lineOf(...path.slice(0, -1)) : firstLine + (index ?? 0);
  };
  const keys = Object.keys(simple.value).map((name) => ({ name, line: lineOf(name), flush: true, alias: false }));
  return { value: simple.value, keys, lineOf };
}

export function parseFullYaml(source: string, firstLine = 1): Yaml {
  const lineCounter = new LineCounter();
  const lineAt = (offset = 0) => firstLine + Math.max(0, lineCounter.linePos(offset).line - 1);
  let document: Document.Parsed;
  try {
    document = parseDocument(source, { prettyErrors: false, logLevel: "error", lineCounter });
  } catch {
    return refused("TOO_DEEP", "it is nested too deeply", firstLine);
  }
  const keys = (isMap(document.contents) ? document.contents.items : []).flatMap(({ key, value }): YamlKey[] => {
    if (!isScalar(key)) return [];
    const [start] = key.range;

    return [
      {
        name: String(key.value),
        line: lineAt(start),
        flush: start === 0 || source[start - 1] === "\n",
        alias: isAlias(value),
      },
    ];
  });
  const located = { keys, lineOf: (...path: (string | number)[]) => lineAt(offsetOf(document, path)) };
  const failed = (code: string, message: string, line: number, atLineEnd = false) => ({
    ...located,
    value: {},
    fault: { code, message, line, atLineEnd },
  });

  const [error] = document.errors;
  if (error) return failed(error.code, error.message, lineAt(error.pos[0]), source[error.pos[0]] === "\n");
  try {
    const value: unknown = document.toJS();
    if (!isFields(value)) return failed("NOT_A_MAPPING", "it is not a list of `key: value` lines", firstLine);
    // An alias inside its own anchor makes a cycle, which nothing downstream can walk.
    if (source.includes("&")) JSON.stringify(value);
    return { ...located, value };
  } catch (thrown) {
    const line = keys.find(({ alias }) => alias)?.line ?? lineAt(source.indexOf("*"));
    return failed("BAD_ALIAS", causeOf(thrown).split("\n")[0] ?? "", line);
  }
}

function refused(code: string, message: string, line: number): Yaml {
  return { value: {}, fault: { code, message, line }, keys: [], lineOf: () => line };
}

function offsetOf(document: Document, path: (string | number)[]): number | undefined {
  let node: unknown = document.contents;
  let offset: number | undefined;
  for (const step of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === step) : undefined;
    const marker = pair ? pair.key : isSeq(node) ? node.items[Number(step)] : undefined;
    if (!isNode(marker)) break;
    offset = marker.range?.[0];
    node = pair ? pair.value : marker;
  }
  return offset;
}
