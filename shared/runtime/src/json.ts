// What `JSON.parse` loses without a word.
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"(?:\s*:)?|-?\d[\d.eE+-]*|[{}]/g;

const digitsOf = (number: string) => number.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "");

/** As `JSON.parse`, except that a whole number too large to hold, such as a long id, becomes a string of its digits. */
export function parseKeepingDigits(text: string): unknown {
  const value = JSON.parse(text);
  if (!/\d{16}/.test(text)) return value;
  const isTooLarge = (token: string) => /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token));
  return JSON.parse(text.replace(TOKEN, (token) => (isTooLarge(token) ? `"${token}"` : token)));
}

/** Why two readers of some valid JSON could see different values in it, if they could. */
export function ambiguityIn(text: string): string | undefined {
  const objects: Set<string>[] = [];
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === "{") objects.push(new Set());
    else if (token === "}") objects.pop();
    else if (token.endsWith(":")) {
      const key = JSON.parse(token.slice(0, -1));
      if (objects.at(-1)?.has(key)) return "an object in it has the same key twice";
      objects.at(-1)?.add(key);
    } else if (!token.startsWith('"') && digitsOf(token) !== digitsOf(`${Number(token)}`))
      return "it has a number with more digits than JSON keeps";
  }
  return undefined;
}
