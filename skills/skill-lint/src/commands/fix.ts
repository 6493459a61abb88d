import { count, defineCommand, oneLine, Type } from "@clawkit/runtime";
import type { Change } from "../repair.ts";
import type { Run } from "../report/summary.ts";
import { runFormats } from "./check.ts";
import { CheckOptions, flag } from "./options.ts";

export const fix = defineCommand({
  name: "fix",
  summary: "Make the safe repairs to SKILL.md, then report what is left",
  effect: "write",
  input: Type.Object({ ...CheckOptions.properties, dryRun: flag("Show the repairs as a diff, and change nothing") }),
  positionals: ["paths"],
  async run({ dryRun = false, ...options }, context) {
    const [{ judge, prepare }, { repairTarget }] = await Promise.all([import("../engine.ts"), import("../repair.ts")]);
    const { targets, lint } = await prepare(options, context);
    const changes: Change[] = [];
    const errors: string[] = [];
    for (const target of targets) {
      const repaired = await repairTarget(target, dryRun);
      changes.push(...repaired.changes);
      errors.push(...repaired.errors);
    }
    const run = await lint();
    const data = {
      ...run,
      errors: [...run.errors, ...errors],
      untrusted: [...run.untrusted, "diff"],
      changes,
      dry_run: dryRun,
    };
    const outcome = judge(data, options.strict);
    if (!dryRun || changes.length === 0 || outcome.problem?.exit) return outcome;
    const next = "Nothing was changed. Run it again without --dry-run to make these repairs.";
    return { data, next, problem: outcome.problem && { ...outcome.problem, hint: next } };
  },
  formats: {
    ...runFormats,
    async text(run: Run & { changes: Change[]; dry_run: boolean }) {
      const { changes, dry_run } = run;
      const verb = dry_run ? "Would repair" : "Repaired";
      const shown = changes.map(({ path, rules, diff }) => `${verb} ${oneLine(path)} (${rules.join(", ")})\n${diff}`);
      const gated = changes.some(({ rules }) => rules.some((rule) => /ignored_block|metadata_dropped/.test(rule)));
      const total =
        changes.length > 0 ? `${verb} ${count(changes.length, "file")}.` : "There is nothing that --fix can repair.";
      return [
        ...shown,
        `${total}${gated ? " Repaired metadata takes effect: where its requirements are not met, the skill is no longer offered." : ""}\n`,
        await runFormats.text(run),
      ].join("\n");
    },
  },
});
