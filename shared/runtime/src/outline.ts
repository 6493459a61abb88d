import { oneLine } from "./untrusted.ts";

const MAX_LINES = 120;
const MAX_DEPTH = 6;

const isEmpty = (value: unknown) => value === null || value === undefined || value === "";
const isFlat = (value: unknown) => !value || typeof value !== "object";

function linesOf(value: unknown, depth: number): string[] {
  if (isFlat(value)) return [oneLine(`${value}`, 600)];
  if (depth > MAX_DEPTH) return ["…"];
  if (Array.isArray(value)) {
    if (value.every(isFlat)) return [value.length > 0 ? oneLine(value.join(", "), 600) : "none"];
    return value
      .slice(0, MAX_LINES)
      .flatMap((each) => linesOf(each, depth + 1).map((line, index) => (index ? "  " : "- ") + line));
  }
  return Object.entries(value as object).flatMap(([key, each]) => {
    if (isEmpty(each)) return [];
    const [name, lines] = [oneLine(key, 60), linesOf(each, depth + 1)];
    const fitsOnLine = isFlat(each) || (Array.isArray(each) && each.every(isFlat));
    return fitsOnLine ? [`${name}: ${lines[0]}`] : [`${name}:`, ...lines.map((line) => `  ${line}`)];
  });
}

/** A service's reply as short text, with each line marked as another's words. */
export function outline(value: unknown): string {
  const lines = linesOf(value, 0);
  const cut = lines.length > MAX_LINES ? ["The rest is left out. --json has it all."] : [];
  return [...lines.slice(0, MAX_LINES).map((line) => `> ${line}`), ...cut].join("\n");
}
