// A wake has nobody to approve its commands, so under an exec allowlist this skill must be on it.
import type { Context, Outcome, Plan } from "@clawkit/runtime";
import { allowlistEntry, allowlistIn, entryOf, readApprovals, setAllowlist } from "@clawkit/runtime/openclaw";
import { type Fields, fieldsOf, listOf } from "../fields.ts";
import { NAME } from "../settings.ts";
import { type Change, type Changed, changeTo } from "./change.ts";

const ALL_AGENTS = "*";

const wanted = () => allowlistEntry(entryOf(NAME));
const isOurs = ({ argPattern }: Fields) => `${argPattern}`.includes(`/${NAME}\\.mjs(?!`);

export async function checkApprovals(context: Context): Promise<Outcome<{ ok: boolean; message: string }>> {
  const { file, effectivePolicy } = await readApprovals(context);
  const faults = listOf(fieldsOf(effectivePolicy).scopes)
    .map(fieldsOf)
    .flatMap(({ agentId, security, ask }) => {
      const [level, asks] = [fieldsOf(security).effective, fieldsOf(ask).effective];
      const isListed = [...allowlistIn(file, ALL_AGENTS), ...allowlistIn(file, `${agentId}`)].some(
        ({ argPattern }) => argPattern === wanted().argPattern,
      );
      if (level === "deny" || asks === "always")
        return [
          {
            message: `The agent ${agentId} may run no command unasked.`,
            hint: "Only the owner can change that, in OpenClaw's exec policy.",
          },
        ];
      return level === "full" || isListed
        ? []
        : [
            {
              message: `This skill is not on the allowlist of the agent ${agentId}.`,
              hint: "Run `setup-exec-approval`.",
            },
          ];
    });
  const [fault] = faults;
  return {
    data: { ok: !fault, message: fault ? "Wakes will time out." : "Wakes can run this skill." },
    problem: fault && { code: "exec_blocked", ...fault },
  };
}

/** One entry, for this script alone. The policy itself, and `autoAllowSkills`, are left as they are. */
export async function planApprovals(remove: boolean, context: Context): Promise<Plan<Change, Changed>> {
  const file = fieldsOf((await readApprovals(context)).file);
  const [list, entries] = [allowlistIn(file, ALL_AGENTS), remove ? [] : [wanted()]];
  const show = ({ pattern, argPattern }: Fields) => `${pattern} ${argPattern}`;
  return changeTo("OpenClaw's exec allowlist", list.filter(isOurs).map(show), entries.map(show), () =>
    setAllowlist(file, ALL_AGENTS, [...list.filter((entry) => !isOurs(entry)), ...entries], context),
  );
}
