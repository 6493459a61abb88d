// OpenClaw's security.installPolicy protocol: one request on stdin, one decision on stdout.
import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";
import { type Context, oneLine, readJsonFile, toProblem } from "@clawkit/runtime";
import { fieldsOf, textOf } from "@clawkit/skill-format";
import type { Report } from "./report/report.ts";
import { scan } from "./scan/scan.ts";
import { loadSettings } from "./settings.ts";
import { readTarget } from "./source/local.ts";

/** OpenClaw allows ten seconds by default. */
const BUDGET_MS = 6000;
/** OpenClaw blocks outright a warning that renders to over 4,000 characters. */
const MAX_FINDINGS = 6;

const SEVERITIES = { CRITICAL: "critical", WARNING: "warn", INFO: "info" } as const;

export interface Decision {
  protocolVersion: 1;
  decision: "allow" | "warn" | "block";
  reason: string;
  findings: { ruleId: string; severity: string; message: string; file: string; line: number }[];
}

/** It never throws: whatever goes wrong blocks the install, and says why. */
export async function decide(options: { config?: string; request?: string }, context: Context): Promise<Decision> {
  try {
    const request = fieldsOf(readJsonFile(options.request ?? "-"));
    const location = textOf(request.sourcePath) && String(request.sourcePath);
    if (request.protocolVersion !== 1) return refusal("The request is not of protocol version 1. Update skill-vettr.");
    if (!location || !isAbsolute(location) || !existsSync(location))
      return refusal("The request's sourcePath is not an absolute path that exists.");
    const settings = { ...(await loadSettings(options, context)), budgetMs: BUDGET_MS };
    const bundle = await readTarget({ path: location, location }, false);
    return decisionOn(await scan({ ...bundle, name: textOf(request.targetName) ?? bundle.name }, settings));
  } catch (error) {
    const { message, hint } = toProblem(error);
    return refusal(`${message} ${hint}`);
  }
}

function refusal(why: string): Decision {
  return {
    protocolVersion: 1,
    decision: "block",
    reason: oneLine(`skill-vettr could not vet this. ${why}`, 900),
    findings: [],
  };
}

function decisionOn({ recommendation, riskScore, findings, unread, metadata }: Report): Decision {
  const serious = findings.filter(({ severity }) => severity !== "INFO");
  const missed = unread.filter(({ matters }) => matters);
  const gap = missed[0] && `${oneLine(missed[0].file, 80)} was not read: ${missed[0].reason}.`;
  if (recommendation !== "BLOCK" && missed.length >= Math.max(1, metadata.fileCount)) return refusal(gap ?? "");
  const why =
    [...new Set(serious.map(({ message }) => message))].slice(0, 2).join(" ") ||
    gap ||
    "Nothing harmful was found, which is no guarantee.";
  return {
    protocolVersion: 1,
    decision: recommendation === "BLOCK" ? "block" : recommendation === "REVIEW" ? "warn" : "allow",
    reason: oneLine(`skill-vettr: risk ${riskScore} of 100. ${why}`, 900),
    findings: serious.slice(0, MAX_FINDINGS).map(({ id, severity, message, file, line }) => ({
      ruleId: id,
      severity: SEVERITIES[severity],
      message,
      file: oneLine(file, 100),
      line,
    })),
  };
}
