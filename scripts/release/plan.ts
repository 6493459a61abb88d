import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { BuiltSkill } from "@clawkit/cli/collection";
import { CommandError } from "@clawkit/runtime";
import { gt } from "semver";
import { ROOT } from "../workspace.ts";
import { publish } from "./clawhub.ts";

/** Changesets that have not been turned into versions yet. */
export function pendingChangesets(): string[] {
  return readdirSync(join(ROOT, ".changeset")).filter((name) => name.endsWith(".md") && name !== "README.md");
}

/** Whether a skill needs publishing. It throws if the skill has changed but its version has not moved on. */
export function needsPublishing({ name, version, folder }: BuiltSkill, flags: string[]): boolean {
  // Given no version, clawhub compares the content with what the registry has.
  const { status, latestVersion } = publish(folder, ["--dry-run", ...flags]);
  if (status === "unchanged") return false;
  if (latestVersion === null || gt(version, latestVersion)) return true;
  throw new CommandError({
    code: "version_not_bumped",
    message: `${name} has changed, but its version ${version} is not above the published ${latestVersion}. Nothing was published.`,
    hint: "Describe the change with `npm run changeset`, then run `npm run changeset -- version`.",
  });
}

/** What changesets wrote for a skill's version. */
export function changelogOf({ name, version }: BuiltSkill): string {
  const path = join(ROOT, "skills", name, "CHANGELOG.md");
  const sections = existsSync(path) ? readFileSync(path, "utf8").split(/^## /m) : [];
  return (
    sections
      .find((section) => section.startsWith(`${version}\n`))
      ?.slice(version.length)
      .trim() ?? ""
  );
}
