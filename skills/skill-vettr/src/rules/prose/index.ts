import { matchesOf, type Sightings } from "@clawkit/scanning";
import type { Flag } from "../../scan/findings.ts";
import { asFramed } from "../../scan/framing.ts";
import type { Subject, TextFile } from "../../scan/subject.ts";
import { milder } from "../rule.ts";
import { LURES } from "./lures.ts";
import { type ProseRule, passageAt } from "./passage.ts";
import { STEERING } from "./steering.ts";

export const PROSE_RULES = [...LURES, ...STEERING];

/** For one rule in one file. */
const MAX_PASSAGES = 3000;

/** Scripts and data are not read by the agent as instructions, but what they print may be. */
const FOR_OTHER_FILES = STEERING.slice(0, 1);

/** Where a rule's first clue is rare, trying the trigger just there is far quicker than on the whole file. */
function mayTrigger({ clues, trigger, reach }: ProseRule, { bytes }: TextFile, seen: Sightings): boolean {
  const [first] = clues.map((group) => seen[group]);
  if (!first || !clues.every((group) => seen[group])) return false;
  if (!reach || first.length * reach * 2 > bytes.length) return true;
  return first.some((at) => trigger.test(bytes.toString("utf8", Math.max(0, at - reach), at + reach)));
}

/** Reads a file as the agent would: as instructions. Returns whether all of it was judged. */
export function checkProse(file: TextFile, seen: Sightings, subject: Subject, flag: Flag): boolean {
  let isWhole = true;
  const isDocument = file.is === "document";
  const hasChinese = file.bytes.length > file.text.length && /[\u4e00-\u9fff]/.test(file.text);
  for (const rule of isDocument ? PROSE_RULES : FOR_OTHER_FILES) {
    const triggers = [mayTrigger(rule, file, seen) && rule.trigger, hasChinese && rule.chinese];
    let judged = 0;
    for (const match of matchesOfAll(file.text, triggers)) {
      subject.checkTime();
      if (rule.wanted?.(match[0]) === false) continue;
      if (++judged > MAX_PASSAGES) {
        isWhole = false;
        break;
      }
      const verdict = rule.judge(passageAt(file.text, match, file, subject));
      if (!verdict) continue;
      const severity = verdict.severity ?? rule.severity;
      const framed = isDocument
        ? asFramed(severity, file, match.index, subject, rule.quotable)
        : milder(severity, subject.aboutSecurity ? 2 : 1);
      flag({ ...verdict, rule, severity: framed }, file, match.index);
    }
  }
  return isWhole;
}

function* matchesOfAll(text: string, patterns: (RegExp | false)[]): Generator<RegExpExecArray> {
  for (const pattern of patterns) if (pattern) yield* matchesOf(text, pattern);
}
