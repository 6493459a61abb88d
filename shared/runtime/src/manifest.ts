import type { Command, Skill } from "./skill.ts";

/** A built skill's `manifest.json`: what programs may know of it without running it. */
export interface Manifest extends Pick<Skill, "name" | "summary" | "capabilities" | "shortcut"> {
  /** The version of this format. Its presence also marks a folder as one of ours. */
  clawkit: 1;
  version: string;
  /** The script to run, relative to the skill's folder. */
  entry: string;
  aliases: string[];
  /** As SKILL.md declares them. */
  requires: Record<"bins" | "anyBins" | "env" | "config" | "os", string[]>;
  commands: (Pick<Command, "name" | "summary" | "effect" | "input"> & {
    /** The arguments that choose this command. */
    selector: string[];
    positionals: readonly string[];
  })[];
}
