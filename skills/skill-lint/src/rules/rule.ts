import type { Bundle, SkillDocument } from "../target/bundle.ts";

export type Severity = "critical" | "warn" | "info";

/** What a finding leads to. The sentence ends each message, so that no rule can overstate its case. */
export const OUTCOMES = {
  rejected: "ClawHub rejects the publish.",
  may_be_rejected: "ClawHub may reject the publish.",
  hidden: "ClawHub publishes it, but hidden.",
  unlisted: "ClawHub publishes it, but can keep it out of search even after a clean review.",
  review: "It does not block the publish: only ClawHub's review sees it, and decides.",
  review_unless_live:
    "ClawHub's review sees it. It blocks the publish only if ClawHub verifies it as a live credential.",
  not_loaded: "OpenClaw does not load it.",
  never_offered: "OpenClaw loads the skill, but never offers it to the model.",
  misread: "OpenClaw loads it, but not as written.",
  misread_by_registry: "ClawHub publishes it, but not as written.",
  broken: "It publishes, but can fail once installed.",
  unchecked: "It was not fully checked.",
  none: "",
} as const;

export type Outcome = keyof typeof OUTCOMES;

/** In one skill. ClawHub's own rules are exempt, so that the report agrees with its scan. */
export const MAX_FINDINGS_PER_RULE = 50;

/** A safe change to a SKILL.md. */
export type Repair =
  /** Replaces `remove` lines, starting at `line`. */
  | { line: number; remove: number; insert: string[] }
  | { rename: string }
  /** Saves the text as UTF-8 without a byte-order mark. */
  | { reencode: true };

export interface Hit {
  file: string;
  line?: number;
  /** The line or value that the finding is about. It is shortened and its secrets are hidden before it is shown. */
  text?: string;
  /** The variable, program or path that it is about, where one line can have several findings. */
  subject?: string;
  /** A secret in `text`. It is cut out of every finding of the skill. */
  secret?: string;
  /** Replaces the rule's `summary`. */
  cause?: string;
  /** Replaces the rule's `fix`. */
  fix?: string;
  repair?: Repair;
}

export interface RuleInfo {
  /** ClawHub's code for its own rules, of which several may share one. */
  id: string;
  severity: Severity;
  outcome: Outcome;
  /** What is wrong, as one sentence. */
  summary: string;
  /** Exactly when the rule fires, and why it matters. */
  details: string;
  fix: string;
  /** Whether `--fix` repairs some or all of its findings. */
  fixable?: boolean;
}

export interface Rule<Subject = Bundle> extends RuleInfo {
  check(subject: Subject): Iterable<Hit>;
}

/** A rule on one SKILL.md; its hits need not name the file. */
export interface DocumentRule extends RuleInfo {
  /** Set for what concerns only ClawHub, which does not read the frontmatter of skills inside a plugin. */
  registryOnly?: boolean;
  check(document: SkillDocument): Iterable<Omit<Hit, "file">>;
}
