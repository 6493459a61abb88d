import { type Fields, fieldsOf, listOf } from "./values.ts";
import { parseYaml } from "./yaml.ts";
import type { Yaml } from "./yaml-result.ts";

export const MAX_LOADED_BYTES = 256_000;

/** To YAML these are text, but the loader's reading by line passes over a line that has one. */
const LINE_SEPARATOR = /[\u2028\u2029]/;

export type Requirements = Record<"bins" | "anyBins" | "env" | "config" | "os", string[]>;

/** Frontmatter as OpenClaw's loader reads it. */
export interface OpenClawView {
  /** The YAML after the loader's own repairs. If it still has a fault, the skill is skipped. */
  yaml: Yaml;
  /** The loader turns every top-level value into text. */
  fields: Map<string, string>;
  /** Keys with a list or mapping of which the loader keeps only the key's own line. */
  cutToOneLine: Set<string>;
  /** `metadata`, parsed from that text. */
  metadata?: unknown;
  /** The key under `metadata` that the loader takes its settings from. */
  blockKey?: "openclaw" | "clawdbot";
  block: Fields;
  requires: Requirements;
}

export async function readAsOpenClaw(block: string, strict: Yaml): Promise<OpenClawView> {
  const lines = block.split("\n");
  const yaml = await forgiveProse(lines, strict);
  const fields = yaml.fault ? new Map<string, string>() : valuesByLine(lines);
  const cutToOneLine = new Set<string>();

  for (const name in yaml.value) {
    const value = yaml.value[name];
    if (value === null) continue;
    if (typeof value !== "object") {
      fields.set(name.trim(), String(value).trim());
      continue;
    }
    const key = yaml.keys.find((candidate) => candidate.name === name);
    const colonFollows = splitKeyLine(lines[(key?.line ?? 0) - 2] ?? "")?.rest.includes(":");
    if (colonFollows && fields.has(name)) cutToOneLine.add(name);
    else fields.set(name.trim(), JSON.stringify(value));
  }

  const metadata = await parseJson5(fields.get("metadata"));
  const blocks = fieldsOf(metadata);
  const blockKey = (["openclaw", "clawdbot"] as const).find((key) => blocks[key] && typeof blocks[key] === "object");
  const settings = fieldsOf(blockKey && blocks[blockKey]);
  const { bins, anyBins, env, config } = fieldsOf(settings.requires);
  const requires = {
    bins: listOf(bins),
    anyBins: listOf(anyBins),
    env: listOf(env),
    config: listOf(config),
    os: listOf(settings.os),
  };
  return { yaml, fields, cutToOneLine, metadata, blockKey, block: settings, requires };
}

/** Splits a `key: rest` line whose key is bare and in column 1. */
export function splitKeyLine(line: string): { key: string; rest: string } | undefined {
  const colon = line.indexOf(":");
  const key = line.slice(0, colon);
  const rest = line.slice(colon + 1).trimStart();
  return colon > 0 && !/[^\w-]/.test(key) && !LINE_SEPARATOR.test(rest) ? { key, rest: rest.trimEnd() } : undefined;
}

function unquote(text: string): string {
  return ['"', "'"].some((quote) => text.startsWith(quote) && text.endsWith(quote)) ? text.slice(1, -1) : text;
}

/**
 * The loader retries with a line's value taken as plain text, if that line holds the first fault:
 * any fault in `description`, and a stray colon in `summary` or `read_when`.
 */
async function forgiveProse(original: string[], strict: Yaml): Promise<Yaml> {
  const lines = [...original];
  let yaml = strict;
  for (let round = 0; round < 3 && yaml.fault && !yaml.fault.atLineEnd; round++) {
    const { code, line } = yaml.fault;
    const key = yaml.keys.find((candidate) =>
      code === "BAD_ALIAS" ? candidate.name === "description" && candidate.alias : candidate.line === line,
    );
    if (!key?.flush) break;
    const source = lines[key.line - 2] ?? "";
    const colon = source.indexOf(":");
    if (colon < 0 || unquote(source.slice(0, colon)) !== key.name || LINE_SEPARATOR.test(source)) break;
    const rest = source.slice(colon + 1).trim();
    const strayColon = code === "BLOCK_AS_IMPLICIT_KEY" && rest.includes(": ");
    const forgiven = key.name === "description" || (strayColon && ["summary", "read_when"].includes(key.name));
    const opensBlock = /^[>|](\d?[-+]?|[-+]\d)$/.test(rest);
    if (!forgiven || !rest || opensBlock) break;
    lines[key.line - 2] = `${key.name}: ${JSON.stringify(unquote(rest))}`;
    yaml = await parseYaml(lines.join("\n"), 2);
  }
  return yaml;
}

/** What the loader's second, line-by-line reading finds. It fills in wherever YAML gave nothing. */
function valuesByLine(lines: string[]): Map<string, string> {
  const values = new Map<string, string>();
  const indented = (line?: string) => line?.[0] === " " || line?.[0] === "\t";
  for (const [index, line] of lines.entries()) {
    const { key, rest = "" } = splitKeyLine(line) ?? {};
    if (!key) continue;
    let end = index + 1;
    if (!rest && indented(lines[end])) while (lines[end] === "" || indented(lines[end])) end++;
    const value = rest
      ? unquote(rest)
      : lines
          .slice(index + 1, end)
          .join("\n")
          .trim();
    if (value) values.set(key, value);
  }
  return values;
}

async function parseJson5(text: string | undefined): Promise<unknown> {
  if (!text) return undefined;
  return attempt(JSON, text) ?? attempt((await import("json5")).default, text);
}

function attempt(parser: { parse(text: string): unknown }, text: string): unknown {
  try {
    return parser.parse(text);
  } catch {
    return undefined;
  }
}
