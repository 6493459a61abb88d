import { causeOf } from "@clawkit/runtime";
import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { isFields } from "./values.ts";
import { refused, type Yaml, type YamlKey } from "./yaml-result.ts";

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
