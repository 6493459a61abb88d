import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { causeOf } from "@clawkit/runtime";
import { isSkillFileName, PLUGIN_MANIFEST } from "@clawkit/skill-format";

/** As deep as OpenClaw looks for skills. */
const MAX_DEPTH = 6;

export interface Target {
  /** As the user would write it. */
  path: string;
  location: string;
  /** Skills inside it that are vetted by themselves. */
  except?: string[];
}

export function isSkill(folder: string): boolean {
  if (existsSync(`${folder}/SKILL.md`)) return true;
  return readdirSync(folder).some((name) => isSkillFileName(name) || name === PLUGIN_MANIFEST);
}

/** The skills in a folder's subfolders. Linked folders count, as they do for OpenClaw. */
export function skillsUnder({ path, location }: Target, depth = MAX_DEPTH, seen = new Set<string>()): Target[] {
  const real = realpathSync(location);
  if (depth === 0 || seen.has(real)) return [];
  seen.add(real);
  return subfolders(location).flatMap((name) => {
    const inner = { path: join(path, name), location: join(location, name) };
    try {
      return isSkill(inner.location) ? [inner] : skillsUnder(inner, depth - 1, seen);
    } catch {
      // It is then reported as unread.
      return [inner];
    }
  });
}

function subfolders(location: string): string[] {
  const isFolder = (name: string) => existsSync(join(location, name)) && statSync(join(location, name)).isDirectory();
  return readdirSync(location)
    .filter((name) => !name.startsWith(".") && name !== "node_modules" && isFolder(name))
    .sort();
}

/** What to vet: a skill or a file, or else each skill in a folder and then whatever else is there. */
export function discover(paths: readonly string[], cwd: string): { targets: Target[]; errors: string[] } {
  const targets = new Map<string, Target>();
  const errors: string[] = [];
  for (const path of paths) {
    try {
      for (const target of targetsAt(path, cwd))
        if (!targets.has(target.location)) targets.set(target.location, target);
    } catch (error) {
      errors.push(
        /^https?:\/\//.test(path)
          ? `${path} is an address. Use vet-url for it.`
          : `Cannot vet ${path}: ${causeOf(error)}.`,
      );
    }
  }
  return { targets: [...targets.values()], errors };
}

function targetsAt(path: string, cwd: string): Target[] {
  if (path === "") throw new Error("the path is empty");
  const target = { path, location: resolve(cwd, path) };
  if (existsSync(`${target.location}/SKILL.md`)) return [target];
  if (!statSync(target.location).isDirectory()) {
    // A SKILL.md alone says little: its scripts are beside it.
    return basename(path) === "SKILL.md" ? targetsAt(dirname(path), cwd) : [target];
  }
  if (isSkill(target.location)) return [target];
  if (readdirSync(target.location).length === 0) throw new Error("it is empty");
  const inside = skillsUnder(target);
  return inside.length === 0 ? [target] : [...inside, { ...target, except: inside.map(({ location }) => location) }];
}
