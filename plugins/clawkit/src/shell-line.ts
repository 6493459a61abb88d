// What a shell command has to do with our scripts, from its text alone. docs/security.md says what that misses.
import { basename } from "node:path";
import { kebab } from "@clawkit/runtime";
import type { Entry } from "./catalog.ts";
import { isPlain, wordsOf } from "./words.ts";

/** The names of the program that takes a skill's name first. `start` is `npm start` in a clone. */
const FRONT = ["clawkit", "cli.mjs", "start"];

/** Node adds `.js` by itself. */
const isCalled = (script: string, word: string) => script === word || script === `${word}.js`;
const goesBy = ({ name, shortcut }: Entry, word?: string) => word === name || (!!word && word === shortcut);

/** The skill and the arguments of `[node|sh] SCRIPT …` or `clawkit SKILL …`, where the line is no more than that. */
export function plainCall(line: string, skills: Entry[]): { skill: Entry; script: string; argv: string[] } | undefined {
  const words = isPlain(line) ? wordsOf(line) : [];
  const [path = "", ...argv] = /^(?:node|sh|bash|python3?)$/.test(basename(words[0] ?? "")) ? words.slice(1) : words;
  const word = basename(path);
  if (argv[0]?.startsWith("--run-as")) return undefined;
  for (const skill of skills) {
    if (FRONT.includes(word) && goesBy(skill, argv[0])) return { skill, script: word, argv: argv.slice(1) };
    const script = [`${skill.name}.mjs`, ...skill.aliases].find((each) => isCalled(each, word));
    if (script) return { skill, script, argv: [...(skill.aliasArguments[script] ?? []), ...argv] };
  }
  return undefined;
}

/** Whether the line names one of our scripts, along with something that makes that script confirm. */
export function mayConfirm(line: string, workdir: string, skills: Entry[]): boolean {
  const words = line
    .replace(/\\\n|['"\\]/g, "")
    .split(/[\s/;&|()<>`=,[\]]+/)
    .filter((word) => word && word !== "--");
  const isVariable = (word = "") => word.startsWith("$");

  return skills.some((skill) => {
    const isCommand = (word: string) => isVariable(word) || skill.commands.some(({ selector }) => selector[0] === word);
    // An alias such as `setup.js` is anybody's name. It is ours in the skill's folder, or before one of its commands.
    const isInFolder = [...words, ...workdir.split("/")].includes(skill.name);
    const aliases = skill.aliases.filter((alias) => {
      const at = words.findIndex((word) => isCalled(alias, word));
      return at >= 0 && (isInFolder || (!skill.aliasArguments[alias]?.length && words.slice(at + 1).some(isCommand)));
    });
    const isNamed =
      aliases.length > 0 ||
      words.includes(`${skill.name}.mjs`) ||
      words.some((word, at) => FRONT.includes(word) && (goesBy(skill, words[at + 1]) || isVariable(words[at + 1])));
    const hasFlag = words.some((word) => word.startsWith("--") && skill.confirms.flags.includes(kebab(word.slice(2))));
    return (isNamed && hasFlag) || aliases.some((alias) => skill.confirms.scripts.includes(alias));
  });
}
