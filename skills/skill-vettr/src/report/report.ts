import { createHash } from "node:crypto";
import { hideSecrets, oneLine, VERSION } from "@clawkit/runtime";
import { lineAt } from "@clawkit/scanning";
import type { Finding } from "../scan/findings.ts";
import type { Unread } from "../scan/inventory.ts";
import { isAllowed, type Subject, type TextFile } from "../scan/subject.ts";
import type { Entry } from "../source/bundle.ts";
import { levelOf, type Recommendation, type RiskLevel, recommend, scoreOf } from "./score.ts";

const MAX_LISTED = 100;

export const CAPABILITIES = ["hosts", "variables", "binaries", "paths"] as const;

export type Capabilities = Record<(typeof CAPABILITIES)[number], Record<"used" | "declared" | "undeclared", string[]>>;

export interface Report {
  path: string;
  skillName: string;
  recommendation: Recommendation;
  riskScore: number;
  riskLevel: RiskLevel;
  findings: Finding[];
  capabilities: Capabilities;
  unread: Unread[];
  vettedAt: string;
  vettrVersion: string;
  metadata: {
    /** Whether a registry, and not the skill itself, named the author. */
    authorVerified: boolean;
    hasExternalDeps: boolean;
    networkCalls: { url: string; file: string; line: number; allowed: boolean }[];
    fileCount: number;
    totalLines: number;
    checksumSha256: string;
  };
}

export function buildReport(
  subject: Subject,
  files: readonly TextFile[],
  findings: Finding[],
  unread: Unread[],
): Report {
  const { bundle, settings, uses } = subject;
  const riskScore = scoreOf(
    findings,
    unread.some(({ matters }) => matters),
  );
  return {
    path: bundle.path,
    skillName: oneLine(subject.name, 100),
    recommendation: recommend(riskScore, settings.maxRiskScore),
    riskScore,
    riskLevel: levelOf(riskScore),
    findings,
    capabilities: capabilitiesOf(subject),
    unread,
    vettedAt: new Date().toISOString(),
    vettrVersion: VERSION,
    metadata: {
      authorVerified: bundle.publisher !== undefined,
      hasExternalDeps: uses.hasPackages,
      networkCalls: [...uses.hosts.values()].slice(0, MAX_LISTED).map(({ address, file, offset }) => ({
        url: hideSecrets(
          address.url
            .replace(/[?#].*/s, "")
            .replaceAll("ǂ", "…")
            .slice(0, 200),
        ),
        file: file.path,
        line: lineAt(file.text, offset).line,
        allowed: isAllowed(address, settings),
      })),
      fileCount: bundle.entries.length,
      totalLines: files.reduce((sum, { text }) => sum + (text ? lineAt(text, text.length - 1).line : 0), 0),
      checksumSha256: checksumOf(bundle.entries),
    },
  };
}

function capabilitiesOf({ uses, declared }: Subject): Capabilities {
  const entries = CAPABILITIES.map((kind) => {
    const used = [...uses[kind].keys()].sort();
    const covers = (claim: string, name: string) =>
      claim === name || (kind === "hosts" ? name.endsWith(`.${claim}`) : name.startsWith(`${claim}/`));
    const undeclared = used.filter((name) => !declared[kind].some((claim) => covers(claim, name)));
    return [kind, { used, declared: declared[kind], undeclared }];
  });
  return Object.fromEntries(entries);
}

/** Of every path and its content, so the same skill gives the same sum as a folder and as an archive. */
function checksumOf(entries: readonly Entry[]): string {
  const hash = createHash("sha256");
  for (const { path, bytes } of entries.toSorted((a, b) => (a.path < b.path ? -1 : 1)))
    hash.update(`${path}\0${bytes.length}\0`).update(bytes);
  return hash.digest("hex");
}
