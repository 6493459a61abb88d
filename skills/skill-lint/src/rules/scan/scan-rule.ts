import { clues } from "@clawkit/scanning";
import type { Bundle, TextFile } from "../../target/bundle.ts";
import type { Hit, Rule, RuleInfo } from "../rule.ts";

type ScanInfo = Omit<RuleInfo, "outcome"> & Partial<Pick<RuleInfo, "outcome">>;

/** One of ClawHub's static rules that reports at most once for the whole bundle. */
export function bundleRule({ find, ...info }: ScanInfo & { find(bundle: Bundle): Hit | undefined }): Rule {
  return {
    outcome: outcomeOf(info),
    ...info,
    check(bundle) {
      const hit = find(bundle);
      return hit ? [hit] : [];
    },
  };
}

interface FileRule extends ScanInfo {
  /** The classes of file that it reads; by default, all. */
  reads?: TextFile["class"][];
  /** The rule cannot fire without one of these, in any case and spacing. Other files are not even decoded. */
  needs?: string[];
  find(file: TextFile, bundle: Bundle): Omit<Hit, "file"> | false | undefined;
}

/** One of ClawHub's static rules that reports at most once for each file. */
export function fileRule({ reads, needs, find, ...info }: FileRule): Rule {
  const needed = needs && clues(needs);
  return {
    outcome: outcomeOf(info),
    ...info,
    check(bundle) {
      const hits: Hit[] = [];
      for (const file of bundle.texts) {
        const hit = (!reads || reads.includes(file.class)) && (!needed || file.holds(needed)) && find(file, bundle);
        if (hit) hits.push({ file: file.path, ...hit });
      }
      return hits;
    },
  };
}

function outcomeOf({ id }: ScanInfo) {
  return id.startsWith("malicious.") ? "unlisted" : "review";
}
