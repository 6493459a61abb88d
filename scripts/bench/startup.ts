// Commands whose time is mostly Node's own start.
import { join } from "node:path";
import { builtSkills } from "@clawkit/cli/collection";
import { table } from "@clawkit/runtime";
import { DIST } from "../workspace.ts";
import { compareCommands } from "./timing.ts";

const ROUNDS = 31;

export const entryOf = (skill: string) => join(DIST, "skills", skill, "scripts", `${skill}.mjs`);

/** Prints how long each list of arguments takes, as a multiple of `node -e 0`. */
export function againstBareNode(node: string, cases: Record<string, string[]>, env?: Record<string, string>): void {
  const commands = [["-e", "0"], ...Object.values(cases)].map((args) => [node, ...args]);
  const [bare = 0, ...times] = compareCommands(ROUNDS, commands, env);
  const rows = Object.keys(cases).map((name, index) => [name, `${((times[index] ?? 0) / bare).toFixed(2)}×`]);
  console.log(table([["node -e 0", `${bare.toFixed(1)} ms`], ...rows]));
}

export function benchHelp(node: string): void {
  const skills = builtSkills(join(DIST, "skills"));
  againstBareNode(node, Object.fromEntries(skills.map(({ name }) => [`${name} --help`, [entryOf(name), "--help"]])));
}
