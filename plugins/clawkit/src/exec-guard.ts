// A shell command that confirms one of our scripts goes to the owner too. This reads only what is written in it:
// docs/security.md says what that misses, and what makes it firm.
import { basename } from "node:path";
import { approvalOf } from "./approval.ts";
import type { Entry } from "./catalog.ts";
import { type Caller, type Host, type Ruling, workspaceOf } from "./host.ts";
import { isPlain, wordsOf } from "./words.ts";
import { ask } from "./workers.ts";

/** The names that npm gives our scripts, apart from their own. */
const BINS = ["clawkit", "cli.mjs", "file-secure"];

const scriptsOf = ({ name, aliases }: Entry) => [`${name}.mjs`, ...aliases];

/** The skill and the arguments of `[node|sh] SCRIPT …` or `clawkit SKILL …`, where the line is no more than that. */
function plainCall(line: string, skills: Entry[]): { skill: Entry; script: string; argv: string[] } | undefined {
  const words = isPlain(line) ? wordsOf(line) : [];
  const [path = "", ...argv] = /^(?:node|sh|bash|python3?)$/.test(basename(words[0] ?? "")) ? words.slice(1) : words;
  const script = basename(path);
  if (argv[0]?.startsWith("--run-as")) return undefined;
  const skill = skills.find((each) =>
    BINS.includes(script) ? each.name === argv[0] : scriptsOf(each).includes(script),
  );
  if (!skill) return undefined;
  return {
    skill,
    script,
    argv: BINS.includes(script) ? argv.slice(1) : [...(skill.aliasArguments[script] ?? []), ...argv],
  };
}

export function mayConfirm(line: string, skills: Entry[]): boolean {
  const words = new Set(line.replace(/\\\n|['"\\]/g, "").split(/[\s/;&|()<>`=,[\]]+/));
  const hasBin = BINS.some((name) => words.has(name));
  return skills.some((skill) => {
    const isNamed = hasBin || scriptsOf(skill).some((script) => words.has(script));
    const flags = skill.confirms.flags.map((flag) => `--${flag}`);
    return [...(isNamed ? flags : []), ...skill.confirms.scripts].some((word) => words.has(word));
  });
}

export async function ruleOnExec(
  params: Record<string, unknown>,
  skills: Entry[],
  host: Host,
  caller: Caller,
): Promise<Ruling> {
  const line = `${params.command}`;
  if (!mayConfirm(line, skills)) return undefined;
  // With variables of its own, the command could mean something else than it would here.
  const call = params.env ? undefined : plainCall(line, skills);
  const cwd = typeof params.workdir === "string" ? params.workdir : workspaceOf(host, caller.agentId);
  const answer =
    call &&
    (await ask(
      call.skill,
      { kind: "explain", cwd, script: call.script, argv: call.argv },
      { signal: caller.abortSignal, wake() {} },
    ));
  if (answer && !answer.failed && !answer.asks) return undefined;
  const preview =
    answer && !answer.failed && answer.text
      ? `${answer.text}\nIt runs: ${line}`
      : `No preview could be made. It runs: ${line}`;
  return {
    requireApproval: approvalOf(host, `${call?.skill.name ?? "clawkit"}: a shell command that confirms`, preview),
  };
}
