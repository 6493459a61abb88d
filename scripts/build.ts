// Writes dist/, or the folder given as the argument.
import { chmodSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { clawkit } from "@clawkit/cli/program";
import { bundle } from "./build/bundle.ts";
import { buildPlugin } from "./build/plugin.ts";
import { buildSkill } from "./build/skill.ts";
import { DIST, ROOT, sourceSkills, versionOf } from "./workspace.ts";

const out = resolve(process.argv[2] ?? DIST);
if (out === DIST) rmSync(DIST, { recursive: true, force: true });

const skills = await sourceSkills();
await Promise.all([
  ...skills.map((skill) => buildSkill(skill, join(out, "skills", skill.definition.name))),
  bundle({
    entry: join(ROOT, "cli/src/cli.ts"),
    program: clawkit([]),
    version: versionOf(ROOT),
    folder: out,
    notices: join(out, "THIRD_PARTY_NOTICES.txt"),
  }),
]);
await buildPlugin(skills, join(out, "skills"), join(out, "plugins/clawkit"));
chmodSync(join(out, "cli.mjs"), 0o755);
