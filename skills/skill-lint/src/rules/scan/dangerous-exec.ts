import { endOf, lineAt, matchesOf } from "@clawkit/scanning";
import { callText, startsFixedProgram } from "./call-text.ts";
import { isFixedCommandRunner } from "./fixed-command-runner.ts";
import { fileRule } from "./scan-rule.ts";

const CALL = /(?<![\w$])(exec|execFile|spawn)(?:Sync)?\s*\(/;
const NAME = String.raw`[A-Za-z_$][\w$]*`;
const MODULE = `["'](?:node:)?child_process["']`;

const INLINE_MODULE = new RegExp(String.raw`(?:import|require)\(\s*${MODULE}\s*\)\)?\s*$`);
const MODULE_NAME = new RegExp(String.raw`\bconst\s+(${NAME})\s*=\s*${MODULE}`);
const LOADED = new RegExp(
  String.raw`\b(?:const|let|var)\s+(${NAME})\s*=\s*(?:require|await\s+import)\(\s*(?:${MODULE}|(${NAME}))\s*\)`,
);
const IMPORTED = new RegExp(
  String.raw`\bimport\s+(?:\*\s+as\s+)?(${NAME})(?:\s+from\s+${MODULE}|\s*=\s*require\(\s*${MODULE}\s*\))`,
);

export const dangerousExec = fileRule({
  id: "suspicious.dangerous_exec",
  severity: "critical",
  reads: ["code"],
  needs: ["child_process"],
  summary: "The code starts a shell, or a program that is chosen at run time.",
  details:
    "A file that mentions Node's child process module calls exec, spawn or execFile, or a Sync form of them. A spawn or execFile passes if its program is a string literal that is not a shell, its arguments are an array literal, and the shell option is off.",
  fix: "Use spawn or execFile with a literal program name and an array literal of arguments.",
  find(file, bundle) {
    const { text } = file;
    if (!text.includes("child_process")) return undefined;
    const aliases = moduleAliases(text);
    const textOfCall = callText(text);
    let isRunner: ((call: string, offset: number) => boolean) | undefined;
    for (const match of matchesOf(text, CALL)) {
      const before = text.slice(Math.max(0, match.index - 200), match.index);
      if (before.endsWith(".")) {
        const receiver = before.slice(0, before.endsWith("?.") ? -2 : -1);
        const name = receiver.split(/[^\w$]/).at(-1) ?? "";
        if (!aliases.has(name) && !INLINE_MODULE.test(receiver)) continue;
      }
      const call = match[1] === "exec" ? undefined : textOfCall(endOf(match));
      if (call !== undefined && !/\bshell\s*:\s*true\b/.test(call)) {
        isRunner ??= isFixedCommandRunner(file, bundle);
        if (startsFixedProgram(call) || isRunner(call, match.index)) continue;
      }
      return lineAt(text, match.index);
    }
    return undefined;
  },
});

/** The names under which a file holds the whole module. */
function moduleAliases(text: string): Set<string | undefined> {
  const moduleNames = new Set(Array.from(matchesOf(text, MODULE_NAME), (match) => match[1]));
  const loaded = Array.from(matchesOf(text, LOADED)).filter((match) => !match[2] || moduleNames.has(match[2]));
  return new Set([...loaded, ...matchesOf(text, IMPORTED)].map((match) => match[1]));
}
