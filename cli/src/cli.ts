import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { main } from "@clawkit/runtime";
import { builtSkills } from "./collection.ts";
import { clawkit } from "./program.ts";

const skills = builtSkills(fileURLToPath(new URL("skills", import.meta.url)));
const [word, next] = process.argv.slice(2);
const skill = word && skills.find(({ name, shortcut }) => word === name || word === shortcut);

if (skill) {
  // The skill's own script runs, in this process, so that the two ways to call it cannot differ.
  const isCommand = (name?: string) => skill.commands.some(({ selector }) => selector[0] === name);
  // `clawkit vet PATH` is the skill's own `vet`, and `clawkit vet audit` its `audit`.
  if (!isCommand(word) || isCommand(next) || next === "--help" || next === "--version") process.argv.splice(2, 1);
  await import(pathToFileURL(join(skill.folder, skill.entry)).href);
} else {
  await main(clawkit(skills));
}
