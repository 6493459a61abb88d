import { type Context, hideSecrets } from "@clawkit/runtime";
import { withoutSecrets } from "../agents/environment.ts";
import { plain } from "../agents/screen.ts";
import { LOGIN_SHELL, type Place, quote, runOn } from "../machine/shell.ts";
import type { Checks } from "../task/store.ts";

const LIMIT_SECONDS = 600;
const SUMMARY_CHARS = 4000;

export interface Check {
  ok: boolean;
  summary: string;
  skipped: boolean;
  command?: string;
}

/** A model that calls this as a tool may have no shell, and must not get one here unasked. */
export function checksToConfirm({ lintCmd, buildCmd }: Checks, { caller }: Context): string[] {
  return caller === "plugin"
    ? [lintCmd, buildCmd].flatMap((line) => (line ? `Run this to check the work: ${line}` : []))
    : [];
}

async function hasScript(name: string, place: Place, workdir: string, context: Context): Promise<boolean> {
  const text = await runOn(place, `cat ${quote(`${workdir}/package.json`)} 2>/dev/null || echo {}`, context);
  try {
    return !!JSON.parse(text.trim()).scripts?.[name];
  } catch {
    // The agent may have broken it, which npm will then report.
    return true;
  }
}

export async function runCheck(
  name: "lint" | "build",
  given: string | undefined,
  place: Place,
  workdir: string,
  context: Context,
): Promise<Check> {
  const command = given ?? ((await hasScript(name, place, workdir, context)) ? `npm run ${name}` : "");
  if (!command.trim()) return { ok: true, summary: "skipped", skipped: true };
  // Through a file, since something that it leaves running would hold a pipe open.
  const script = `log=$(mktemp) || exit; limit=; command -v timeout >/dev/null && limit="timeout -k 5 ${LIMIT_SECONDS}"
    cd ${quote(workdir)} 2> "$log" && $limit ${place.sshHost ? LOGIN_SHELL : "sh -c"} ${quote(command)} > "$log" 2>&1
    echo $?; tail -c 20000 "$log"; rm -f "$log"`;
  const [exit, ...lines] = (
    await runOn(place, script, await withoutSecrets(context), (LIMIT_SECONDS + 20) * 1000)
  ).split("\n");
  const ending =
    { "0": "", "124": `It was stopped after ${LIMIT_SECONDS} seconds.` }[exit ?? ""] ?? `Exit code ${exit}.`;
  const summary = [hideSecrets(plain(lines.join("\n"))), ending].join("\n").trim().slice(-SUMMARY_CHARS);
  return { ok: exit === "0", summary: summary || "passed", skipped: false, command };
}
