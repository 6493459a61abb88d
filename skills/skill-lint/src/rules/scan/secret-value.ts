/** What follows a credential's name on a line. */
export interface Value {
  text: string;
  quoted: boolean;
}

export const MIN_SECRET_CHARS = 16;

const PLACEHOLDER =
  /[${}]|^\s*secretref:|process\.env\.|os\.environ[.[]|getenv\s*\(|change-?me|dummy|example|placeholder|redacted|replace|sample|your|test-token|(?:token|secret|api-key)-here/i;

const FILLER_NOUNS = ["api", "password", "secret", "token"];

const FILLER_WORDS = new Set([
  ...FILLER_NOUNS,
  ..."guid inline legacy level my new old ops react recreated regression resolved socket stale super top".split(" "),
]);

/** How well-known keys begin. ClawHub takes these for real even in a placeholder or a test. */
export function hasKeyPrefix(value: string): boolean {
  return /^(?:[aps]k[-_]|gh[opsu]_|xox[abprs]-|ya29\.|eyJ)/.test(value);
}

export function isSecret({ text, quoted }: Value, inCode: boolean): boolean {
  if (text.length < MIN_SECRET_CHARS) return false;
  if (hasKeyPrefix(text)) return true;
  if (PLACEHOLDER.test(text) || /^(?:x+|_+|-+|\*+)$/i.test(text)) return false;
  if (!quoted && /^(?:process\.env|os\.environ|(?:os\.)?getenv)\b/.test(text)) return false;
  if (!quoted && inCode && /^[A-Za-z_]\w*(?:$|\??\.|\()/.test(text)) return false;
  return /[a-z]|\d{16}/i.test(text);
}

/** Values such as "my-super-secret-token", which ClawHub forgives in tests. */
export function isTestFiller(value: string): boolean {
  const parts = value.split(/[-_:/&=]/).filter(Boolean);
  return (
    parts.length > 1 &&
    parts.every((part) => FILLER_WORDS.has(part)) &&
    parts.some((part) => FILLER_NOUNS.includes(part))
  );
}
