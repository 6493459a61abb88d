import type { Rule } from "../rule.ts";
import { findSecret, secretLiteral } from "../scan/secret-literal.ts";

export const unscannedSecret: Rule = {
  id: "secret.missed_by_scan",
  severity: "warn",
  outcome: "none",
  summary: "A credential seems to be written into the file. ClawHub's static scan misses it, and publishes it.",
  details:
    "On a line that ends in a carriage return, as all do in a CRLF file, suspicious.exposed_secret_literal sees only headers. This rule reports what it would see with LF line ends.",
  fix: secretLiteral.fix,
  *check({ texts }) {
    for (const file of texts) {
      const hit = findSecret(file, true);
      if (hit && !findSecret(file, false)) yield { file: file.path, ...hit };
    }
  },
};
