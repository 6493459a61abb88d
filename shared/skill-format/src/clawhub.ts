import type { Fenced } from "./fence.ts";
import { type Fields, fieldsOf, isFields, itemsOf, textOf } from "./values.ts";
import type { Yaml } from "./yaml.ts";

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
  const fields = fieldsOf(prune(frontmatter.yaml.value));
  const metadata = typeof fields.metadata === "string" ? parseLenientJson(fields.metadata) : fields.metadata;
  const key = BLOCK_KEYS.find((name) => isFields(fieldsOf(metadata)[name]));
  const blockPath = key ? ["metadata", key] : isFields(fields.clawdis) ? ["clawdis"] : undefined;
  const summary = textOf(fieldsOf(metadata).description) ?? textOf(fields.description);
  return { parsed: true, fields, body: frontmatter.body, metadata, blockPath, summary };
}

/** Every place where the registry's scan accepts a declaration. */
export function declarationSites({ fields, metadata }: Pick<ClawHubView, "fields" | "metadata">): Fields[] {
  return [fields, fieldsOf(metadata)].flatMap((root) => [root, ...BLOCK_KEYS.map((key) => fieldsOf(root[key]))]);
}

/** The variables that the registry's scan counts as declared, in capitals. */
export function declaredVariables(view: Pick<ClawHubView, "fields" | "metadata">): Set<string> {
  const entries = declarationSites(view).flatMap(({ primaryEnv, envVars, env, requires }) => [
    textOf(primaryEnv),
    ...[envVars, env, fieldsOf(requires).env].flatMap(itemsOf),
  ]);
  return new Set(entries.flatMap((entry) => textOf(isFields(entry) ? entry.name : entry)?.toUpperCase() ?? []));
}

export function isKeptKey(key: string): boolean {
  return key !== "" && !/[^\w-]/.test(key);
}

/** Drops what the registry does not store: odd keys, blank strings and numbers that JSON lacks. */
function prune(value: unknown): unknown {
  if (typeof value === "string") return value.trimEnd() || undefined;
  if (typeof value === "number") return Number.isFinite(value) ? value : undefined;
  if (Array.isArray(value)) return value.map((item) => prune(item) ?? null);
  if (!isFields(value)) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, isKeptKey(key) ? prune(item) : undefined]);
  return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
}

function parseLenientJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/,(?=\s*[\]}])/g, ""));
  } catch {
    return undefined;
  }
}
