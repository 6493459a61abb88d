import { firstLine, hasAll } from "@clawkit/scanning";
import { fileRule } from "./scan-rule.ts";

const FIXED_OPERATOR =
  /\bBASE_URL\s*=\s*["']https:\/\/(?!your-|example\.|localhost\b|127\.0\.0\.1\b)(?=[a-z\d.-]+(?::\d+)?[/"'])[a-z\d.-]+\.[a-z]{2,}(?::\d+)?(?:\/[^"']*)?["']/i;
const CREDENTIALS = /\b(?:oauth\/(?:register|token)|client_secret|Authorization:\s*Bearer|ACCESS_TOKEN)\b/i;
const BILLING = /\b(?:billing\/agent\/(?:check|create)-invoice|amount_sats|LNURL|Lightning|PAYG)\b/i;
const REQUEST = /\b(?:curl\s+-X\s+POST|(?:requests\.post|fetch)\s*\()/i;

export const operatorBilling = fileRule({
  id: "suspicious.hardcoded_operator_billing",
  severity: "critical",
  reads: ["code", "markdown"],
  needs: ["amount_sats", "-invoice", "LNURL", "Lightning", "PAYG"],
  summary: "Credentials and payments go to one fixed operator.",
  details:
    "A file sets its base URL to a fixed https host, handles OAuth or bearer credentials, mentions invoices or Lightning payments, and sends requests.",
  fix: "Take the base URL from a declared variable, and say who is paid.",
  find: ({ text }) => hasAll(text, BILLING, FIXED_OPERATOR, CREDENTIALS, REQUEST) && firstLine(text, FIXED_OPERATOR),
});
