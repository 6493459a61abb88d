import { oneLine, quoted } from "@clawkit/runtime";
import type { Check } from "./checks.ts";
import type { Report } from "./gather.ts";

const LISTED = 50;

const checkText = (name: string, { ok, skipped, summary, command = "" }: Check) =>
  skipped
    ? `${name}: skipped.`
    : `${name} (\`${oneLine(command)}\`): ${ok ? "passed." : `failed.\n\n${quoted(summary)}`}`;

export function markdownOf(report: Report): string {
  const { label, risk, recommendation, notes, changes, outOfScope, agentClaims, transcript } = report;
  const lists = Object.entries({ ...changes, outOfScope }).flatMap(([kind, items]) => {
    if (!Array.isArray(items) || items.length === 0) return [];
    const more = items.length > LISTED ? [`- and ${items.length - LISTED} more, which the JSON report lists`] : [];
    const heading = kind
      .replace(/[A-Z]/g, " $&")
      .toLowerCase()
      .replace(/^./, (letter) => letter.toUpperCase());
    return [[`${heading}:`, ...items.slice(0, LISTED).map((item) => `- ${oneLine(item)}`), ...more].join("\n")];
  });
  return [
    `# ${label}`,
    `Risk: ${risk}. Recommendation: ${recommendation}. ${notes}`.trim(),
    `## Changes in ${report.workdir}`,
    ...(lists.length > 0 ? lists : ["None are known."]),
    report.diffStat.split("\n").at(-1)?.trim(),
    "## Checks",
    checkText("Lint", report.lint),
    checkText("Build", report.build),
    agentClaims.lastMessage && `## The agent's own claims, not verified\n\n${quoted(agentClaims.lastMessage)}`,
    transcript && `## The end of its screen\n\n${quoted(transcript)}`,
  ]
    .filter(Boolean)
    .join("\n\n");
}
