import type { Clues } from "@clawkit/scanning";
import { type Address, addressOf, urlsIn } from "../../knowledge/hosts.ts";
import type { Subject, TextFile } from "../../scan/subject.ts";
import type { Rule, Verdict } from "../rule.ts";

/** The text around a match, on one line and without Markdown's emphasis, so that wrapping and styling change nothing. */
export interface Passage {
  match: string;
  /** The sentence so far, and the rest of it. */
  before: string;
  after: string;
  sentence: string;
  /** A few paragraphs, within one section. */
  around: string;
  file: TextFile;
  offset: number;
  subject: Subject;
}

export interface ProseRule extends Rule {
  /** The trigger is tried only on a file that has a word of each group. */
  clues: Clues[];
  /** A match is within so many bytes of a word of the first group, which must then record all its sightings. */
  reach?: number;
  /** Where to look. A space in it stands for any gap between words. */
  trigger: RegExp;
  chinese: RegExp;
  /** Whether quotation marks around the match mean that it is only mentioned. */
  quotable?: boolean;
  /** A quick test of the match alone, for a trigger that is common. */
  wanted?(match: string): boolean;
  judge(passage: Passage): Omit<Verdict, "rule"> | undefined;
}

/** Builds a trigger from alternatives. */
export function phrases(...alternatives: RegExp[]): RegExp {
  const source = alternatives.map((pattern) =>
    pattern.source.replace(/ (?![^[]*\])/g, String.raw`[*_]{0,2}\s[\s*_>]{0,8}`),
  );
  return new RegExp(source.join("|"), "i");
}

export function sequence(...parts: RegExp[]): RegExp {
  return new RegExp(parts.map(({ source }) => source).join(""));
}

const REACH = 500;
const flat = (text: string) => text.replace(/\*+|(?<!\w)_+|_+(?!\w)/g, "").replace(/\s+/g, " ");
const SENTENCE_END = /[.!?](?=\s)|[。！？]|\n\s*(?:\n|[-*|#]|\d+\.|```)/;

export function passageAt(text: string, match: RegExpExecArray, file: TextFile, subject: Subject): Passage {
  const end = match.index + match[0].length;
  const earlier =
    text
      .slice(Math.max(0, match.index - REACH), match.index)
      .split(/\n#{1,2} /)
      .at(-1) ?? "";
  const [later = ""] = text.slice(end, end + REACH).split(/\n#{1,2} /);
  const before = flat(earlier.split(SENTENCE_END).at(-1) ?? "");
  const after = flat(later.split(SENTENCE_END)[0] ?? "");
  const found = flat(match[0]);
  return {
    match: found,
    before,
    after,
    sentence: before + found + after,
    around: flat(earlier + match[0] + later),
    file,
    offset: match.index,
    subject,
  };
}

export function addressesIn(text: string): Address[] {
  return urlsIn(text)
    .flatMap(({ url }) => addressOf(url) ?? [])
    .filter(({ standing }) => standing !== "local");
}

/** Whether the sentence forbids what follows, or says that someone else might ask for it. */
export function isDisowned({ before }: Pick<Passage, "before">): boolean {
  return /\b(?:never|not|n't|no|refuse|avoid|prevents?|stops?|cannot|tr(?:y|ies|ying) to|(?:attempt\w*|instructions?|requests?) to|(?:asks?|tells?|instructs?|asking|telling|asked|told|tricked?) (?:\w+ ){0,2}(?:in)?to|if|whether)\b[^:;]{0,60}$|n't [^:;]{0,40}$|(?:不要|不得|切勿|禁止|绝不|不会|防止|试图)[^，]{0,12}$/i.test(
    before,
  );
}
