import { findLine } from "@clawkit/scanning";
import { fileRule } from "./scan-rule.ts";
import { SIGNATURES } from "./terms.ts";

const MINING = new RegExp(SIGNATURES.mining.join("|").replaceAll("+", "\\+"), "i");

export const cryptoMining = fileRule({
  id: "malicious.crypto_mining",
  severity: "critical",
  reads: ["code"],
  needs: SIGNATURES.mining,
  summary: "The code names a cryptocurrency miner or a mining protocol.",
  details: `A code file holds one of: ${SIGNATURES.mining.join(", ")}. Comments and detection lists count.`,
  fix: "Remove it. A tool that detects miners keeps their names in a data file.",
  find: ({ text }) => findLine(text, MINING, () => true),
});
