// A shell command that confirms one of our scripts goes to the owner too.
import { resolvePath } from "@clawkit/runtime";
import { ONLY_PLAN } from "@clawkit/runtime/hosted";
import { folderOf } from "./agents.ts";
import { approvalOf } from "./approval.ts";
import type { Entry } from "./catalog.ts";
import type { Caller, Host, Ruling } from "./host.ts";
import { mayConfirm, plainCall } from "./shell-line.ts";
import { ask } from "./workers.ts";

export async function ruleOnExec(
  params: Record<string, unknown>,
  skills: Entry[],
  host: Host,
  caller: Caller,
): Promise<Ruling> {
  const line = `${params.command}`.trim();
  const workdir = resolvePath(`${params.workdir ?? "."}`, { cwd: folderOf(host, caller.agentId), env: process.env });
  if (!mayConfirm(line, workdir, skills)) return undefined;
  // On another machine, or with variables of its own, the command could mean something else than it would here.
  const isHere = !params.env && [undefined, "auto", "gateway"].includes(params.host as string);
  const call = isHere ? plainCall(line, skills) : undefined;
  const answer =
    call &&
    (await ask(
      call.skill,
      { kind: "explain", cwd: workdir, script: call.script, argv: call.argv },
      { signal: caller.abortSignal, wake() {} },
    ));
  if (answer && !answer.failed && !answer.asks) return undefined;
  const [preview, plan] = answer && !answer.failed ? [answer.text, answer.asks?.plan] : [];
  const title = `${call?.skill.name ?? "clawkit"}: a shell command that confirms`;
  return {
    // It then runs where it was previewed, and refuses if it would no longer do what was shown.
    ...(preview && { params: { ...params, workdir, command: plan ? `${line} ${ONLY_PLAN}${plan}` : line } }),
    requireApproval: approvalOf(host, title, `It runs: ${line}\n${preview || "No preview could be made."}`),
  };
}
