// Which task an owner means by "#21", an id, or part of a title.
export interface Candidate {
  id: string;
  title: string;
}

/** An id wins over a whole title, and that over a part. A number matches only a whole number. */
export function matching<Each extends Candidate>(reference: string, candidates: readonly Each[]): Each[] {
  const wanted = reference.trim().toLowerCase();
  const [, digits] = /^#?(\d{1,7})$/.exec(wanted) ?? [];
  const numbersIn = (title: string, pattern: RegExp) =>
    [...title.matchAll(pattern)].map(([, number]) => Number(number));
  const tests: ((id: string, title: string) => boolean)[] = digits
    ? [
        (_, title) => numbersIn(title, /#(\d+)(?![\p{L}\d]|[.,]\d)/gu).includes(Number(digits)),
        (_, title) =>
          !title.includes("#") &&
          numbersIn(title, /(?<![\p{L}\d.,$])(\d+)(?![\p{L}\d]|[.,]\d)/gu).includes(Number(digits)),
      ]
    : [
        (id) => id === wanted,
        (id) => wanted.length >= 8 && id.startsWith(wanted),
        (_, title) => title === wanted,
        (_, title) =>
          !!wanted &&
          title
            .split(wanted)
            .slice(1)
            .some((rest) => !(/\d$/.test(wanted) && /^\d/.test(rest))),
      ];
  for (const test of tests) {
    const found = candidates.filter(({ id, title }) => test(id.toLowerCase(), title.toLowerCase()));
    if (found.length > 0) return found;
  }
  return [];
}
