import { oneLine, usageError } from "@clawkit/runtime";

/** A path on one line. One that could be misread is quoted, with its odd characters escaped. */
export function show(path: string, { home }: { home: string }): string {
  const short = path.startsWith(`${home}/`) ? `~${path.slice(home.length)}` : path;
  return oneLine(short, Number.POSITIVE_INFINITY) === short && short.trim() === short ? short : JSON.stringify(short);
}

const UNITS = ["B", "KB", "MB", "GB", "TB"];

/** In steps of 1,024, as the limit for `--force` is. */
export function size(bytes: number): string {
  const power = Math.min(UNITS.length - 1, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  const amount = bytes / 1024 ** power;
  return `${amount.toFixed(power > 0 && amount < 10 ? 1 : 0)} ${UNITS[power]}`;
}

/** In the machine's own time zone, to the minute. */
export function when(time: string): string {
  const date = new Date(time);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16).replace("T", " ");
}

const HOURS: Record<string, number> = { h: 1, d: 24, w: 7 * 24, y: 365 * 24 };

/** The moment that lies an age such as `30d` in the past. */
export function cutoffOf(age: string): number {
  const [, amount, unit = "d"] =
    /^(\d{1,6}) ?(?:(h)(?:ours?)?|(?:d(?:ays?)?))?$/.exec(age) ?? /^(\d{1,6}) ?(w|y)(?:eeks?|ears?)?$/.exec(age) ?? [];
  if (amount) return Date.now() - Number(amount) * (HOURS[unit] ?? 0) * 3_600_000;
  throw usageError(
    "usage",
    `--older-than needs an age, not "${age}".`,
    "Write it as 12h, 30d, 2w or 1y. There is no m, which could be minutes or months.",
  );
}
