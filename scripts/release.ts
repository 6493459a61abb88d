// Gates the built skills, then publishes each that has a new version.
import { join } from "node:path";
import { parseArgs } from "node:util";
import { builtSkills, pick } from "@clawkit/cli/collection";
import { CommandError, causeOf } from "@clawkit/runtime";
import { gate } from "./gate.ts";
import { publish } from "./release/clawhub.ts";
import { changelogOf, needsPublishing, pendingChangesets } from "./release/plan.ts";
import { DIST } from "./workspace.ts";

const USAGE = "Usage: npm run release -- [SKILL...] [--dry-run] [--owner HANDLE]";

function release(): void {
  const options = { "dry-run": { type: "boolean" }, owner: { type: "string" }, help: { type: "boolean" } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (values.help) return void console.log(USAGE);
  // npm keeps the flags of `npm run release --dry-run` for itself, and forgetting the `--` must not publish.
  const dryRun = values["dry-run"] || process.env.npm_config_dry_run === "true";
  const owner = values.owner ? [`--owner=${values.owner}`] : [];

  const pending = pendingChangesets();
  if (pending.length > 0) {
    throw new CommandError({
      code: "pending_changesets",
      message: `These changesets have not set their versions yet: ${pending.join(", ")}.`,
      hint: "Run `npm run changeset -- version`, and commit the result.",
    });
  }
  gate();
  console.log();

  // Every skill is checked before the first is published.
  const plan = pick(builtSkills(join(DIST, "skills")), positionals).map((skill) => ({
    skill,
    needed: needsPublishing(skill, owner),
  }));
  for (const { skill, needed } of plan) {
    const label = `${skill.name}@${skill.version}`;
    if (!needed) console.log(`${label} is already published.`);
    else if (dryRun) console.log(`Would publish ${label}.`);
    else {
      const { status } = publish(skill.folder, [
        `--version=${skill.version}`,
        `--changelog=${changelogOf(skill)}`,
        ...owner,
      ]);
      console.log(
        status === "published" ? `Published ${label}.` : `Submitted ${label}; ClawHub has not made it public yet.`,
      );
    }
  }
}

try {
  release();
} catch (error) {
  console.error(`${causeOf(error)}\n${error instanceof CommandError ? error.problem.hint : USAGE}`);
  process.exitCode = error instanceof CommandError ? 1 : 2;
}
