import { runCommandLine } from "@clawkit/runtime";
import { scratch, under } from "@clawkit/testing";
import skill from "../src/skill.ts";
import { SKILL } from "./cases/skill.ts";

export const run = (cwd, ...argv) => runCommandLine(skill, argv, { cwd, env: {}, progress() {} });

export async function runJson(cwd, ...argv) {
  const { stdout, exit } = await run(cwd, "--json", ...argv);
  return { ...JSON.parse(stdout), exit };
}

/** Lints exactly these files, as the folder `demo`. */
export async function lintFiles(files, ...flags) {
  return (await runJson(scratch(under("demo", files)), "demo", ...flags)).skills[0];
}

/** Lints a good skill with these files added or replaced. */
export const lintSkill = (files, ...flags) => lintFiles({ ...SKILL, ...files }, ...flags);

export const places = ({ findings }) => findings.map(({ rule_id, file, line }) => `${rule_id} ${file}:${line}`);
