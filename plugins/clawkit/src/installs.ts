import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fieldsOf, stopAfter } from "@clawkit/runtime";
import type { Entry } from "./catalog.ts";
import type { Install } from "./host.ts";
import { ask } from "./workers.ts";

export const VETTING_SECONDS = 50;

/** Asks a skill as OpenClaw asks an install policy. With no decision, the install is blocked. */
export async function ruleOnInstall(
  skill: Entry,
  command: string,
  { targetName, sourcePath }: Install,
  reviewed: readonly string[] = [],
): Promise<object> {
  const folder = mkdtempSync(join(tmpdir(), "clawkit-"));
  try {
    const request = join(folder, "request.json");
    writeFileSync(request, JSON.stringify({ protocolVersion: 1, targetName, sourcePath }));
    const { text, details } = await ask(
      skill,
      { kind: "run", cwd: folder, command, input: { request } },
      { signal: stopAfter(VETTING_SECONDS), wake() {} },
    );
    const { decision, reason = text, findings } = fieldsOf(details);
    if (decision === "allow" || (decision === "warn" && reviewed.includes(targetName))) return { findings };
    // This hook cannot ask a question, as an install policy's warning does.
    const way = ` To install it all the same, the owner adds "${targetName}" to plugins.entries.clawkit.config.reviewed.`;
    return { findings, block: true, blockReason: `${reason}${decision === "warn" ? way : ""}` };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
