import picomatch from "picomatch/posix.js";

export const isGlob = (text: string) => /[*?]|\[.+\]|\{.*,.*\}/s.test(text);

/** A test for one name. Only `*`, `?`, `[…]` and `{…,…}` are special, and accents match in either form. */
export function matcherOf(glob: string, options: { dot: boolean; nocase: boolean }): (name: string) => boolean {
  const plain = glob.normalize().replace(/(?<!\\)[()|+@"$]/g, "\\$&");
  const pattern = picomatch.makeRe(plain, {
    dot: options.dot,
    flags: options.nocase ? "is" : "s",
    nonegate: true,
    noextglob: true,
    posix: true,
    fastpaths: false,
  });
  return /[^ -~]|[?[]/.test(glob) ? (name) => pattern.test(name.normalize()) : (name) => pattern.test(name);
}

const MAX_ALTERNATIVES = 256;

/** A glob without its braces, which may hold slashes. Too many are left to the matcher. */
export function alternativesOf(glob: string): string[] {
  const all = [glob];
  for (let index = 0; index < all.length && all.length < MAX_ALTERNATIVES; ) {
    const [, before, inside, after] = /^(.*?)(?<!\\)\{([^{}]*,[^{}]*)\}(.*)$/s.exec(all[index] ?? "") ?? [];
    if (inside) all.splice(index, 1, ...inside.split(",").map((choice) => `${before}${choice}${after}`));
    else index++;
  }
  return all;
}
