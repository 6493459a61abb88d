import { parseSimpleYaml } from "./simple-yaml.ts";
import { refused, type Yaml } from "./yaml-result.ts";

/** Beyond these the parser takes seconds, over duplicate keys or a fault on every line. */
const MAX_CHARS = 64 * 1024;
const MAX_LINES = 2000;

/** Parses a YAML mapping as data only: no tag runs anything, and alias expansion is capped. */
export async function parseYaml(source: string, firstLine = 1): Promise<Yaml> {
  if (source.length > MAX_CHARS || (source.length > MAX_LINES && source.split("\n").length > MAX_LINES)) {
    return refused("TOO_LARGE", `it is over ${MAX_CHARS} characters or ${MAX_LINES} lines long`, firstLine);
  }
  const simple = parseSimpleYaml(source);
  if (!simple) return (await import("./full-yaml.ts")).parseFullYaml(source, firstLine);
  const lineOf = (...path: (string | number)[]): number => {
    const index = simple.lines.get(path.join("\n"));
    return index === undefined && path.length > 0 ? lineOf(...path.slice(0, -1)) : firstLine + (index ?? 0);
  };
  const keys = Object.keys(simple.value).map((name) => ({ name, line: lineOf(name), flush: true, alias: false }));
  return { value: simple.value, keys, lineOf };
}
