import { CONFIRMING_FLAGS } from "../flags.ts";

/**
 * An entry for OpenClaw's exec allowlist that lets a script run, unless it is given a flag that confirms.
 * Those calls miss the list, so the owner is asked.
 */
export function allowlistEntry(
  script: string,
  confirmingFlags: readonly string[] = [],
): { pattern: string; argPattern: string } {
  const flags = [...new Set([...CONFIRMING_FLAGS, ...confirmingFlags])].join("|");
  return {
    pattern: "**/node",
    argPattern: `^${script.replace(/[^\w /-]/g, "\\$&")}(?![^]* --(?:${flags})(?:[ =]|$))(?: |$)`,
  };
}
