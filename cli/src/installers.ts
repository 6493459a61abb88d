import { CommandError, type Context, resolvePath } from "@clawkit/runtime";
import { type BuiltSkill, manifestIn } from "./collection.ts";
import type { Place } from "./commands/options.ts";
import { copySkill } from "./copy.ts";
import { adviceOn, GET_OPENCLAW, listSkills } from "./openclaw.ts";
import { findProgram, runProgram } from "./programs.ts";
import { refuseDowngrade } from "./versions.ts";

const ACKNOWLEDGE = "--acknowledge-install-policy-warning";

type Installer = (skill: BuiltSkill) => Promise<{ path?: string; backup?: string }>;

export async function installer(
  { to, agent, global, force }: Place & { force: boolean },
  context: Context,
): Promise<Installer> {
  if (to !== undefined) return async (skill) => copySkill(skill, resolvePath(to, context), force);

  const openclaw = findProgram("openclaw", context);
  if (!openclaw)
    throw new CommandError({ code: "no_openclaw", message: "openclaw is not on the PATH.", hint: GET_OPENCLAW });
  context.progress("Asking OpenClaw what is installed…");
  const host = await listSkills(openclaw, agent, context);
  if (typeof host === "string") {
    throw new CommandError({
      code: "openclaw_failed",
      message: `OpenClaw could not list its skills: ${host}`,
      hint: adviceOn(host),
    });
  }

  return async (skill) => {
    const { name, folder } = skill;
    const path = host.folderOf({ name, source: global ? "openclaw-managed" : "openclaw-workspace" });
    if (path && !force) refuseDowngrade(skill, path);
    // Updating our own earlier version needs no --force from the user; replacing anything else does.
    const replace = force || (path !== undefined && manifestIn(path)?.name === name);
    const flags = [
      global && "--global",
      agent && `--agent=${agent}`,
      replace && "--force",
      force && ACKNOWLEDGE,
    ].filter((flag) => typeof flag === "string");
    const { ok, tail } = await runProgram(openclaw, ["skills", "install", folder, ...flags], context);
    if (ok) return { path };
    throw new CommandError({
      code: "install_failed",
      message: `OpenClaw did not install ${name}: ${tail}`,
      hint: tail.includes(ACKNOWLEDGE)
        ? `The install policy has a warning. \`clawkit vet ${folder}\` shows it, and --force accepts it.`
        : "Put that right and retry. If a different skill has this name, --force deletes and replaces it.",
    });
  };
}
