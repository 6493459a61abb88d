import { bundleRule } from "./scan-rule.ts";
import { SIGNATURES } from "./terms.ts";

const BLOCKED = new RegExp(SIGNATURES.blockedName, "i");

export function holdsBlockedName(text: string | undefined): boolean {
  return BLOCKED.test(text ?? "");
}

export const blockedSignature = bundleRule({
  id: "malicious.known_blocked_signature",
  severity: "critical",
  outcome: "hidden",
  summary: "The name or summary holds the name of known malware.",
  details: `The slug, display name or summary contains ${SIGNATURES.blockedName}. The skill stays hidden until it is reviewed.`,
  fix: "Remove that name.",
  find({ slug, displayName, summary }) {
    const text = [slug, displayName, summary].find(holdsBlockedName);
    return text === undefined ? undefined : { file: "metadata", text };
  },
});
