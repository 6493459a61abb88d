import type { SkillFile, YamlFault } from "@clawkit/skill-format";
import type { DocumentRule, Hit, Repair } from "../rule.ts";
import { type Entry, entriesOf, quoteValue, textAt } from "./entry.ts";

export const invalidYaml: DocumentRule = {
  id: "frontmatter.invalid_yaml",
  severity: "critical",
  outcome: "not_loaded",
  summary: "The frontmatter is not valid YAML.",
  details:
    "OpenClaw skips the whole skill, with a warning in its log. ClawHub publishes it with all of the frontmatter dropped. The usual causes are JSON metadata that starts in column 1, an unclosed brace, a repeated key, tabs, and an unquoted colon outside the description.",
  fix: "Correct the YAML on that line.",
  fixable: true,
  check(file) {
    const { fault } = file.openclaw.yaml;
    if (!fault || fault.code === "TOO_LARGE" || isBlank(file)) return [];
    const { cause, ...hit } = diagnose(file, fault);
    return [{ ...hit, cause: `${cause} All of the frontmatter is dropped.` }];
  },
};

export const forgivenYaml: DocumentRule = {
  id: "frontmatter.unquoted_text",
  severity: "warn",
  outcome: "misread_by_registry",
  registryOnly: true,
  summary: "The text needs quotes. OpenClaw forgives that, but ClawHub drops all of the frontmatter.",
  details:
    "A description with a colon and a space, or that starts with a YAML sign, is not valid YAML. OpenClaw takes the line as text. ClawHub loses the summary and every declared variable, which can set off its credential rules.",
  fix: "Put the text in double quotes.",
  fixable: true,
  check(file) {
    const fault = typeof file.frontmatter === "string" ? undefined : file.frontmatter.yaml.fault;
    if (!fault || file.openclaw.yaml.fault) return [];
    const entry = entryAt(file, fault.line);
    const sign = entry?.rest.includes(": ") ? "an unquoted colon" : "a character that YAML reserves";
    return [
      {
        line: fault.line,
        text: textAt(file, fault.line),
        cause: `The ${entry?.key ?? "text"} has ${sign}. OpenClaw loads it all the same, but ClawHub drops all of the frontmatter.`,
        repair: entry?.more.length === 0 ? quoteIfClear(entry, entry.rest) : undefined,
      },
    ];
  },
};

export const tooLong: DocumentRule = {
  id: "lint.frontmatter_too_long",
  severity: "critical",
  outcome: "unchecked",
  summary: "The frontmatter is over 65,536 characters or 2,000 lines long, which the linter refuses to parse.",
  details: "YAML of that size can take minutes to parse. The static rules run as if there were no frontmatter.",
  fix: "Move the data into a file of its own.",
  check: ({ openclaw }) => (openclaw.yaml.fault?.code === "TOO_LARGE" ? [{ line: 2 }] : []),
};

export function isBlank({ frontmatter }: SkillFile): boolean {
  return typeof frontmatter === "object" && frontmatter.block.trim() === "";
}

function entryAt(file: SkillFile, line: number): Entry | undefined {
  return entriesOf(file).findLast((entry) => entry.line <= line);
}

/** The parser reports where it gave up, in its own terms. This finds what the author did. */
function diagnose(file: SkillFile, fault: YamlFault): Omit<Hit, "file"> {
  const at = (line: number) => ({ line, text: textAt(file, line) });
  const entry = entryAt(file, fault.line);

  if (fault.code === "DUPLICATE_KEY") {
    return { ...at(fault.line), cause: "A key appears twice.", fix: "Keep one of the two." };
  }
  if (/closing .?quote/.test(fault.message)) {
    const opened = entriesOf(file).findLast(({ line, rest }) => line <= fault.line && /^("[^"]*|'[^']*)$/.test(rest));
    return {
      ...at(opened?.line ?? fault.line),
      cause: "A quotation mark is never closed.",
      fix: "Close it, and indent any further lines of the text.",
    };
  }
  if (fault.code === "TAB_AS_INDENT") {
    return { ...at(fault.line), cause: "A tab is used for indentation.", fix: "Indent with spaces." };
  }
  if (fault.code === "BAD_ALIAS" && /excessive|circular/i.test(fault.message)) {
    return {
      ...at(fault.line),
      cause: "YAML aliases expand too far, or refer to themselves.",
      fix: "Write the values out.",
    };
  }
  const flush = entry?.more.findIndex((text) => /^[{["\]}]/.test(text)) ?? -1;
  const unclosed = entriesOf(file).find((candidate) => candidate.line <= fault.line && hasUnclosedBracket(candidate));
  if (unclosed) {
    return {
      ...at(unclosed.line),
      cause: `A bracket in ${unclosed.key} is never closed.`,
      fix: "Close every { and [.",
    };
  }
  if (entry && flush >= 0 && /^[{[]/.test(valueText(entry))) {
    const line = entry.line + flush + 1;
    const indented = [entry.rest, ...entry.more].filter(Boolean).map((text) => `  ${text}`);
    return {
      ...at(line),
      cause: `The value of ${entry.key} has \`${entry.more[flush]?.[0]}\` in column 1, where YAML expects the next key.`,
      fix: "Indent every line of the value by two spaces.",
      repair: { line: entry.line, remove: 1 + entry.more.length, insert: [`${entry.key}:`, ...indented] },
    };
  }
  const stray = entry?.more.findIndex((text) => /^ +[\w-]+: /.test(text)) ?? -1;
  if (entry && stray >= 0 && /^[^{[>|&!#]/.test(entry.rest) && !entry.rest.includes(": ")) {
    return {
      ...at(entry.line + stray + 1),
      cause: `This line reads as a key, but is indented below the text of ${entry.key}.`,
      fix: "Remove the indentation. If the line belongs to the text, put all of that in double quotes.",
    };
  }
  if (entry && needsQuotes(entry)) {
    const text = [entry.rest, ...entry.more].map((part) => part.trim()).join(" ");
    // Further lines that look like keys or list items may have been meant as such.
    const prose = !entry.more.some((part) => !/^\s+\S/.test(part) || /^\s*(- |[\w-]+:(\s|$))/.test(part));
    return {
      ...at(entry.line),
      cause: `The value of ${entry.key} has an unquoted colon, or a character that YAML reserves.`,
      fix: entry.rest.startsWith("[")
        ? "Correct the list, or put text in double quotes."
        : "Put the text in double quotes.",
      repair: prose ? quoteIfClear(entry, text) : undefined,
    };
  }
  return { ...at(fault.line), cause: `The frontmatter is not valid YAML: ${fault.message.replace(/\.$/, "")}.` };
}

const TEXT_KEYS = ["description", "summary", "argument-hint"];

/** Quotes a value, unless part of it may have been meant as a comment, a list, quoting or a run-on key. */
function quoteIfClear(entry: Entry, text: string): Repair | undefined {
  const unclear =
    /^["'{]|\s#\s|\b(?:metadata|openclaw|requires):/.test(text) ||
    (text.startsWith("[") && !TEXT_KEYS.includes(entry.key));
  return unclear || entry.key === "metadata" ? undefined : quoteValue(entry, text);
}

function valueText({ rest, more }: Entry): string {
  return [rest, ...more].join("\n").trim();
}

function hasUnclosedBracket(entry: Entry): boolean {
  const value = valueText(entry);
  if (!/^[{[]/.test(value) || entry.key === "description") return false;
  const bare = value.replace(/"[^"\n]*"/g, "");
  return bare.split(/[{[]/).length > bare.split(/[}\]]/).length;
}

function needsQuotes({ rest, more }: Entry): boolean {
  return !/^$|^["'{>|#]/.test(rest) && (/^[@`*%[]/.test(rest) || /:(\s|$)/.test([rest, ...more].join("\n")));
}
