// Nine in ten real frontmatters are one value to a line, and the full parser takes most of a large run's time on them.
// This reads only forms that have one meaning, and declines the rest. A property test holds it to the `yaml` library.
import type { Fields } from "./values.ts";

const UNUSUAL_CHARACTER = /[^\n\x20-\x7e\u00a1-\u2027\u202a-\ufefe\uff00-\ufffd]/;
const LINE = /^( *)(?:- |([A-Za-z][\w-]{0,99}):(?: |$)) *(.*)/;
const SPECIAL_WORD = /^(?:null|true|false)$/i;
const PLAIN_TEXT = /^(?:[A-Za-z\u00a1-\uffff/(]|\d+\.\d+\.\d)/;
const WORD_LIST = /^\[(?:[A-Za-z][\w./-]*(?: [\w./-]+)*(?:, ?(?!\])|(?=\])))*\]$/;
const JSON_STRING = /"(?:[^"\\]|\\.)*"/g;

export interface SimpleYaml {
  value: Fields;
  /** The index of each key's or item's line, by its path joined with line feeds. */
  lines: Map<string, number>;
}

export function parseSimpleYaml(source: string): SimpleYaml | undefined {
  if (UNUSUAL_CHARACTER.test(source)) return undefined;
  const result: SimpleYaml = { value: {}, lines: new Map() };
  const open: { indent: number; path: string; node: Fields | unknown[] }[] = [
    { indent: 0, path: "", node: result.value },
  ];
  /** A key with nothing after its colon, whose value may follow on deeper lines. */
  let pending: { parent: Fields; key: string; path: string } | undefined;

  for (const [index, line] of source.split("\n").entries()) {
    if (line === "") continue;
    const match = LINE.exec(line);
    if (!match || line.endsWith("  ")) return undefined;
    const [indent, key, rest] = [match[1]?.length ?? 0, match[2], match[3]?.replace(/ $/, "") ?? ""];
    if (pending && indent > (open.at(-1)?.indent ?? 0)) {
      const node = key === undefined ? [] : {};
      pending.parent[pending.key] = node;
      open.push({ indent, path: `${pending.path}\n`, node });
    }
    pending = undefined;
    while (indent < (open.at(-1)?.indent ?? 0)) open.pop();
    const level = open.at(-1);
    const value = rest === "" && key !== undefined ? null : readValue(rest);
    if (level?.indent !== indent || value === undefined || open.length > 20) return undefined;

    const { node } = level;
    const path = level.path + (Array.isArray(node) ? node.length : key);
    result.lines.set(path, index);
    if (Array.isArray(node)) {
      if (key !== undefined) return undefined;
      node.push(value);
    } else {
      if (key === undefined || key in node || SPECIAL_WORD.test(key)) return undefined;
      node[key] = value;
      if (value === null) pending = { parent: node, key, path };
    }
  }
  return result.lines.size > 0 ? result : undefined;
}

function readValue(text: string): unknown {
  if (text === "true" || text === "false") return text === "true";
  if (PLAIN_TEXT.test(text)) return SPECIAL_WORD.test(text) || /: | #|:$/.test(text) ? undefined : text;
  if (/^'[^']*'$/.test(text)) return text.slice(1, -1);
  if (WORD_LIST.test(text)) {
    const words = text === "[]" ? [] : text.slice(1, -1).split(/, ?/);
    return words.some((word) => SPECIAL_WORD.test(word)) ? undefined : words;
  }
  return /^["[{]/.test(text) ? readJson(text) : undefined;
}

function readJson(text: string): unknown {
  // YAML refuses a repeated key, which JSON would overwrite; then fewer colons come back than went in.
  const colons = (json: string) => json.replace(JSON_STRING, "").split(":").length;
  try {
    const value: unknown = JSON.parse(text);
    if (typeof value === "string") return value;
    const json = JSON.stringify(value);
    const brackets = text.split(/[[{]/).length;
    return brackets < 100 && (json === text || colons(json) === colons(text)) ? value : undefined;
  } catch {
    return undefined;
  }
}
