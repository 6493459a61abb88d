import { readFileSync } from "node:fs";
import { bySeverityAndPlace, toFinding } from "../report/report.ts";
import { shapeOf } from "../rules/publish/prose.ts";
import { lookalike, TIERS } from "../rules/publish/quality.ts";
import type { Publishing } from "../target/bundle.ts";
import { readDocument } from "../target/load.ts";
import type { Linted } from "./batch.ts";

/** Adds a finding to each skill whose shape too many others share. Only those with a common outline are read again. */
export async function markLookalikes(results: Linted[], { existing, tier }: Publishing): Promise<void> {
  if (existing) return;
  const { similar } = TIERS[tier];
  for (const candidates of crowds(results, similar, ({ body }) => body?.outline)) {
    const shapes = new Map<Linted, string | undefined>();
    for (const linted of candidates) shapes.set(linted, await shapeOnDisk(linted));
    for (const group of crowds(candidates, similar, (linted) => shapes.get(linted))) {
      const cause = `${group.length} skills of this run have this same shape, and one owner may publish only ${similar} of them in 24 hours.`;
      for (const { report, body } of group) {
        report.findings = [...report.findings, toFinding(lookalike, { file: body?.file ?? "", cause })].sort(
          bySeverityAndPlace,
        );
      }
    }
  }
}

/** The groups with more than `limit` members. */
function crowds(results: Linted[], limit: number, keyOf: (linted: Linted) => string | undefined): Linted[][] {
  const groups = new Map<string, Linted[]>();
  for (const linted of results) {
    const key = keyOf(linted);
    if (key && !groups.get(key)?.push(linted)) groups.set(key, [linted]);
  }
  return [...groups.values()].filter((group) => group.length > limit);
}

async function shapeOnDisk({ body }: Linted): Promise<string | undefined> {
  try {
    return body && shapeOf((await readDocument(body.file, readFileSync(`${body.folder}/${body.file}`))).clawhub.body);
  } catch {
    return undefined;
  }
}
