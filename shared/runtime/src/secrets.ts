export const HIDDEN = "[hidden]";

const NAMED = /(?:key|token|secret|passw(?:or)?d|passphrase|mnemonic|seed|phrase|grant|authorization|bearer|_pat)/
  .source;
const PREFIXES = /\b(?:[aps]k[-_]|gh[opsu]_|github_pat_|xox[abprs]-|ya29\.|AKIA|eyJ)/.source;
const ASSIGNED = String.raw`${NAMED}["'\]]?[ \t]{0,8}(?:[:=]|=>|:=)[ \t]{0,8}`;

// In each, the first group stays and the rest is hidden. Values that name a variable are no secret.
const SECRETS = [
  new RegExp(String.raw`((?:${ASSIGNED}|-${NAMED}[ \t]{1,8})(["'\x60]))(?![$<])(?:(?!\2).){6,}`, "gi"),
  new RegExp(
    String.raw`(${ASSIGNED}|-${NAMED}[ \t]{1,8}|\b(?:bearer|basic) )(?![$<[]|process\.|os\.)[^\s"'\x60,;)&]{8,}`,
    "gi",
  ),
  /(:\/\/[^\s/:@]{0,100}:)(?!\$)[^\s/@]{1,200}(?=@)/g,
  new RegExp(String.raw`(${PREFIXES})[\w.+/=-]{8,}`, "g"),
];

const WORTH_A_LOOK = new RegExp(String.raw`${NAMED}|basic |@|\d[a-z]|${PREFIXES}`, "i");

/**
 * Hides what looks like a credential in a short quotation from a stranger's file.
 * It goes by shape and errs towards hiding; a secret that the caller knows should be cut out by value first.
 */
export function hideSecrets(text: string): string {
  if (!WORTH_A_LOOK.test(text)) return text;
  const named = SECRETS.reduce((shown, pattern) => shown.replace(pattern, `$1${HIDDEN}`), text);
  return named.replace(/(?<![\w+=-])[\w+=-]{24,}/g, (run) => (looksRandom(run) ? HIDDEN : run));
}

/** Names change between letters and digits once or twice; generated values do it all the time. */
function looksRandom(run: string): boolean {
  return (run.match(/[a-z]\d|\d[a-z]/gi)?.length ?? 0) >= 3;
}
