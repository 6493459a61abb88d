// The skills, as their manifests describe them. None of their code is loaded here.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Manifest } from "@clawkit/runtime";
import type { Host } from "./host.ts";

export interface Entry extends Manifest {
  script: string;
  enabled: boolean;
  runsServices: boolean;
  /** What only this skill's processes get. */
  env: Record<string, string>;
}

const NEEDS_CONSENT = ["spend-money", "contact-strangers", "run-any-command"];

export const startsOn = ({ capabilities }: Pick<Manifest, "capabilities">) =>
  !capabilities.some((each) => NEEDS_CONSENT.includes(each));

export const toolName = (skill: string) => `clawkit_${skill.replaceAll("-", "_")}`;

export function catalogOf({ rootDir, pluginConfig, config, logger }: Host): Entry[] {
  const root = join(rootDir, "skills");
  return readdirSync(root)
    .filter((name) => !name.startsWith("."))
    .sort()
    .map((name) => {
      const manifest: Manifest = JSON.parse(readFileSync(join(root, name, "manifest.json"), "utf8"));
      // What the owner had set up for the skill before there was a plugin.
      const { enabled: wasOn = true, env: earlier, apiKey } = config.skills?.entries?.[name] ?? {};
      const { enabled = wasOn && startsOn(manifest), services = true, env } = pluginConfig?.skills?.[name] ?? {};
      if (enabled && manifest.primaryEnv && typeof apiKey === "object" && !env?.[manifest.primaryEnv])
        logger.warn(
          `clawkit cannot read the reference in skills.entries.${name}.apiKey. Set plugins.entries.clawkit.config.skills.${name}.env.${manifest.primaryEnv}.`,
        );
      const key = manifest.primaryEnv && typeof apiKey === "string" ? { [manifest.primaryEnv]: apiKey } : {};
      return {
        ...manifest,
        script: join(root, name, manifest.entry),
        enabled,
        runsServices: enabled && services,
        env: { ...key, ...earlier, ...env },
      };
    });
}
