import type { Severity } from "../rules/rule.ts";
import type { Finding } from "../scan/findings.ts";

export type Recommendation = "INSTALL" | "REVIEW" | "BLOCK";
export type RiskLevel = "SAFE" | "LOW" | "MEDIUM" | "HIGH" | "CRITICAL";

/** For each severity: what its first rule scores, what each further rule adds, and the most that it can reach. */
const BANDS: [Severity, first: number, further: number, most: number][] = [
  ["CRITICAL", 70, 10, 100],
  ["WARNING", 25, 8, 49],
  ["INFO", 2, 2, 19],
];

const REVIEW_FROM = 20;

/**
 * The worst finding sets the band, and each other rule of that severity moves the score up within it.
 * Repeats count once, and notes never add up to a warning: a large skill is not a dangerous one.
 */
export function scoreOf(findings: readonly Finding[], hasUnreadCode: boolean): number {
  const scores = BANDS.map(([severity, first, further, most]) => {
    const rules = new Set(findings.filter((finding) => finding.severity === severity).map(({ id }) => id)).size;
    return rules === 0 ? 0 : Math.min(most, first + further * (rules - 1));
  });
  return Math.max(...scores, hasUnreadCode ? REVIEW_FROM : 0);
}

export function levelOf(score: number): RiskLevel {
  return score >= 70 ? "CRITICAL" : score >= 40 ? "HIGH" : score >= REVIEW_FROM ? "MEDIUM" : score > 0 ? "LOW" : "SAFE";
}

export function recommend(score: number, maxRiskScore: number): Recommendation {
  return score >= Math.min(70, maxRiskScore) ? "BLOCK" : score >= REVIEW_FROM ? "REVIEW" : "INSTALL";
}
