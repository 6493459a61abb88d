// What the plugin and a skill's process say to each other. Both come from one build.
import type { Notice } from "../context.ts";

/** The argument that makes a skill's script take requests from its parent. */
export const HOSTED = "--hosted";

/** The plugin ends an approved shell line with this and a plan's id. It confirms nothing, and only narrows `--yes`. */
export const ONLY_PLAN = "--only-plan=";

export type Request = { cwd: string } & (
  | {
      /** `preview` runs nothing. `run` runs the plan that is named, or else only what needs no confirming. */
      kind: "preview" | "run";
      command: string;
      input: Record<string, unknown>;
      plan?: string;
      json?: boolean;
      /** Its events are passed on. */
      isService?: boolean;
    }
  /** A command line that the owner typed. It cannot confirm. */
  | { kind: "line"; argv: string[] }
  /** Says what a command line would confirm, without running it. */
  | { kind: "explain"; script: string; argv: string[] }
);

export interface Answer {
  text: string;
  failed: boolean;
  /** The reply as `--json` has it. */
  details?: object;
  /** The text is a preview that needs the owner, and this its plan, if one was stored. */
  asks?: { plan?: string };
}

export type ToSkill = { request: Request } | { stop: true } | { delivered: boolean };

export type FromSkill = { answer: Answer } | { wake: Notice } | { event: string } | { free: true };
