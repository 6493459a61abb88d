import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { builtSkills } from "@clawkit/cli/collection";
import { table } from "@clawkit/runtime";
import { sourceFiles, unlessUnchanged } from "./setup/stamp.mjs";
import { DIST, ROOT, versionOf } from "./workspace.ts";

interface Report {
  path: string;
  recommendation?: string;
  findings: { severity: string; waived?: unknown }[];
}

const LINT = ["lint", "--strict", "dist/skills", "dist/plugins/clawkit"];
const VERDICTS = "node_modules/.cache/clawkit/gate.txt";
const VET = ["vet", "dist/skills", "dist/plugins/clawkit"];

function clawkit(args: string[], stdio?: "inherit") {
  return spawnSync(process.execPath, [join(DIST, "cli.mjs"), ...args], { cwd: ROOT, encoding: "utf8", stdio });
}

function reportsOf(args: string[]): { passed: boolean; on(name: string): Report | undefined } {
  const { status, stdout } = clawkit([...args, "--json"]);
  const reports: Report[] = stdout ? (JSON.parse(stdout).skills ?? []) : [];
  return { passed: status === 0, on: (name) => reports.find(({ path }) => basename(path) === name) };
}

/** Lints and vets every built skill with the built tools, and gives a row for each. If one fails, so does this process. */
function judge(): string {
  const [lint, vet] = [reportsOf(LINT), reportsOf(VET)];
  const plugin = {
    name: "clawkit",
    version: versionOf(join(DIST, "plugins/clawkit")),
    summary: "The plugin: all of these as tools, with the owner's approval",
  };
  const rows = [...builtSkills(join(DIST, "skills")), plugin].map(({ name, version, summary }) => {
    const findings = lint.on(name)?.findings;
    const waived = findings?.filter((finding) => finding.waived).length;
    const clean = findings?.every((finding) => finding.waived || finding.severity === "info");
    const linted = clean ? `pass${waived ? `, ${waived} waived` : ""}` : "FAIL";
    const vetted = vet.on(name)?.recommendation ?? "FAIL";
    return { passed: clean && vetted !== "FAIL", cells: [name, version, linted, vetted, summary] };
  });
  const verdicts = table([["Skill", "Version", "Lint", "Vet", "What it does"], ...rows.map(({ cells }) => cells)]);
  if (lint.passed && vet.passed && rows.every(({ passed }) => passed)) return verdicts;

  console.log(`${verdicts}\n`);
  if (!lint.passed || vet.passed) clawkit(LINT, "inherit");
  if (!vet.passed) clawkit(VET, "inherit");
  console.error(
    "\nThe gate failed. Fix the findings above. Only a lint finding can be waived, with its reason, in .skill-lint.json.",
  );
  process.exit(1);
}

/** The tools are among what they judge, so a pass stands until the build or a waiver changes. */
export function gate(): void {
  const files = () => ["dist", ".skill-lint.json", VERDICTS].flatMap(sourceFiles);
  unlessUnchanged("gate", files, () => writeFileSync(join(ROOT, VERDICTS), judge()));
  console.log(readFileSync(join(ROOT, VERDICTS), "utf8"));
}
