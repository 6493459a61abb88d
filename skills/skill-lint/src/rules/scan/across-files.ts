import type { Clues } from "@clawkit/scanning";
import { firstLine, hasAny, type Pattern } from "@clawkit/scanning";
import type { Bundle } from "../../target/bundle.ts";
import type { Hit } from "../rule.ts";

interface Conditions {
  /** Some file must hold one of these, which spares joining the files of nearly every bundle. */
  needs: Clues;
  /** Each must be met, by one of its patterns, somewhere in the bundle. The last decides which file is reported. */
  all: Pattern[][];
  line: Pattern[];
}

/** Tests all the text files as one, as ClawHub does for conduct that is spread over several. */
export function findAcrossFiles({ texts }: Bundle, { needs, all, line }: Conditions): Hit | undefined {
  if (!texts.some((file) => file.holds(needs))) return undefined;
  const files = texts.toSorted((a, b) => a.path.localeCompare(b.path));
  const joined = files.map(({ text }) => text).join("\n");
  if (!all.every((patterns) => hasAny(joined, ...patterns))) return undefined;
  const culprit = files.find(({ text }) => hasAny(text, ...(all.at(-1) ?? [])));
  return culprit ? { file: culprit.path, ...firstLine(culprit.text, ...line) } : { file: files[0]?.path ?? "" };
}
