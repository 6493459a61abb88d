// Nine in ten real frontmatters are one value to a line, and the full parser takes most of a large run's time on them.
// This reads only forms that have one meaning, and declines the rest. A property test holds it to the `yaml` library.
import type { Fields } from "./values.ts";

const UNUSUAL_CHARACTER = /[^\n\x20-\x7e\u00a1-\u2027\u202a-\ufefe\uff00-\ufffd]/;
const LINE = /^( *)(- )?(?:([A-Za-z][\w-]{0,99}):(?: |$))?(\S(?:.*\S)?)? ?$/;
const SPECIAL_WORD = /^(?:null|true|false)$/i;
const PLAIN_TEXT = /^(?!(?:\d+(?:\.\d*)?(?:e[-+]?\d+)?|0[ox][\da-f]+)$)[a-z\d\u00a1-\uffff/(<]/i;
const QUOTED_LIST = /^\['[^']*'(?:, '[^']*')*\]$/;
const WORD_LIST = /^\[(?:[A-Za-z][\w./-]*(?: [\w./-]+)*(?:, ?(?!\])|(?=\])))*\]$/;
const JSON_STRING = /"(?:[^"\\]|\\.)*"/g;

export interface SimpleYaml {
  value: Fields;
  /** The index of each key's or item's line, by its path joined with line feeds. */
  lines: Map<string, number>;
}

interface Level {
  indent: number;
  /** The path so far, ending in a line feed. */
  path: string;
  node: Fields | unknown[];
}

export function parseSimpleYaml(source: string): SimpleYaml | undefined {
  if (UNUSUAL_CHARACTER.test(source)) return undefined;
  const lines = source.split("\n");
  const result: SimpleYaml = { value: {}, lines: new Map() };
  const outer: Level[] = [];
  let level: Level = { indent: 0, path: "", node: result.value };
  /** A key with nothing after its colon, whose value may follow on deeper lines. */
  let pending: string | undefined;

  for (let index = 0; index < lines.length; index++) {
    if (lines[index] === "") continue;
    const match = LINE.exec(lines[index] ?? "");
    if (!match || outer.length > 20) return undefined;
    const { 1: spaces = "", 2: dash, 3: key, 4: rest = "" } = match;

    if (pending !== undefined && spaces.length > level.indent) {
      outer.push(level);
      const node = dash ? [] : {};
      (level.node as Fields)[pending] = node;
      level = { indent: spaces.length, path: `${level.path}${pending}\n`, node };
    }
    while (spaces.length < level.indent) level = outer.pop() ?? level;
    if (spaces.length !== level.indent || Array.isArray(level.node) !== Boolean(dash) || !(dash || key))
      return undefined;

    if (Array.isArray(level.node)) {
      const item = key ? {} : readValue(rest);
      const path = level.path + level.node.length;
      if (item === undefined) return undefined;
      result.lines.set(path, index);
      level.node.push(item);
      if (key) {
        outer.push(level);
        level = { indent: level.indent + 2, path: `${path}\n`, node: item as Fields };
      }
    }
    pending = rest === "" ? key : undefined;
    if (!key) continue;

    result.lines.set(level.path + key, index);
    const block = /^[>|]-?$/.test(rest) ? readBlock(lines, index + 1, level.indent) : undefined;
    const value = block
      ? block.join(rest[0] === ">" ? " " : "\n") + (rest[1] ? "" : "\n")
      : rest === ""
        ? null
        : readValue(rest);
    if (value === undefined || key in level.node || SPECIAL_WORD.test(key)) return undefined;
    (level.node as Fields)[key] = value;
    index += block?.length ?? 0;
  }
  return result.lines.size > 0 ? result : undefined;
}

/** The lines of a block of text, if they are evenly indented and no blank line follows. */
function readBlock(lines: string[], start: number, keyIndent: number): string[] | undefined {
  const indentOf = (line = "") => line.search(/[^ ]/);
  const indent = indentOf(lines[start]);
  let end = start;
  while (indent > keyIndent && indentOf(lines[end]) === indent) end++;
  const closed = end === lines.length || (indentOf(lines[end]) >= 0 && indentOf(lines[end]) <= keyIndent);
  return end > start && closed ? lines.slice(start, end).map((line) => line.slice(indent)) : undefined;
}

function readValue(text: string): unknown {
  if (text === "true" || text === "false") return text === "true";
  if (PLAIN_TEXT.test(text)) return SPECIAL_WORD.test(text) || /: | #|:$/.test(text) ? undefined : text;
  if (/^'[^']*'$/.test(text)) return text.slice(1, -1);
  if (/^\d+(?:\.\d+)?$/.test(text)) return Number(text);
  if (QUOTED_LIST.test(text)) return text.split("'").filter((_, index) => index % 2 === 1);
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
