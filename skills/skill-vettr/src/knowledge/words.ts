/** A set, written with blanks between its members. */
export function words(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

const FILLER = words(`api key keys token secret password pass pwd auth access client app private public skill skills
  cli tool tools agent bot the for and com www get install url user admin account service personal bearer session
  refresh your new dev test prod main mcp sdk web`);

/** The words of a name that could tell one service from another. */
export function tellingWords(name: string): string[] {
  return (name.toLowerCase().match(/[a-z\d]{2,}/g) ?? []).filter((word) => !FILLER.has(word));
}

/** Whether two names, such as a variable's and a domain's, seem to speak of the same thing. */
export function akin(first: string, second: string): boolean {
  const [left, right] = [tellingWords(first), tellingWords(second)];
  const within = (parts: string[], whole: string[]) =>
    parts.some((part) => (part.length > 2 ? whole.join("").includes(part) : whole.includes(part)));
  return within(left, right) || within(right, left);
}
