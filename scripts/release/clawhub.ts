import { spawnSync } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import { CommandError } from "@clawkit/runtime";
import { CLAWHUB } from "../setup/process.mjs";
import { DIST } from "../workspace.ts";

/** The part of `clawhub skill publish --json` that a release reads. */
export interface Reply {
  status: "unchanged" | "would-publish" | "published" | "pending-publication" | "submitted";
  version: string;
  latestVersion: string | null;
}

/** Runs the pinned `clawhub skill publish`. Its login and registry come from its own config and variables. */
export function publish(folder: string, flags: string[]): Reply {
  // Without --workdir it would use the workspace in OpenClaw's config.
  const args = [CLAWHUB, "--workdir", DIST, "--no-input", "skill", "publish", folder, "--json", ...flags];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
  });
  if (status === 0) return JSON.parse(stdout);
  throw new CommandError({
    code: "clawhub_failed",
    message: `clawhub failed on ${folder}: ${stripVTControlCharacters(stderr || stdout).trim()}`,
    hint: "Check the network and `npm run clawhub -- whoami`, then release again: what is already published is skipped.",
  });
}
