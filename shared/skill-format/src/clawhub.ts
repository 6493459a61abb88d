import type { Fenced } from "./fence.ts";
import { type Fields, fieldsOf, isFields, itemsOf, textOf } from "./values.ts";
import type { Yaml } from "./yaml-result.ts";

/** Frontmatter as the ClawHub registry reads it. It reports no fault: it just finds no frontmatter. */
export interface ClawHubView {
  /** Whether the registry found frontmatter. If not, the whole file is the body. */
  parsed: boolean;
  fields: Fields;
  body: string;
  metadata?: unknown;
  /** Where the registry finds the skill's requirements, as a path of keys. */
  blockPath?: string[];
  summary?: string;
}

const BLOCK_KEYS = ["clawdbot", "clawdis", "openclaw"];

export function readAsClawHub(text: string, frontmatter?: Fenced & { yaml: Yaml }): ClawHubView {
  if (!frontmatter || frontmatter.yaml.fault || frontmatter.fences.some((fence) => /[^- \t]/.test(fence))) {
    return { parsed: false, fields: {}, body: text };
  }
  const fields = fieldsOf(prune(frontmatter.yaml.value, true));
  const metadata = typeof fields.metadata === "string" ? parseLenientJson(fields.metadata) : fields.metadata;
  const key = BLOCK_KEYS.find((name) => isFields(fieldsOf(metadata)[name]));
  const blockPath = key ? ["metadata", key] : isFields(fields.clawdis) ? ["clawdis"] : undefined;
  const summary = textOf(fieldsOf(metadata).description) ?? textOf(fields.description);
  return { parsed: true, fields, body: frontmatter.body, metadata, blockPath, summary };
}

/** Every place where the registry's scan accepts a declaration. */
export function declarationSites({ fields, metadata }: Pick<ClawHubView, "fields" | "metadata">): Fields[] {
  const sites: Fields[] = [];
  for (const root of [fields, fieldsOf(metadata)])
    sites.push(root, ...BLOCK_KEYS.map((key) => root[key]).filter(isFields));
  return sites;
}

/** The variables that the registry's scan counts as declared in those places, in capitals. */
export function declaredVariables(sites: Fields[]): Set<string> {
  const names = new Set<string>();
  for (const { primaryEnv, envVars, env, requires } of sites) {
    for (const entry of [
      textOf(primaryEnv),
      ...itemsOf(envVars),
      ...itemsOf(env),
      ...itemsOf(fieldsOf(requires).env),
    ]) {
      const name = textOf(isFields(entry) ? entry.name : entry);
      if (name) names.add(name.toUpperCase());
    }
  }
  return names;
}

export function isKeptKey(key: string): boolean {
  return key !== "" && !/[^\w-]/.test(key);
}

/** Drops what the registry does not store: odd top-level keys, blank strings and numbers that JSON lacks. */
function prune(value: unknown, top = false): unknown {
  if (typeof value === "string") return value.trimEnd() || undefined;
  if (typeof value === "number") return Number.isFinite(value) ? value : undefined;
  if (Array.isArray(value)) return value.map((item) => prune(item) ?? null);
  if (!isFields(value)) return value;
  const kept: Fields = {};
  for (const key of Object.keys(value)) {
    const item = key === "__proto__" || (top && !isKeptKey(key)) ? undefined : prune(value[key]);
    if (item !== undefined) kept[key] = item;
  }
  return kept;
}

function parseLenientJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/,(?=\s*[\]}])/g, ""));
  } catch {
    return undefined;
  }
}
