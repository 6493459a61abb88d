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
