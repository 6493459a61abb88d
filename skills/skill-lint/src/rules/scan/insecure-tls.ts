import { firstLine } from "@clawkit/scanning";
import { fileRule } from "./scan-rule.ts";

const UNVERIFIED =
  /ssl\.(?:_create_unverified_context\s*\(|CERT_NONE\b)|NODE_TLS_REJECT_UNAUTHORIZED\s*=\s*["']?0|(?:(?:check_hostname|verify)\s*=|rejectUnauthorized\s*:)\s*false\b/i;

export const insecureTls = fileRule({
  id: "suspicious.insecure_tls_verification",
  severity: "warn",
  reads: ["code"],
  needs: ["_unverified_", "CERT_NONE", "unauthorized", "check_hostname", "verify="],
  summary: "The code turns off the checking of TLS certificates.",
  details: "Python's ssl or requests, or Node's TLS client, is told to accept any certificate or host name.",
  fix: "Leave verification on. For a private authority, pass its certificate.",
  find: ({ text }) => UNVERIFIED.test(text) && firstLine(text, UNVERIFIED),
});
