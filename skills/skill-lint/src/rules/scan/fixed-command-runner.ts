// ClawHub forgives one helper by name: it may spawn its `argv` parameter, if every caller passes a fixed command.

import { endOf, has, matchesOf } from "@clawkit/scanning";
import type { Bundle, TextFile } from "../../target/bundle.ts";
import { once } from "../../target/once.ts";
import { callText, isShell } from "./call-text.ts";
import { isTestPath } from "./terms.ts";

const RUNNER = "runFixedCommandWithTimeout";
const DEFINITION = new RegExp(String.raw`\bfunction\s+${RUNNER}\s*\(`);
const CALL = new RegExp(String.raw`\b${RUNNER}(?<!function\s{1,20}${RUNNER})\s*\(`);
const RE_EXPORT = [
  /\bexport\s*\{/,
  [{ stop: /\}/ }, new RegExp(String.raw`\b${RUNNER}\b`)],
  [{ stop: /\}/ }, /\}\s*from\b/],
] as const;
const LITERAL = /"[^"]*"|'[^']*'/g;
const DESTRUCTURED = /\bconst\s*\[\s*command\s*,\s*\.\.\.args\s*\]\s*=\s*params\.argv\b/;
const MUTATED =
  /\b(?:args|command|params\.argv)\s*(?:\[[^\]]{0,80}\]\s*)?\+?=(?![=>])|\b(?:args|params\.argv)\.(?:copyWithin|fill|pop|push|reverse|shift|sort|splice|unshift)\s*\(/;

/** Returns a test for whether a call, given by its arguments and its offset in the file, is that helper's. */
export function isFixedCommandRunner(file: TextFile, bundle: Bundle): (call: string, offset: number) => boolean {
  const body = runnerBody(file.text);
  if (!body || !DESTRUCTURED.test(body.text) || !hasFixedCallers(bundle)) return () => false;
  const end = body.start + (MUTATED.exec(body.text)?.index ?? body.text.length);
  return (call, offset) => offset > body.start && offset < end && /^\s*command\s*,\s*args\s*,/.test(call);
}

function runnerBody(text: string): { start: number; text: string } | undefined {
  const definition = DEFINITION.exec(text);
  if (!definition) return undefined;
  const parameters = callText(text)(endOf(definition));
  const start = text.indexOf("{", endOf(definition) + parameters.length) + 1;
  return start > 0 ? { start, text: callText(text, "{}")(start) } : undefined;
}

const hasFixedCallers = once(({ texts }: Bundle): boolean => {
  const files = texts.filter((file) => file.class === "code" && !isTestPath(file.path) && file.text.includes(RUNNER));
  if (files.some(({ text }) => has(text, RE_EXPORT))) return false;
  const calls = files.flatMap(({ text }) => {
    const read = callText(text);
    return Array.from(matchesOf(text, CALL), (call) => read(endOf(call)));
  });
  return calls.length > 0 && calls.every(passesFixedCommand);
});

/** Every element of `argv` is a quoted literal, though the program may also be Node itself. */
function passesFixedCommand(call: string): boolean {
  const argv = /\bargv\s*:\s*\[([^\]]{1,2000})\]/.exec(call)?.[1]?.replace(/^\s*process\.execPath\b/, '"node"') ?? "";
  const literals = argv.match(LITERAL) ?? [];
  return literals[0] !== undefined && !isShell(literals[0].slice(1, -1)) && /^[\s,]*$/.test(argv.replace(LITERAL, ""));
}
