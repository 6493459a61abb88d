import { readFileSync } from "node:fs";
import { parseSkillFile } from "@clawkit/skill-format";
import { bySeverityAndPlace, toFinding } from "../report/report.ts";
import { shapeOf } from "../rules/publish/prose.ts";
import { lookalike, TIERS } from "../rules/publish/quality.ts";
import type { Publishing } from "../target/bundle.ts";
import type { Linted } from "./batch.ts";

/** Adds a finding to each skill whose shape too many others share. Only those with a common outline are read again. */
export function markLookalikes(results: Linted[], { existing, tier }: Publishing): void {
  if (existing) return;
  const { similar } = TIERS[tier];
  for (const candidates of crowds(results, similar, ({ body }) => body?.outline)) {
    for (const group of crowds(candidates, similar, shapeOnDisk)) {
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

function shapeOnDisk({ body }: Linted): string | undefined {
  try {
    return (
      body &&
      shapeOf(parseSkillFile(readFileSync(`${body.folder}/${body.file}`, "utf8").replace(/^\ufeff/, "")).clawhub.body)
    );
  } catch {
    return undefined;
  }
}
