import type { Bundle, TextFile } from "../../target/bundle.ts";
import type { Hit, Rule, RuleInfo } from "../rule.ts";

type ScanInfo = Omit<RuleInfo, "outcome"> & Partial<Pick<RuleInfo, "outcome">>;

/** One of ClawHub's static rules that reports at most once for the whole bundle. */
export function bundleRule({ find, ...info }: ScanInfo & { find(bundle: Bundle): Hit | undefined }): Rule {
  return { outcome: outcomeOf(info), ...info, check: (bundle) => [find(bundle) ?? []].flat() };
}

/** One of ClawHub's static rules that reports at most once for each file. */
export function fileRule(
  definition: ScanInfo & {
    /** The classes of file that it reads; by default, all. */
    reads?: TextFile["class"][];
    find(text: string, file: TextFile, bundle: Bundle): Omit<Hit, "file"> | false | undefined;
  },
): Rule {
  const { reads, find, ...info } = definition;
  return {
    outcome: outcomeOf(info),
    ...info,
    check(bundle) {
      const hits: Hit[] = [];
      for (const file of bundle.texts) {
        const hit = (!reads || reads.includes(file.class)) && find(file.text, file, bundle);
        if (hit) hits.push({ file: file.path, ...hit });
      }
      return hits;
    },
  };
}

function outcomeOf({ id }: ScanInfo) {
  return id.startsWith("malicious.") ? "unlisted" : "review";
}
