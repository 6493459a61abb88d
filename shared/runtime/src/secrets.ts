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
