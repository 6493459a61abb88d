// Finds the variables and programs that a skill's scripts and SKILL.md use.

import { type Clues, clues, endOf, fencesOf, matchesOf } from "@clawkit/scanning";
import type { Bundle, TextFile } from "../../target/bundle.ts";
import { once } from "../../target/once.ts";
import { readShell } from "../../text/shell.ts";
import { isTestPath } from "../scan/terms.ts";
import { AMBIENT_COMMANDS, isAmbientVariable, KNOWN_TOOLS } from "./ambient.ts";

export interface Use {
  file: TextFile;
  /** In bytes. */
  offset: number;
}

/** The first use of each name that the system does not provide. */
export type Usage = Record<"variables" | "programs", Map<string, Use>>;

const VARIABLE_CLUES = clues([
  "process.env",
  "environ[",
  "environ.get",
  "ENV[",
  "getenv(",
  "LookupEnv",
  "ENV.fetch",
  "Deno.env",
]);
const VARIABLE_READ =
  /(?:process\.env(?:\??\.|\[["'])|(?:os\.environ|\bENV)\[["']|(?:environ\.get|[gG]etenv|LookupEnv|ENV\.fetch|Deno\.env\.get)\(\s*["'])([A-Za-z_]\w*)(["']?\]?[ \t]*=(?!=))?/;
const DESTRUCTURING_CLUES = clues(["} = process.env"]);
const DESTRUCTURED_READ = /\{([\w\s,]{1,500})\}\s*=\s*process\.env\b/;
const PROGRAM_CLUES = clues(["child_process", "os.system", "shutil.which", "exec.Command", "subprocess."]);
const PROGRAM_START =
  /(?:(?<![\w$])(?:spawn|execFile)(?:Sync)?\(|(?:(?<![\w.$])exec|\bexecSync|os\.system|shutil\.which|exec\.Command)\(|subprocess\.\w+\((?:\s*\[)?)\s*["'`]([a-z][\w.+-]*)["'`\s]/;

const SHELL_LANGUAGES = new Set(["bash", "sh", "shell", "zsh", "console"]);
const PROGRAM_NAME = /^[a-z][a-z\d-]*[a-z\d]$/;

/** Beyond this a script is taken to end in generated data. */
const MAX_SHELL_BYTES = 512 * 1024;

export const usageOf = once(({ texts, documents, files }: Bundle): Usage => {
  const usage: Usage = { variables: new Map(), programs: new Map() };
  // Scripts source one another, so what any of them defines is defined.
  const defined = new Set<string>();
  for (const file of texts) {
    const language = languageOf(file);
    if (!language || isTestPath(file.path) || /(?:^|\/)(?:tests?|examples?|templates?|assets)\//.test(file.path))
      continue;
    if (language === "shell") readScript(file, usage, defined);
    else readCode(file, usage);
  }
  for (const name of defined) usage.variables.delete(name);
  const main = texts.find(({ path }) => path === documents[0]?.path);
  if (main) readExamples(main, usage);
  for (const name of usage.programs.keys()) {
    const isOwn = ({ path }: { path: string }) =>
      path.includes(name) && path.slice(path.lastIndexOf("/") + 1).split(".", 1)[0] === name;
    if (!KNOWN_TOOLS.has(name) && (defined.has(name) || files.slice(0, 1000).some(isOwn))) usage.programs.delete(name);
  }
  return usage;
});

function addVariable({ variables }: Usage, name: string, use: Use) {
  if (!variables.has(name) && !isAmbientVariable(name)) variables.set(name, use);
}

function addProgram({ programs }: Usage, name: string, use: Use) {
  if (!programs.has(name) && !AMBIENT_COMMANDS.has(name) && programs.size < 1000) programs.set(name, use);
}

function languageOf({ path, bytes, class: fileClass }: TextFile): "shell" | "other" | undefined {
  if (fileClass === "code") return /\.(?:ba|z)?sh$/i.test(path) ? "shell" : "other";
  if (bytes[0] !== 0x23 || bytes[1] !== 0x21) return undefined;
  return /^.*\b(?:ba|z|da)?sh\b/.test(bytes.toString("latin1", 0, 200)) ? "shell" : "other";
}

function readScript(file: TextFile, usage: Usage, defined: Set<string>) {
  const names = readShell(file.bytes.subarray(0, MAX_SHELL_BYTES));
  for (const name of names.defined) defined.add(name);
  for (const [name, offset] of names.variables) {
    if (!defined.has(name) && /^[A-Z][A-Z\d_]+$/.test(name)) addVariable(usage, name, { file, offset });
  }
  for (const [name, offset] of names.commands) if (PROGRAM_NAME.test(name)) addProgram(usage, name, { file, offset });
}

function readCode(file: TextFile, usage: Usage) {
  const find = (needed: Clues, pattern: RegExp) =>
    file.holds(needed) ? matchesOf(file.bytes.toString("latin1"), pattern) : [];
  for (const { 1: name = "", 2: assigned, index: offset } of find(VARIABLE_CLUES, VARIABLE_READ)) {
    if (!assigned) addVariable(usage, name, { file, offset });
  }
  for (const { 1: list = "", index: offset } of find(DESTRUCTURING_CLUES, DESTRUCTURED_READ)) {
    for (const name of list.match(/\w+/g) ?? []) addVariable(usage, name, { file, offset });
  }
  for (const match of find(PROGRAM_CLUES, PROGRAM_START))
    addProgram(usage, match[1] ?? "", { file, offset: endOf(match) - 1 });
}

/** Examples are full of placeholders and sample output, so only credentials and plausible commands count. */
function readExamples(file: TextFile, usage: Usage) {
  const text = file.bytes.toString("latin1");
  for (const { language, start, end } of fencesOf(text)) {
    if (!SHELL_LANGUAGES.has(language) || end > MAX_SHELL_BYTES) continue;
    const { variables, commands, defined } = readShell(file.bytes.subarray(start, end));
    for (const [name, offset] of variables) {
      if (usage.variables.has(name) || !/(?:KEY|TOKEN|SECRET|PASSWORD)$/.test(name)) continue;
      // An example that computes a value needs none from the user. One that exports a placeholder does.
      if (!text.includes(`${name}=$(`) && !text.includes(`${name}="$(`))
        addVariable(usage, name, { file, offset: start + offset });
    }
    for (const [name, offset] of commands) {
      if (usage.programs.has(name) || AMBIENT_COMMANDS.has(name) || defined.has(name)) continue;
      const rest = text.slice(start + offset + name.length, start + offset + name.length + 40);
      const startsLine = /\n(?:\$ )?[ \t]*$/.test(text.slice(start + Math.max(0, offset - 20), start + offset));
      const plausible = KNOWN_TOOLS.has(name) || (startsLine && PROGRAM_NAME.test(name) && /^ +[^\s=:]/.test(rest));
      const installs = /^ +(?:install|i|add|clone|tool install)\b/.test(rest);
      if (plausible && !installs) addProgram(usage, name, { file, offset: start + offset });
    }
  }
}
