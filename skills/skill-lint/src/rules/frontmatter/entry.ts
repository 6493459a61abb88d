import { type SkillFile, splitKeyLine } from "@clawkit/skill-format";
import type { Repair } from "../rule.ts";

/** A top-level key as it is written, which is known even where the YAML does not parse. */
export interface Entry {
  key: string;
  line: number;
  /** The key's line. */
  text: string;
  /** What follows the colon. */
  rest: string;
  /** The lines up to the next key, less any blank lines and comments at their end. */
  more: string[];
}

export function entriesOf({ frontmatter }: SkillFile): Entry[] {
  const entries: Entry[] = [];
  if (typeof frontmatter === "string") return entries;
  for (const [index, text] of frontmatter.block.split("\n").entries()) {
    const split = splitKeyLine(text);
    if (split) entries.push({ key: split.key, rest: split.rest, line: index + 2, text, more: [] });
    else entries.at(-1)?.more.push(text);
  }
  for (const { more } of entries) while (/^(#|\s*$)/.test(more.at(-1) ?? "end")) more.pop();
  return entries;
}

/** Rewrites a key's value as quoted text that says what its lines say. */
export function quoteValue({ key, line, more }: Entry, value: string): Repair {
  return { line, remove: 1 + more.length, insert: [`${key}: ${JSON.stringify(value)}`] };
}

/** The line that holds the value at a path, with its text. */
export function placeOf(file: SkillFile, ...path: (string | number)[]): { line: number; text: string } {
  const line = file.openclaw.yaml.lineOf(...path);
  return { line, text: textAt(file, line) };
}

export function textAt({ text }: SkillFile, line: number): string {
  return text.split("\n", line)[line - 1] ?? "";
}

/** Replaces a word on a line, if it stands there exactly once and so cannot be mistaken. */
export function replaceWord(
  { line, text }: { line: number; text: string },
  word: string,
  replacement: string,
): Repair | undefined {
  const parts = text.split(/([\w-]+)/);
  if (parts.filter((part) => part === word).length !== 1) return undefined;
  return { line, remove: 1, insert: [parts.with(parts.indexOf(word), replacement).join("")] };
}
