// A wake has nobody to approve its commands, so under an exec allowlist this skill must be on it.
import { CommandError, type Context, type Outcome, type Plan } from "@clawkit/runtime";
import { allowlistEntry, entryOf, runOpenClaw } from "@clawkit/runtime/openclaw";
import { type Fields, fieldsOf, listOf } from "../fields.ts";
import { NAME } from "../settings.ts";
import { type Change, type Changed, changeTo } from "./change.ts";

const ALL_AGENTS = "*";

const wanted = () => allowlistEntry(entryOf(NAME));
const isOurs = ({ argPattern }: Fields) => `${argPattern}`.includes(`/${NAME}\\.mjs(?!`);

async function approvals(args: string[], context: Context, input?: string): Promise<Fields> {
  const { stdout, failure } = await runOpenClaw(["approvals", ...args, "--json"], context, input);
  try {
    const reply = failure ? {} : fieldsOf(JSON.parse(stdout));
    if (reply.file) return reply;
  } catch {
    // It is reported below.
  }
  throw new CommandError({
    code: "openclaw_failed",
    message: `\`openclaw approvals ${args[0]}\` failed: ${failure ?? "its reply was not understood"}.`,
    hint: "Check that OpenClaw is installed and up to date.",
  });
}

const listIn = (file: unknown, agent: string) =>
  listOf(fieldsOf(fieldsOf(fieldsOf(file).agents)[agent]).allowlist).map(fieldsOf);

export async function checkApprovals(context: Context): Promise<Outcome<{ ok: boolean; message: string }>> {
  const { file, effectivePolicy } = await approvals(["get"], context);
  const faults = listOf(fieldsOf(effectivePolicy).scopes)
    .map(fieldsOf)
    .flatMap(({ agentId, security, ask }) => {
      const [level, asks] = [fieldsOf(security).effective, fieldsOf(ask).effective];
      const isListed = [...listIn(file, ALL_AGENTS), ...listIn(file, `${agentId}`)].some(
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
  const file = fieldsOf((await approvals(["get"], context)).file);
  const [list, entries] = [listIn(file, ALL_AGENTS), remove ? [] : [wanted()]];
  const show = ({ pattern, argPattern }: Fields) => `${pattern} ${argPattern}`;
  return changeTo("OpenClaw's exec allowlist", list.filter(isOurs).map(show), entries.map(show), async () => {
    const agents = fieldsOf(file.agents);
    const all = { ...fieldsOf(agents[ALL_AGENTS]), allowlist: [...list.filter((entry) => !isOurs(entry)), ...entries] };
    await approvals(["set", "--stdin"], context, JSON.stringify({ ...file, agents: { ...agents, [ALL_AGENTS]: all } }));
  });
}
