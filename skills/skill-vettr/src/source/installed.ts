import { existsSync, readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { type Context, causeOf, homeFolder, resolvePath, stateFolder } from "@clawkit/runtime";
import { fieldsOf, itemsOf, textOf } from "@clawkit/skill-format";
import { hostConfig } from "../settings.ts";
import { isSkill, skillsUnder, type Target } from "./discover.ts";

/** The folders that OpenClaw loads skills and plugins from, for every agent. Its own bundled skills are not among them. */
async function rootsOf(context: Context): Promise<string[]> {
  const [home, state, config] = [homeFolder(context), stateFolder(context), await hostConfig(context)];
  const paths = (values: unknown[]) =>
    values.flatMap((value) => textOf(value) ?? []).map((path) => resolvePath(path, context));
  const inside = (folder: string) => (existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : []);
  const { defaults, entries, list } = fieldsOf(config.agents);
  const agents = [defaults, ...Object.values(fieldsOf(entries)), ...itemsOf(list)];
  const workspaces = [
    ...paths([context.env.OPENCLAW_WORKSPACE_DIR, ...agents.map((agent) => fieldsOf(agent).workspace)]),
    ...inside(state).filter((path) => path.startsWith(join(state, "workspace"))),
  ];
  const loaded = (section: unknown, key: string) => paths(itemsOf(fieldsOf(fieldsOf(section).load)[key]));
  const roots = [
    ...workspaces.flatMap((workspace) => [join(workspace, "skills"), join(workspace, ".agents/skills")]),
    join(home, ".agents/skills"),
    join(state, "skills"),
    join(state, "extensions"),
    ...inside(join(state, "agents")).map((agent) => join(agent, "agent/workshop-skills")),
    ...loaded(config.skills, "extraDirs"),
    ...loaded(config.plugins, "paths"),
  ];
  return [...new Set(roots)].filter((root) => existsSync(root));
}

export async function findInstalled(
  context: Context,
): Promise<{ roots: string[]; targets: Target[]; errors: string[] }> {
  const roots = await rootsOf(context);
  const targets = new Map<string, Target>();
  const errors: string[] = [];
  for (const root of roots) {
    try {
      const whole = { path: root, location: root };
      for (const target of isSkill(root) ? [whole] : skillsUnder(whole))
        targets.set(realpathSync(target.location), target);
    } catch (error) {
      errors.push(`Cannot read ${root}: ${causeOf(error)}.`);
    }
  }
  return { roots, targets: [...targets.values()], errors };
}
