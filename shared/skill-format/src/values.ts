export type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The mapping at `value`, or an empty one. */
export function fieldsOf(value: unknown): Fields {
  return isFields(value) ? value : {};
}

export function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** A string with something in it, trimmed. */
export function textOf(value: unknown): string | undefined {
  return (typeof value === "string" && value.trim()) || undefined;
}

/** A list as both hosts read one: an array, or a string with commas. */
export function listOf(value: unknown): string[] {
  if (value === undefined) return [];
  const items = typeof value === "string" ? value.split(",") : itemsOf(value);
  return items.map((item) => (isFields(item) ? "[object Object]" : String(item).trim())).filter(Boolean);
}
