import { createHash } from "node:crypto";
import type { Finding } from "../report/report.ts";

/** Names a finding by its subject, or else what it quotes, so that it survives lines moving and messages being reworded. */
export function fingerprintOf({ rule_id, file, evidence, subject }: Finding): string {
  return createHash("sha256")
    .update([rule_id, file, subject ?? evidence].join("\0"))
    .digest("hex")
    .slice(0, 16);
}
