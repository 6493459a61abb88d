import type { Command, Skill } from "./skill.ts";

/** A built skill's `manifest.json`: what programs may know of it without running it. */
export interface Manifest
  extends Pick<Skill, "name" | "summary" | "capabilities" | "shortcut" | "services" | "chat" | "installPolicy"> {
  /** The version of this format. Its presence also marks a folder as one of ours. */
  clawkit: 1;
  version: string;
  /** The script to run, relative to the skill's folder. */
  entry: string;
  aliases: string[];
  /** The arguments that each alias puts first. */
  aliasArguments: Record<string, readonly string[]>;
  /** The flags that can confirm a guarded command, and the aliases that can with none. */
  confirms: { flags: string[]; scripts: string[] };
  primaryEnv?: string;
  /** As SKILL.md declares them. */
  requires: Record<"bins" | "anyBins" | "env" | "config" | "os", string[]>;
  commands: (Pick<Command, "name" | "summary" | "effect" | "input"> & {
    /** The arguments that choose this command. */
    selector: string[];
    positionals: readonly string[];
  })[];
}
