// Finds the variables and programs that a skill's scripts and SKILL.md use.
import { basename } from "node:path";
import type { Bundle, TextFile } from "../../target/bundle.ts";
import { fencesOf } from "../../text/markdown.ts";
import { matchesOf } from "../../text/search.ts";
import { type Mention, readShell } from "../../text/shell.ts";
import { type Clues, clues } from "../../text/sieve.ts";
import { isTestPath } from "../scan/terms.ts";
import { KNOWN_TOOLS } from "./ambient.ts";

export type Use = Mention & { file: Pick<TextFile, "path" | "text"> };

export interface Usage {
  variables: Use[];
  programs: Use[];
}

const VARIABLE_READ =
  /(?:process\.env(?:\??\.|\[["'])|(?:os\.environ|\bENV)\[["']|(?:environ\.get|[gG]etenv|LookupEnv|ENV\.fetch|Deno\.env\.get)\(\s*["'])([A-Za-z_]\w*)(["']?\]?[ \t]*=(?!=))?/;
const DESTRUCTURED_READ = /\{([\w\s,]{1,500})\}\s*=\s*process\.env\b/;
const PROGRAM_START =
  /(?:(?<![\w$])(?:spawn|execFile)(?:Sync)?\(|(?:(?<![\w.$])exec|\bexecSync|os\.system|shutil\.which|exec\.Command)\(|subprocess\.\w+\(\s*\[?)\s*["'`]([a-z][\w.+-]*)["'`\s]/;
const VARIABLE_CLUES = clues(
  "process.env",
  "environ[",
  "environ.get",
  "ENV[",
  "getenv(",
  "LookupEnv",
  "ENV.fetch",
  "Deno.env",
);
const DESTRUCTURING_CLUES = clues("} = process.env");
const PROGRAM_CLUES = clues("child_process", "os.system", "shutil.which", "exec.Command", "subprocess.");
const CREDENTIAL_NAME = /(?:KEY|TOKEN|SECRET|PASSWORD)$/;
const SHELL_LANGUAGES = ["bash", "sh", "shell", "zsh", "console"];

/** The sizes beyond which a script is taken for generated data. */
const MAX_SHELL_CHARS = 512 * 1024;

const usages = new WeakMap<Bundle, Usage>();

export function usageOf(bundle: Bundle): Usage {
  const usage = usages.get(bundle) ?? findUsage(bundle);
  usages.set(bundle, usage);
  return usage;
}

function findUsage({ texts, documents, files }: Bundle): Usage {
  const usage: Usage = { variables: [], programs: [] };
  // Scripts source one another, so what any of them defines is defined.
  const defined = new Set(files.flatMap(({ path }) => [basename(path), basename(path).split(".")[0]]));
  const shellVariables: Use[] = [];

  for (const file of texts) {
    const language = languageOf(file);
    if (!language || isTestPath(file.path) || /(^|\/)(tests?|examples?|templates?|assets)\//.test(file.path)) continue;
    if (language === "other") {
      readCode(file, usage);
      continue;
    }
    const names = readShell(file.text.slice(0, MAX_SHELL_CHARS));
    for (const name of names.defined) defined.add(name);
    for (const { name, offset } of names.variables)
      if (/^[A-Z][A-Z\d_]+$/.test(name)) shellVariables.push({ name, offset, file });
    for (const { name, offset } of names.commands)
      if (/^[a-z][a-z\d-]*[a-z\d]$/.test(name)) usage.programs.push({ name, offset, file });
  }
  usage.variables = usage.variables.concat(shellVariables.filter(({ name }) => !defined.has(name)));
  for (const document of documents) readExamples(document, usage);
  usage.programs = usage.programs.filter(({ name }) => KNOWN_TOOLS.has(name) || !defined.has(name));
  return usage;
}

function languageOf({ path, bytes, class: fileClass }: TextFile): "shell" | "other" | undefined {
  const shebang =
    bytes[0] === 0x23 && bytes[1] === 0x21 ? bytes.toString("latin1", 0, 200).split("\n", 1)[0] : undefined;
  if (fileClass !== "code" && !shebang) return undefined;
  if (/\.(?:ba|z)?sh$/i.test(path) || /\b(?:ba|z|da)?sh\b/.test(shebang ?? "")) return "shell";
  return "other";
}

function readCode(file: TextFile, usage: Usage) {
  const find = (needed: Clues, pattern: RegExp) => (file.mayHold(needed) ? matchesOf(file.text, pattern) : []);
  for (const { 1: name = "", 2: assigned, index: offset } of find(VARIABLE_CLUES, VARIABLE_READ)) {
    if (!assigned) usage.variables.push({ name, offset, file });
  }
  for (const { 1: list = "", index: offset } of find(DESTRUCTURING_CLUES, DESTRUCTURED_READ)) {
    for (const name of list.match(/\w+/g) ?? []) usage.variables.push({ name, offset, file });
  }
  for (const { 1: name = "", index: offset } of find(PROGRAM_CLUES, PROGRAM_START))
    usage.programs.push({ name, offset, file });
}

/** Examples are full of placeholders and sample output, so only credentials and plausible commands count. */
function readExamples(file: Use["file"], usage: Usage) {
  const computed = new Set<string>();
  for (const { language, code, offset: start } of fencesOf(file.text.slice(0, MAX_SHELL_CHARS))) {
    if (!SHELL_LANGUAGES.includes(language)) continue;
    const names = readShell(code.replace(/^\$ /gm, "  "));
    for (const name of names.defined)
      if (code.includes(`${name}=$(`) || code.includes(`${name}="$(`) || code.includes(`${name}()`)) computed.add(name);
    for (const { name, offset } of names.variables) {
      if (CREDENTIAL_NAME.test(name) && !computed.has(name))
        usage.variables.push({ name, offset: start + offset, file });
    }
    for (const { name, offset } of names.commands) {
      const rest = code.slice(offset + name.length, offset + name.length + 200).split("\n")[0] ?? "";
      const installs = /^\s+(?:install|i|add|clone|tool install)\b/.test(rest);
      const plausible =
        KNOWN_TOOLS.has(name) || (/^[a-z][a-z\d-]+$/.test(name) && /^ +[^\s=:]/.test(rest) && !computed.has(name));
      if (plausible && !installs) usage.programs.push({ name, offset: start + offset, file });
    }
  }
}
