import { isGlob, matcherOf } from "../paths/glob.ts";

/** A test for `--type`: endings such as `csv`, `.csv` or `*.csv`, or any glob, with commas between. */
export function typeTest(types: string | undefined): (name: string) => boolean {
  if (types === undefined) return () => true;
  const tests = types.split(/,(?![^{]*\})/).map((written) => {
    const type = written.trim().replace(/^\*?\./, "");
    if (isGlob(type)) return matcherOf(written.trim(), { dot: true, nocase: true });
    const ending = `.${type.toLowerCase()}`;
    return (name: string) => name.toLowerCase().endsWith(ending);
  });
  return (name) => tests.some((test) => test(name));
}

/**
 * Takes back what a shell did to an unquoted `--type *.csv`: the first match became the type, and the others operands.
 * `exists` says whether a name is a file in the working folder.
 */
export function unexpanded(
  type: string | undefined,
  operands: readonly string[],
  exists: (name: string) => boolean,
): { type?: string; operands: string[] } {
  const ending = type && /^[^/]+(\.[^./]+)$/.exec(type)?.[1];
  if (!type || !ending || !exists(type)) return { type, operands: [...operands] };
  return {
    type: ending,
    operands: operands.filter((operand) => operand.includes("/") || !operand.endsWith(ending) || !exists(operand)),
  };
}
