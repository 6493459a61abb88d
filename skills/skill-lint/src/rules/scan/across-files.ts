import type { Bundle } from "../../target/bundle.ts";
import { firstLine } from "../../text/lines.ts";
import { hasAny, type Pattern } from "../../text/search.ts";
import type { Hit } from "../rule.ts";

interface Conditions {
  /** A cheap test that some file must pass, which spares joining the files of nearly every bundle. */
  clue: RegExp;
  /** Each must be met, by one of its patterns, somewhere in the bundle. The last decides which file is reported. */
  all: Pattern[][];
  line: Pattern[];
}

/** Tests all the text files as one, as ClawHub does for conduct that is spread over several. */
export function findAcrossFiles({ texts }: Bundle, { clue, all, line }: Conditions): Hit | undefined {
  if (!texts.some(({ text }) => clue.test(text))) return undefined;
  const files = texts.toSorted((a, b) => a.path.localeCompare(b.path));
  const joined = files.map(({ text }) => text).join("\n");
  if (!all.every((patterns) => hasAny(joined, ...patterns))) return undefined;
  const culprit = files.find(({ text }) => hasAny(text, ...(all.at(-1) ?? [])));
  return culprit ? { file: culprit.path, ...firstLine(culprit.text, ...line) } : { file: files[0]?.path ?? "" };
}
