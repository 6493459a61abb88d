import { resolve } from "node:path";
import { type Context, count, EXIT, type Outcome, type Problem, usageError } from "@clawkit/runtime";
import { inPool } from "@clawkit/scanning";
import type { CheckOptions } from "../commands/options.ts";
import { type Run, summarise } from "../report/summary.ts";
import { applyWaivers, loadConfig } from "../waivers/config.ts";
import { lintEach } from "./batch.ts";
import { markLookalikes } from "./lookalikes.ts";
import { select } from "./select.ts";

/**
 * Checks the options and reads the files that they name, so that a mistake there stops the run before it changes anything.
 * The result's `lint` then does the work.
 */
export async function prepare(options: CheckOptions, { cwd, progress }: Context, useBaseline = true) {
  if (options.ignoreConfig && options.config)
    throw usageError("usage", "--config contradicts --ignore-config.", "Leave one out.");
  const config = options.ignoreConfig ? {} : await loadConfig(cwd, options.config);
  const baselinePath = options.baseline === undefined ? config.baseline : resolve(cwd, options.baseline);
  const baselines = useBaseline && baselinePath ? await import("../waivers/baseline.ts") : undefined;
  const baseline = baselinePath && (await baselines?.readBaseline(baselinePath));
  const { targets, errors } = select(options, cwd);
  if (options.slug !== undefined && targets.length > 1) {
    throw usageError("usage", `--slug is for one skill, but ${targets.length} were found.`, "Name one skill's folder.");
  }
  const { slug, owner, existing = false, tier = config.tier ?? "low" } = options;
  const publishing = { slug, owner, existing, tier };

  async function lint(): Promise<Run> {
    if (targets.length > 100) progress(`Linting ${targets.length} skills…`);
    const results = await inPool(targets, {
      work: lintEach,
      settings: publishing,
      helper: new URL("./worker.ts", import.meta.url),
      itemsPerThread: 150,
    });
    await markLookalikes(results, publishing);
    const skills = results.map(({ report }) => report);
    const notes = applyWaivers(skills, config);
    if (baseline) baselines?.applyBaseline(skills, baseline, baselinePath, cwd);
    return { skills, summary: summarise(skills), errors, notes, untrusted: ["evidence", "file", "path"] };
  }
  return { targets, lint };
}

/** Some of what was asked for was not checked, which is neither a pass nor a verdict. */
export function incomplete({ errors, skills }: Pick<Run, "errors" | "skills">): Problem | undefined {
  const unread = skills.filter(({ findings }) => findings.some(({ rule_id }) => rule_id === "lint.unreadable"));
  const [first, ...rest] = [...errors, ...unread.map(({ path }) => `${path} could not be read in full.`)];
  if (!first) return undefined;
  return {
    code: "not_linted",
    message: rest.length > 0 ? `${first} (And ${rest.length} more.)` : first,
    hint: "Give a skill's folder, a folder of skills, or a plugin, and make sure that it can be read.",
    exit: EXIT.usage,
  };
}

export function judge<Data extends Run>(data: Data, strict = false): Outcome<Data> {
  const { critical, warn, fixable } = data.summary;
  const repair = fixable > 0 ? `\`--fix\` repairs ${fixable}; \`--fix --dry-run\` shows how. ` : "";
  if (incomplete(data)) return { data, problem: incomplete(data) };
  if (critical === 0 && (!strict || warn === 0)) {
    const blocked = data.skills.some(({ findings }) =>
      findings.some(({ outcome }) => outcome === "rejected" || outcome === "hidden"),
    );
    const advice = blocked
      ? "The run passes only through waived findings: ClawHub still rejects or hides what they name."
      : warn > 0 && "Nothing blocks a publish, but read the warnings.";
    return { data, next: advice ? `${advice} ${repair}`.trim() : undefined };
  }
  const failures = [
    critical > 0 && count(critical, "critical finding"),
    strict && warn > 0 && `${count(warn, "warning")} under --strict`,
  ];
  return {
    data,
    problem: {
      code: "findings",
      message: `Lint failed: ${failures.filter(Boolean).join(" and ")}.`,
      hint: `Apply each finding's fix, then lint again. ${repair}\`--explain RULE\` says more.`,
    },
  };
}
