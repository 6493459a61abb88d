// ClawHub forgives one helper by name: it may spawn its `argv` parameter, if every caller passes a fixed command.
import type { Bundle, TextFile } from "../../target/bundle.ts";
import { endOf, has, matchesOf } from "../../text/search.ts";
import { callText, isShell } from "./call-text.ts";
import { isTestPath } from "./terms.ts";

const RUNNER = "runFixedCommandWithTimeout";
const DEFINITION = new RegExp(String.raw`\bfunction\s+${RUNNER}\s*\(`);
const CALL = new RegExp(String.raw`\b${RUNNER}(?<!function\s{1,20}${RUNNER})\s*\(`);
const RE_EXPORT = [/\bexport\s*\{/, [{ stop: /\}/ }, new RegExp(String.raw`\b${RUNNER}\b`)]] as const;
const DESTRUCTURED = /\bconst\s*\[\s*command\s*,\s*\.\.\.args\s*\]\s*=\s*params\.argv\b/;
const MUTATED =
  /\b(?:args|command|params\.argv)\s*(?:\[[^\]]{0,80}\]\s*)?\+?=(?![=>])|\b(?:args|params\.argv)\.(?:copyWithin|fill|pop|push|reverse|shift|sort|splice|unshift)\s*\(/;

/** Returns a test for whether a call, given by its arguments and its offset in the file, is that helper's. */
export function isFixedCommandRunner(file: TextFile, bundle: Bundle): (call: string, offset: number) => boolean {
  const body = runnerBody(file.text);
  const forgiven =
    body &&
    DESTRUCTURED.test(body.text) &&
    !MUTATED.test(body.text) &&
    /timeout/i.test(body.text) &&
    hasFixedCallers(bundle);
  if (!forgiven) return () => false;
  return (call, offset) =>
    offset > body.start && offset < body.start + body.text.length && /^\s*command\s*,\s*args\b/.test(call);
}

function runnerBody(text: string): { start: number; text: string } | undefined {
  const definition = DEFINITION.exec(text);
  if (!definition) return undefined;
  const parameters = callText(text)(endOf(definition));
  const start = text.indexOf("{", endOf(definition) + parameters.length) + 1;
  return start > 0 ? { start, text: callText(text, "{}")(start) } : undefined;
}

const verdicts = new WeakMap<Bundle, boolean>();

function hasFixedCallers(bundle: Bundle): boolean {
  const verdict = verdicts.get(bundle) ?? judgeCallers(bundle);
  verdicts.set(bundle, verdict);
  return verdict;
}

function judgeCallers({ texts }: Bundle): boolean {
  const files = texts.filter((file) => file.class === "code" && !isTestPath(file.path) && file.text.includes(RUNNER));
  if (files.some(({ text }) => has(text, RE_EXPORT))) return false;
  const programs = files.flatMap(({ text }) => {
    const read = callText(text);
    return Array.from(
      matchesOf(text, CALL),
      (call) => /\bargv\s*:\s*\[\s*["']([^"']+)["']\s*[,\]]/.exec(read(endOf(call)))?.[1],
    );
  });
  return programs.length > 0 && programs.every((program) => program !== undefined && !isShell(program));
}
