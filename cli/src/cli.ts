import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { main } from "@clawkit/runtime";
import { builtSkills } from "./collection.ts";
import { clawkit } from "./program.ts";

const skills = builtSkills(fileURLToPath(new URL("skills", import.meta.url)));
const [word] = process.argv.slice(2);
const skill = word && skills.find(({ name, shortcut }) => word === name || word === shortcut);

if (skill) {
  // The skill's own script runs, in this process, so that the two ways to call it cannot differ.
  process.argv.splice(2, 1);
  await import(pathToFileURL(join(skill.folder, skill.entry)).href);
} else {
  await main(clawkit(skills));
}
