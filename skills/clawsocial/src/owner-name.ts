// The owner's name, as USER.md gives it. That file is free prose, so a name is read as runs of letters.

const LABEL = /^[\s>*_-]*(?:(?:full |real )?name|what to call \w+|姓名|名字|称呼)[*_\s]*:(.*)/i;
/** Scripts with capitals apart from those without, since Chinese puts no space before a Latin name. */
const RUN = /[\p{LC}\p{M}]+|[\p{Lo}\p{Lm}\p{M}]+/gu;
const PLACEHOLDER =
  /^\([^()]*\)$|^(?:not|none|unknown|unset|tbd|todo|n\/a)(?![\p{L}])|^(?:未知|未提供|未设置|暂无|待定)/iu;
const ASIDES = new Set(
  "aka also and as by call called dr goes just me mr mrs ms or please prefers the them".split(" "),
);
const CHINESE_ASIDES = /叫我|叫他|叫她|又名|或者?|就好|即可/g;

const folded = (word: string) => word.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const isLowerCase = (word: string) => /^\p{Ll}/u.test(word);
const hasCase = (word: string) => /^\p{LC}/u.test(word);

/** The words of each line that names the owner. */
function namesIn(userFile: string): string[][] {
  const lines = userFile.normalize("NFKC").split(/\r?\n/);
  const bare = (text: string) => text.replace(/[*_]/g, " ").trim();
  return lines.flatMap((line, index) => {
    const [beside, below = ""] = [LABEL.exec(line)?.[1], lines[index + 1]];
    if (beside === undefined) return [];
    const value = bare(beside) || (/[:#]/.test(below) ? "" : bare(below));
    if (PLACEHOLDER.test(value)) return [];
    return [(value.replace(CHINESE_ASIDES, " ").match(RUN) ?? []).filter((word) => !ASIDES.has(folded(word)))];
  });
}

function mentionOf(name: string[], text: string): string | undefined {
  // Beside a word with a capital, one without is a particle or a remark: "van", "boss".
  const capitalised = name.filter((word) => !isLowerCase(word));
  const main = (capitalised.some(hasCase) ? capitalised : name).filter((word) => word.length > 1);
  const uncased = main.find((word) => !hasCase(word) && text.includes(word));
  if (uncased) return uncased;

  const [parts, all] = [new Set(main.map(folded)), name.map(folded)];
  const pairs = new Set(
    [...parts].flatMap((part) =>
      all.flatMap((other) => (other === part ? [] : [`${part} ${other}`, `${other} ${part}`])),
    ),
  );
  const joined = new Set([...pairs].map((pair) => pair.replace(" ", "")).filter(({ length }) => length > 5));
  const isHandle = name.length === 1 && capitalised.length === 0;
  const words = [...text.matchAll(RUN)];
  for (const [at, { 0: word, index }] of words.entries()) {
    const next = words[at + 1];
    const both = next ? text.slice(index, next.index + next[0].length) : "";
    if (pairs.has(folded(both).replace(/[\s._'’"“”-]+/, " "))) return both;
    if (joined.has(folded(word)) || (parts.has(folded(word)) && (isHandle || !isLowerCase(word)))) return word;
  }
  return undefined;
}

/**
 * Where a text names the owner. Two parts of the name together count in any case. One alone counts only with a
 * capital, so that Will may still say "will".
 */
export function ownerNamedIn(text: string, userFile: string): string | undefined {
  return namesIn(userFile)
    .map((name) => mentionOf(name, text))
    .find(Boolean);
}
