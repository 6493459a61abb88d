import { type Dirent, existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { causeOf } from "@clawkit/runtime";
import { BUNDLE_MANIFESTS, isSkillFileName } from "@clawkit/skill-format";
import type { Kind } from "./bundle.ts";
import { pluginMarker, statOf } from "./markers.ts";

export interface Target {
  /** As the user would write it. */
  path: string;
  /** Absolute. */
  location: string;
  kind: Kind;
  /** Whether it is a package's tarball. Its kind is then a guess until it is opened. */
  packed?: boolean;
}

export interface Discovery {
  targets: Target[];
  /** One sentence for each path that gave nothing. */
  errors: string[];
}

export interface Search {
  cwd: string;
  recursive?: boolean;
  /** Prefer the plugin where a folder is both a skill and a plugin. */
  plugin?: boolean;
}

/** Finds what to lint: each path is a skill or plugin itself, or else holds them in its child folders. */
export function discover(paths: readonly string[], search: Search): Discovery {
  const targets = new Map<string, Target>();
  const errors: string[] = [];
  const unreadable = (path: string, error: unknown) => errors.push(`Cannot read ${path}: ${causeOf(error)}.`);
  for (const path of paths) {
    try {
      const found = targetsAt(path, search, unreadable);
      const deeper = search.recursive
        ? "below it (folders that start with a dot are passed over)"
        : "in its child folders (--recursive looks deeper)";
      if (found.length === 0) errors.push(`There is no SKILL.md or plugin manifest in ${path} or ${deeper}.`);
      for (const target of found) if (!targets.has(target.location)) targets.set(target.location, target);
    } catch (error) {
      unreadable(path, error);
    }
  }
  return { targets: [...targets.values()], errors };
}

function targetsAt(given: string, search: Search, unreadable: (path: string, error: unknown) => void): Target[] {
  const locate = (path: string) => resolve(search.cwd, path);
  if (given === "") throw new Error("the path is empty");
  const path = given.replace(/(?<=.)\/$/, "");
  // The usual case, told by the cheapest call: a run may be given thousands of paths.
  const isSkill = (location: string) => !search.plugin && existsSync(`${location}/SKILL.md`);
  const top = locate(path);
  if (isSkill(top)) return [{ path, location: top, kind: "skill" }];
  if (statOf(top)?.isFile()) {
    if (/\.(tgz|tar\.gz)$/.test(given)) return [{ path: given, location: top, kind: "code-plugin", packed: true }];
    if (isSkillFileName(basename(given))) return targetsAt(dirname(given), search, unreadable);
    throw new Error("it is not a folder, a SKILL.md or a .tgz package");
  }

  const visited = new Set<string>();
  /** `real` is the folder's path with links resolved, by which a loop is noticed. */
  function visit(path: string, location: string, real: string, levels: number): Target[] {
    if (isSkill(location)) return [{ path, location, kind: "skill" }];
    const entries = readdirSync(location, { withFileTypes: true });
    const kind = kindOf(location, entries, search);
    if (kind) return [{ path, location, kind }];
    if (levels === 0 || visited.has(real)) return [];
    visited.add(real);
    return childFolders(location, entries).flatMap((entry) => {
      const [child, childLocation] = [join(path, entry.name), join(location, entry.name)];
      try {
        return visit(
          child,
          childLocation,
          entry.isDirectory() ? `${real}/${entry.name}` : realpathSync(childLocation),
          levels - 1,
        );
      } catch (error) {
        unreadable(child, error);
        return [];
      }
    });
  }
  const start = (folder: string, levels: number) => visit(folder, locate(folder), realpathSync(locate(folder)), levels);

  const found = start(path, search.recursive ? Number.POSITIVE_INFINITY : 1);
  if (found[0]?.path === path) return found;
  const holdsSkills = statOf(join(top, "skills"))?.isDirectory();
  const asBundle: Target[] = [{ path, location: top, kind: "bundle-plugin" }];
  if (search.plugin && found.every(({ kind }) => kind === "skill") && (holdsSkills || hasClaudeLayout(top)))
    return asBundle;
  // `clawhub sync` looks there too.
  if (holdsSkills && !search.recursive) {
    found.push(...start(join(path, "skills"), 1));
  }
  return found.length === 0 && hasClaudeLayout(top) ? asBundle : found;
}

/** Whether a folder has the parts of a Claude bundle, which needs no manifest. */
function hasClaudeLayout(root: string): boolean {
  const holdsMarkdown = (name: string) =>
    statOf(join(root, name))?.isDirectory() && readdirSync(join(root, name)).some((file) => file.endsWith(".md"));
  return (
    ["commands", "agents"].some(holdsMarkdown) ||
    ["hooks/hooks.json", ".mcp.json", ".lsp.json"].some((file) => existsSync(join(root, file)))
  );
}

function kindOf(location: string, entries: Dirent[], { plugin }: Search): Kind | undefined {
  const isSkill = entries.some((entry) => isSkillFileName(entry.name) && !entry.isDirectory());
  if (isSkill && !plugin) return "skill";
  const marker = pluginMarker(
    location,
    entries.map(({ name }) => name),
  );
  if (marker) return BUNDLE_MANIFESTS.includes(marker) ? "bundle-plugin" : "code-plugin";
  return isSkill ? "skill" : undefined;
}

function childFolders(location: string, entries: Dirent[]): Dirent[] {
  return entries
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .filter(
      (entry) => entry.isDirectory() || (entry.isSymbolicLink() && statOf(join(location, entry.name))?.isDirectory()),
    )
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}
