export const HIDDEN = "[hidden]";

const NAMED =
  "(?:key|token|secret|pass(?:wd|word)?|pwd|cookie|session|mnemonic|seed|phrase|grant|authorization|bearer|_pat)";
const PREFIXES = String.raw`\b(?:[aps]k[-_]|gh[opsu]_|github_pat_|xox[abprs]-|ya29\.|AKIA|eyJ)`;

/** What leads up to a value: `key = `, `--key `, and the defaults `"KEY", `, `KEY || ` and `KEY:-`. */
const ASSIGNED = String.raw`${NAMED}(?:["'\])]{0,2} {0,8}(?::[-=]?|=>?)|["'],|["'\])]{0,2} (?:\|\||\?\?|or)(?= ["'])) {0,8}`;
const FLAGGED = `-${NAMED} {1,8}`;
const NO_SECRET = String.raw`(?![$<[]|process\.|os\.|bearer |basic )`;

// In each, the first group stays and the rest is hidden.
const SECRETS = [
  new RegExp(String.raw`((?:${ASSIGNED}|${FLAGGED})(["'\x60]))${NO_SECRET}(?:(?!\2).){4,}`, "gi"),
  new RegExp(
    String.raw`(${NAMED} {0,8}(?::-|=|:(?!-)) {0,8}|${FLAGGED}|\b(?:bearer|basic) )${NO_SECRET}[^\s"'\x60,;{}&]{6,}`,
    "gi",
  ),
  /(:\/\/[^\s/:@]{0,100}:)(?!\$)[^\s/]{1,200}(?=@)/g,
  /((?:\s-u ?|--user[= ])["']?[^\s:]{1,100}:|\bmysql\w*\b.{0,200}?\s-p|\bauth=\(["'][^"']{0,100}["'], ?["'])(?!\$)[^\s"']+/g,
  new RegExp(String.raw`(${PREFIXES})[\w.+/=-]{8,}`, "g"),
];

const WORTH_A_LOOK = new RegExp(
  String.raw`[:="'\x60]|\s-|bearer |basic |\d[a-z]|[a-z]\d|\w{24}|-\w+ |${PREFIXES}`,
  "i",
);

/**
 * Hides what looks like a credential in a short quotation from a stranger's file.
 * It goes by shape and errs towards hiding; a secret that the caller knows should be cut out by value first.
 */
export function hideSecrets(text: string): string {
  if (!WORTH_A_LOOK.test(text)) return text;
  const named = SECRETS.reduce((shown, pattern) => shown.replace(pattern, `$1${HIDDEN}`), text);
  return named.replace(/(?<![\w+=-])[\w+=-]{24,}/g, (run) => (looksRandom(run) ? HIDDEN : run));
}

/** Names change between letters and digits, or into runs of capitals, once or twice; generated values do it all the time. */
function looksRandom(run: string): boolean {
  const changes = (pattern: RegExp) => run.match(pattern)?.length ?? 0;
  return changes(/[a-z]\d|\d[a-z]/gi) >= 3 || changes(/[A-Z]{2}[a-z]|[a-z][A-Z]{2}/g) >= 4;
}

const SECRET_ENDING =
  /(?:token|secret|passw(?:or)?d|passphrase|cookie|credential|authorization|mnemonic|seedphrase|(?:api|access|private|secret|signing|stream)key)s?$/;
const SECRET_LAST_WORD = /^(?:keys?|jwt|bearer)$/;
const OPEN_ENDING =
  /(?:public|pub|idempotency|sort|cache)keys?$|(?:^|next|prev)pagetoken$|(?:max|input|output|total|prompt|completion)tokens$/;

/** Whether a field or a variable is named as secrets are, in any case and with any separators. */
export function isSecretName(name: string): boolean {
  const words =
    name
      .replace(/([a-z])([A-Z])/g, "$1 $2")
      .toLowerCase()
      .match(/[a-z]+/g) ?? [];
  const [last = "", whole] = [words.at(-1), words.join("")];
  if (OPEN_ENDING.test(whole)) return false;
  // Alone, these are a verdict and the working folder.
  if (last === "pass" || last === "pwd") return words.length > 1;
  return SECRET_ENDING.test(whole) || SECRET_LAST_WORD.test(last);
}

/**
 * A copy of some JSON without its secrets: whatever text is at or below a secret's name, or one of `alsoNamed`, and any
 * URL with a password. Flags and counts stay. `onHidden` is told of each field that was hidden.
 */
export function hideSecretFields(
  json: unknown,
  alsoNamed: readonly string[] = [],
  onHidden?: (name: string, value: string) => void,
): unknown {
  function copy(value: unknown, name: string, isSecret: boolean): unknown {
    if (Array.isArray(value)) return value.map((each) => copy(each, name, isSecret));
    if (value && typeof value === "object") {
      // Variables are often listed as {name, value}.
      const label = "name" in value && "value" in value && typeof value.name === "string" ? value.name : "";
      const hides = (field: string) =>
        isSecret || alsoNamed.includes(field) || isSecretName(field) || (field === "value" && isSecretName(label));
      return Object.fromEntries(Object.entries(value).map(([field, each]) => [field, copy(each, field, hides(field))]));
    }
    const isHidden =
      typeof value === "string"
        ? value !== "" && (isSecret || /^[a-z][\w+.-]*:\/\/[^\s/:@]*:[^\s/@]+@\S+$/i.test(value))
        : typeof value === "number" && isSecret && /pass|pwd|secret/i.test(name);
    if (isHidden) onHidden?.(name, `${value}`);
    return isHidden ? HIDDEN : value;
  }
  return copy(json, "", false);
}

/** The names of the fields in some JSON that hold secrets. */
export function secretFieldsIn(json: unknown): string[] {
  const names = new Set<string>();
  hideSecretFields(json, [], (name) => names.add(name));
  return [...names];
}
