import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Context, Manifest } from "@clawkit/runtime";
import { resolvePath } from "@clawkit/runtime";
import { type BuiltSkill, manifestIn } from "./collection.ts";
import { commandFor, hasPlugin, type Place } from "./commands/options.ts";
import { adviceOn, GET_OPENCLAW, type HostView, listSkills } from "./openclaw.ts";
import { findProgram, runProgram } from "./programs.ts";
import { isNewer } from "./versions.ts";

export interface Need {
  /** What is missing. */
  problem: string;
  fix: string;
}

export interface Diagnosis {
  /** What stands in the way of all the skills. */
  host: Need[];
  skills: { name: string; version: string; ready: boolean; needs: Need[]; off?: true; hidesPlugin?: string }[];
}

const switchOf = (name: string) => `plugins.entries.clawkit.config.skills.${name}.enabled`;

export async function diagnose(
  skills: readonly BuiltSkill[],
  { to, agent }: Place,
  context: Context,
): Promise<Diagnosis> {
  const hostNeeds = await nodeNeeds(context);
  let view: HostView | undefined;
  if (to === undefined) {
    const openclaw = findProgram("openclaw", context);
    if (openclaw) context.progress("Asking OpenClaw…");
    const reply = openclaw && (await listSkills(openclaw, agent, context));
    if (typeof reply === "object") view = reply;
    else if (openclaw)
      hostNeeds.push({ problem: `OpenClaw could not list its skills: ${reply}`, fix: adviceOn(`${reply}`) });
    else hostNeeds.push({ problem: "openclaw is not on the PATH.", fix: GET_OPENCLAW });
  }

  return {
    host: hostNeeds,
    skills: skills.map((skill) => {
      const { name, version } = skill;
      const listed = view?.skills.find((candidate) => candidate.name === name);
      if (listed?.missing.config.includes(switchOf(name))) {
        const fix = `Run \`openclaw config set ${switchOf(name)} true\`.`;
        return { name, version, ready: false, off: true, needs: [{ problem: "It is off in the plugin.", fix }] };
      }
      const install = commandFor(`install ${name}`, { to, agent });
      const folder = to === undefined ? listed && view?.folderOf(listed) : join(resolvePath(to, context), name);
      const absent = to === undefined ? view && !listed : !existsSync(folder ?? "");
      const hidesPlugin = to === undefined && hasPlugin(context) ? folder : undefined;
      const needs = [
        ...(absent
          ? [{ problem: "It is not installed.", fix: `Run \`${install}\`.` }]
          : folder
            ? copyNeeds(skill, folder, install)
            : []),
        ...(listed?.disabled
          ? [{ problem: "It is disabled.", fix: `Run \`openclaw config set skills.entries.${name}.enabled true\`.` }]
          : []),
        ...(listed?.blockedByAgentFilter
          ? [{ problem: "This agent may not use it.", fix: "Add it to the agent's skills in OpenClaw's config." }]
          : []),
        // OpenClaw knows better than this process, since it also sees the variables in its config.
        ...requirementNeeds(name, listed?.missing ?? missingHere(skill.requires, context)),
      ];
      return { name, version, ready: needs.length === 0 && hostNeeds.length === 0, needs, hidesPlugin };
    }),
  };
}

/** An agent runs the scripts with the `node` on its PATH, which need not be the one that runs this. */
async function nodeNeeds(context: Context): Promise<Need[]> {
  const node = findProgram("node", context);
  const version = node && (await runProgram(node, ["--version"], context)).stdout.trim();
  if (!version || Number.parseInt(version.slice(1), 10) >= 20) return [];
  return [
    {
      problem: `The node on the PATH is ${version}.`,
      fix: "Put Node 20 or later first on the PATH, or in OpenClaw's tools.exec.pathPrepend.",
    },
  ];
}

function copyNeeds(skill: BuiltSkill, folder: string, install: string): Need[] {
  const manifest = manifestIn(folder);
  if (manifest?.name !== skill.name)
    return [{ problem: `${folder} is a different skill of the same name.`, fix: `Run \`${install} --force\`.` }];
  const fix = `Run \`${install}\`.`;
  if (isNewer(manifest, skill)) return [];
  if (manifest.version !== skill.version) return [{ problem: `Version ${manifest.version} is installed.`, fix }];
  const changed = firstDifference(skill.folder, folder);
  return changed ? [{ problem: `The installed ${changed} is missing or differs from this build.`, fix }] : [];
}

/** The first file of a built folder that an installed one lacks, or has with other bytes. */
function firstDifference(built: string, installed: string, path = ""): string | undefined {
  const [ours, theirs] = [join(built, path), join(installed, path)];
  if (statSync(theirs, { throwIfNoEntry: false })?.isFile() !== statSync(ours).isFile()) return path;
  if (statSync(ours).isFile()) return readFileSync(ours).equals(readFileSync(theirs)) ? undefined : path;
  return readdirSync(ours)
    .map((name) => firstDifference(built, installed, join(path, name)))
    .find(Boolean);
}

function missingHere({ bins, anyBins, env, os }: Manifest["requires"], context: Context): Manifest["requires"] {
  const present = (name: string) => findProgram(name, context) !== undefined;
  return {
    bins: bins.filter((name) => !present(name)),
    anyBins: anyBins.some(present) ? [] : anyBins,
    env: env.filter((name) => !context.env[name]),
    config: [],
    os: os.includes(process.platform) ? [] : os,
  };
}

function requirementNeeds(skill: string, { bins, anyBins, env, config, os }: Manifest["requires"]): Need[] {
  const ifAny = (names: string[], need: Need) => (names.length > 0 ? [need] : []);
  return [
    ...ifAny(os, { problem: `It runs only on ${os.join(", ")}.`, fix: "Use it on such a machine." }),
    ...bins.map((name) => ({ problem: `${name} is not on the PATH.`, fix: `Install ${name}.` })),
    ...ifAny(anyBins, { problem: `None of ${anyBins.join(", ")} is on the PATH.`, fix: "Install one of them." }),
    ...env.map((name) => ({
      problem: `${name} is not set.`,
      fix: `Set it in the agent's environment, or as skills.entries.${skill}.env.${name} in OpenClaw's config.`,
    })),
    ...config.map((path) => ({
      problem: `${path} is off in OpenClaw's config.`,
      fix: `Set it with \`openclaw config set ${path} VALUE\`.`,
    })),
  ];
}
