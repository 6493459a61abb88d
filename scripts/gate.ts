import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { builtSkills } from "@clawkit/cli/collection";
import { table } from "@clawkit/runtime";
import { DIST, ROOT } from "./workspace.ts";

interface Report {
  slug: string;
  verdict: string;
  findings: { severity: string; waived?: unknown }[];
}

/** Lints every built skill with the built linter, and prints a row for each. If the gate fails, so does this process. */
export function gate(): void {
  const args = [join(DIST, "cli.mjs"), "lint", "--strict", "dist/skills"];
  const { status, stdout } = spawnSync(process.execPath, [...args, "--json"], { cwd: ROOT, encoding: "utf8" });
  const reports: Report[] = stdout ? (JSON.parse(stdout).skills ?? []) : [];
  const rows = builtSkills(join(DIST, "skills")).map(({ name, version, summary }) => {
    const report = reports.find(({ slug }) => slug === name);
    const waived = report?.findings.filter((finding) => finding.waived).length;
    const passed = report?.findings.every((finding) => finding.waived || finding.severity === "info");
    return { passed, cells: [name, version, passed ? `pass${waived ? `, ${waived} waived` : ""}` : "FAIL", summary] };
  });
  console.log(table([["Skill", "Version", "Lint", "What it does"], ...rows.map(({ cells }) => cells)]));
  if (status === 0 && rows.every(({ passed }) => passed)) return;

  console.log();
  spawnSync(process.execPath, args, { cwd: ROOT, stdio: "inherit" });
  console.error("\nThe gate failed. Fix the findings above, or waive one with its reason in .skill-lint.json.");
  process.exit(1);
}
