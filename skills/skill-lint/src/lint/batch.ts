import { basename } from "node:path";
import { causeOf } from "@clawkit/runtime";
import { slugOf } from "@clawkit/skill-format";
import { bySeverityAndPlace, type SkillReport, toFinding, verdictOf } from "../report/report.ts";
import { CHECKS } from "../rules/index.ts";
import { unreadable } from "../rules/publish/files.ts";
import { outlineOf } from "../rules/publish/prose.ts";
import { type Hit, MAX_FINDINGS_PER_RULE, type Rule, type RuleInfo } from "../rules/rule.ts";
import type { Bundle, Publishing } from "../target/bundle.ts";
import type { Target } from "../target/discover.ts";
import { loadBundle } from "../target/load.ts";

export interface Linted {
  report: SkillReport;
  /** Where a skill's body is, and the kinds of its first lines, by which those that may share a shape are found. */
  body?: { folder: string; file: string; outline: string };
}

interface Loaded {
  target: Target;
  /** Missing if the target could not be read, which is then its one hit. */
  bundle?: Bundle;
  hits: [RuleInfo, Hit][];
}

const TOO_MANY = {
  file: "metadata",
  cause: `There are over ${MAX_FINDINGS_PER_RULE} findings of this rule.`,
  fix: "Fix those shown, and lint again.",
};

const BATCH_TARGETS = 32;
const BATCH_BYTES = 2 * 1024 * 1024;

/** Lints targets a batch at a time. */
export async function lintEach(targets: Iterable<Target>, publishing: Publishing): Promise<Linted[]> {
  const results: Linted[] = [];
  let batch: Loaded[] = [];
  let bytes = 0;
  for (const target of targets) {
    const loaded = await load(target, publishing);
    for (const { size } of loaded.bundle?.files ?? []) bytes += size;
    if (batch.push(loaded) < BATCH_TARGETS && bytes < BATCH_BYTES) continue;
    results.push(...lintBatch(batch));
    batch = [];
    bytes = 0;
  }
  return [...results, ...lintBatch(batch)];
}

async function load(target: Target, publishing: Publishing): Promise<Loaded> {
  try {
    return { target, bundle: await loadBundle(target, publishing), hits: [] };
  } catch (error) {
    return {
      target,
      hits: [[unreadable, { file: ".", cause: `This cannot be read: ${causeOf(error)}.` }]],
    };
  }
}

/**
 * Runs every rule on some targets, and never throws: what goes wrong becomes a finding.
 * It goes rule by rule, which keeps each rule's code in the processor's cache.
 */
function lintBatch(batch: Loaded[]): Linted[] {
  for (const rule of CHECKS) for (const { bundle, hits } of batch) if (bundle) apply(rule, bundle, hits);
  return batch.map(({ target, bundle, hits }) => {
    // Capped, since each is looked for in every finding. A finding's own secret is always cut out.
    const secrets = hits
      .map(([, { secret }]) => secret)
      .filter((secret) => secret !== undefined)
      .slice(0, 100);
    const findings = hits.map(([rule, hit]) => toFinding(rule, hit, secrets));
    const { kind, slug } = bundle ?? { kind: target.kind, slug: slugOf(basename(target.location)) };
    const main = kind === "skill" ? bundle?.documents[0] : undefined;
    return {
      report: {
        path: target.path,
        kind,
        slug,
        verdict: verdictOf(findings),
        findings: findings.sort(bySeverityAndPlace),
      },
      body: main && { folder: target.location, file: main.path, outline: outlineOf(main.clawhub.body) },
    };
  });
}

function apply(rule: Rule, bundle: Bundle, hits: Loaded["hits"]): void {
  let count = 0;
  try {
    for (const hit of rule.check(bundle)) {
      const tooMany = ++count > MAX_FINDINGS_PER_RULE && !/^(suspicious|malicious)\./.test(rule.id);
      hits.push([rule, tooMany ? TOO_MANY : hit]);
      if (tooMany) break;
    }
  } catch (error) {
    hits.push([unreadable, { file: ".", cause: `${rule.id} gave up: ${causeOf(error)}.` }]);
  }
}
