import { count } from "@clawkit/runtime";
import { clues } from "@clawkit/scanning";
import type { Bundle, Tier } from "../../target/bundle.ts";
import { once } from "../../target/once.ts";
import type { Rule, RuleInfo } from "../rule.ts";
import { countUpTo, WORD_START, wordsOf } from "./prose.ts";

export const TIERS: Record<Tier, { words: number; cjkWords: number; chars: number; similar: number; score: number }> = {
  low: { words: 45, cjkWords: 29, chars: 260, similar: 5, score: 72 },
  medium: { words: 35, cjkWords: 24, chars: 180, similar: 8, score: 60 },
  trusted: { words: 28, cjkWords: 24, chars: 140, similar: 12, score: 50 },
};

const STOCK_PHRASES = [
  "expert guidance for",
  "help with this skill",
  "learning guidance",
  "practical skill guidance",
  "project ideas",
  "resource recommendations",
  "step-by-step tutorials",
  "tips and techniques",
];
const PHRASE_CLUES = clues(STOCK_PHRASES);
const CJK = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;

/** A longer body is judged for repetition by its start. */
const SEGMENTED_CHARS = 256_000;

interface Assessment {
  rejection?: string;
  hiding?: string;
}

export function assess(body: string, summary: string | undefined, tier: Tier, holdsPhrase = true): Assessment {
  const limits = TIERS[tier];
  const lowered = holdsPhrase ? body.toLowerCase() : "";
  const phrases = STOCK_PHRASES.filter((phrase) => lowered.includes(phrase));
  const start = body.slice(0, SEGMENTED_CHARS);
  const enough = phrases.length >= 3 ? 120 : 80;
  const words = countUpTo(body, WORD_START, enough) === enough ? enough : wordsOf(start, enough).length;
  // No threshold is above 300.
  const chars = /^(?:\s*\S){300}/.test(body) ? 300 : countUpTo(body, /\S/g, 300);

  if (words < limits.words || chars < limits.chars) {
    const cjk = countUpTo(body, CJK, 40);
    const [minWords, minChars] =
      cjk >= 40 || (cjk > 0 && cjk >= chars * 0.15) ? [limits.cjkWords, 140] : [limits.words, limits.chars];
    if (words < minWords) return { rejection: `The body has ${count(words, "word")}, and needs ${minWords}` };
    if (chars < minChars)
      return { rejection: `The body has ${chars} characters besides white space, and needs ${minChars}` };
  }
  if (phrases.length >= 3 && words < 120)
    return { rejection: `The body is short and has stock phrases (${phrases.join(", ")})` };

  const penalties: [applies: boolean, points: number, reason: string][] = [
    [chars < 250, 28, "under 250 characters"],
    [words < 80, 24, "under 80 words"],
    [countUpTo(body, /#(?<=(?:^|\n)[^\S\n]*#)#{0,2}[^\S\n]+\S/g, 2) < 2, 10, "under 2 headings"],
    [countUpTo(body, /[-*][^\S\n](?<=(?:^|\n)[^\S\n]*..)[^\S\n]*\S/g, 3) < 3, 8, "under 3 bullets"],
    [phrases.length > 0, Math.min(28, 9 * phrases.length), `stock phrases: ${phrases.join(", ")}`],
    [/^expert guidance for [a-z\d-]+\.?$/i.test(summary?.trim() ?? ""), 20, "a stock summary"],
  ];
  const score = () => penalties.reduce((left, [applies, points]) => (applies ? left - points : left), 100);
  if (score() - 14 >= limits.score) return {};
  const all = wordsOf(start);
  penalties.push([new Set(all).size < all.length * 0.45, 14, "repetitive wording"]);
  if (score() >= limits.score) return {};
  const lost = penalties.filter(([applies]) => applies).map(([, points, reason]) => `-${points} ${reason}`);
  return { hiding: `The quality score is ${Math.max(0, score())} (${lost.join("; ")}), and needs ${limits.score}` };
}

const assessmentOf = once(({ kind, publishing, documents: [document], texts, summary }: Bundle): Assessment => {
  if (kind !== "skill" || publishing.existing || !document) return {};
  const holdsPhrase = texts.find(({ path }) => path === document.path)?.holds(PHRASE_CLUES);
  return assess(document.clawhub.body, summary, publishing.tier, holdsPhrase);
});

function gate(part: keyof Assessment): Rule["check"] {
  return (bundle) => {
    const cause = assessmentOf(bundle)[part];
    const file = bundle.documents[0]?.path ?? "";
    return cause
      ? [{ file, cause: `${cause} for a new skill from an account of tier ${bundle.publishing.tier}.` }]
      : [];
  };
}

const TIER_NOTE =
  "It applies to new skills only (see --existing), and depends on the account (see --tier): low is under 30 days old or under 10 skills, medium under 90 days or 50 skills.";

export const tooThin: Rule = {
  id: "quality.too_thin",
  severity: "critical",
  outcome: "rejected",
  summary: "The body of SKILL.md is too short, or reads like a template.",
  details: `The body needs 45 words and 260 characters at tier low, 35 and 180 at medium, 28 and 140 at trusted; less in Chinese, Japanese or Korean. Under 120 words, three stock phrases also fail it. ${TIER_NOTE}`,
  fix: "Say when to use the skill, and show its commands with an example.",
  check: gate("rejection"),
};

export const lowScore: Rule = {
  id: "quality.low",
  severity: "critical",
  outcome: "hidden",
  summary: "The body of SKILL.md scores too low for the skill to be listed.",
  details: `From 100, points go for shortness, repetition, few headings or bullets, and stock phrases. It needs 72 at tier low, 60 at medium, 50 at trusted. ${TIER_NOTE}`,
  fix: "Win back the points: write 80 words or more, with two headings and three bullets.",
  check: gate("hiding"),
};

/** Needs the whole run, so `lookalikes.ts` applies it. */
export const lookalike: RuleInfo = {
  id: "quality.lookalike",
  severity: "warn",
  outcome: "may_be_rejected",
  summary: "Too many skills of this run have the same shape.",
  details: `ClawHub rejects a skill if 5 others (8 at tier medium, 12 at trusted) that its owner published in the last 24 hours have the same outline and line lengths. The linter can compare only the skills of one run. ${TIER_NOTE}`,
  fix: "Write each skill's own instructions, or publish them on different days.",
};
