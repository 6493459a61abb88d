import { type Program, table } from "@clawkit/runtime";
import type { BuiltSkill } from "./collection.ts";
import { allowlist } from "./commands/allowlist.ts";
import { doctor } from "./commands/doctor.ts";
import { install } from "./commands/install.ts";
import { policy } from "./commands/policy.ts";

/** The commands of `clawkit` itself, over some built skills. */
export function clawkit(skills: readonly BuiltSkill[]): Program {
  const rows = skills.map(({ name, shortcut, summary }) => [shortcut ? `${name}, ${shortcut}` : name, summary]);
  return {
    name: "clawkit",
    summary: "OpenClaw skills that enforce their rules in code",
    commands: [install(skills), doctor(skills), policy(skills), allowlist],
    delegates: skills.flatMap(({ name, shortcut }) => (shortcut ? [shortcut, name] : name)),
    helpFooter: `Skills (run one as \`clawkit <skill> …\`):\n${table(rows, "  ")}`,
  };
}
