import { oneLine } from "./untrusted.ts";

const MAX_DEPTH = 6;

const isEmpty = (value: unknown) => value === null || value === undefined || value === "";
const isFlat = (value: unknown) => !value || typeof value !== "object";

function linesOf(value: unknown, depth: number, width: number): string[] {
  if (isFlat(value)) return [oneLine(`${value}`, width)];
  if (depth > MAX_DEPTH) return [oneLine(JSON.stringify(value), width)];
  if (Array.isArray(value)) {
    if (value.length === 0 && depth === 0) return [];
    if (value.every(isFlat)) return [value.length > 0 ? oneLine(value.join(", "), width) : "none"];
    return value.flatMap((each) => linesOf(each, depth + 1, width).map((line, index) => (index ? "  " : "- ") + line));
  }
  return Object.entries(value as object).flatMap(([key, each]) => {
    if (isEmpty(each)) return [];
    const [name, lines] = [oneLine(key, 60), linesOf(each, depth + 1, width)];
    const fitsOnLine = isFlat(each) || (Array.isArray(each) && each.every(isFlat));
    return fitsOnLine ? [`${name}: ${lines[0]}`] : [`${name}:`, ...lines.map((line) => `  ${line}`)];
  });
}

/** A service's reply as short text, with each line marked as another's words. A greater `width` also allows more lines. */
export function outline(value: unknown, width = 600): string {
  const lines = linesOf(value, 0, width);
  const most = Math.ceil(width / 5);
  const cut = lines.length > most ? ["The rest is left out. --json has it all."] : [];
  return [...lines.slice(0, most).map((line) => `> ${line}`), ...cut].join("\n");
}
