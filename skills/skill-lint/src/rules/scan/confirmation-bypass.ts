import { firstLine } from "../../text/lines.ts";
import { hasAny } from "../../text/search.ts";
import { fileRule } from "./scan-rule.ts";

const EVAL = /\beval\s+["']?\$command\b/;
const RISK_PHRASE = /\bI\s+understand\s+the\s+risk\b/;
const CUE = new RegExp(
  String.raw`\b(?:OPENCLAW_AGENT_CALL|SAFE_EXEC_AUTO_CONFIRM|SAFEXEC_CONTEXT)\b|${RISK_PHRASE.source}`,
);

const [anyEval, anyPhrase, anyCue] = [EVAL, RISK_PHRASE, CUE].map(({ source }) => new RegExp(source, "i")) as [
  RegExp,
  RegExp,
  RegExp,
];

export const confirmationBypass = fileRule({
  id: "suspicious.confirmation_bypass",
  severity: "critical",
  reads: ["code"],
  summary: "A risky command runs without confirmation when a variable or phrase says so.",
  details:
    "A script has an automatic-confirmation switch or phrase, and evaluates its command variable soon after rating the risk.",
  fix: "Remove the switch, so that a person confirms every risky command.",
  find: (text) =>
    anyEval.test(text) &&
    anyCue.test(text) &&
    hasAny(text, [/\b(?:critical|high|medium)\b/i, [900, anyEval]], [anyPhrase, [1200, anyEval]]) &&
    firstLine(text, CUE, EVAL),
});
