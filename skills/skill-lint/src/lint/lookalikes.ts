import { bySeverityAndPlace, toFinding } from "../report/report.ts";
import { shapeOf } from "../rules/publish/prose.ts";
import { lookalike, TIERS } from "../rules/publish/quality.ts";
import type { Publishing } from "../target/bundle.ts";
import type { Target } from "../target/discover.ts";
import { loadBundle } from "../target/load.ts";
import type { Linted } from "./target.ts";

/** Adds a finding to each skill whose shape too many others share. Only those with a common outline are read again. */
export async function markLookalikes(targets: Target[], results: Linted[], publishing: Publishing): Promise<void> {
  if (publishing.existing) return;
  const { similar } = TIERS[publishing.tier];
  const crowds = <Item>(items: Item[], keyOf: (item: Item) => string | undefined) => {
    const groups = new Map<string, Item[]>();
    for (const item of items) {
      const key = keyOf(item);
      if (key && !groups.get(key)?.push(item)) groups.set(key, [item]);
    }
    return [...groups.values()].filter((group) => group.length > similar);
  };

  const skills = results.map((linted, index) => ({ ...linted, target: targets[index] as Target, shape: "", file: "" }));
  for (const candidates of crowds(skills, ({ outline }) => outline)) {
    for (const skill of candidates) {
      const document = (await loadBundle(skill.target, publishing).catch(() => undefined))?.documents[0];
      if (document) Object.assign(skill, { shape: shapeOf(document.clawhub.body), file: document.path });
    }
    for (const group of crowds(candidates, ({ shape }) => shape)) {
      const cause = `${group.length} skills of this run have this same shape, and one owner may publish only ${similar} of them in 24 hours.`;
      for (const { report, file } of group) {
        report.findings = [...report.findings, toFinding(lookalike, { file, cause })].sort(bySeverityAndPlace);
      }
    }
  }
}
