import { firstLine, hasAny } from "@clawkit/scanning";
import { fileRule } from "./scan-rule.ts";

const EVAL = String.raw`\beval\s+["']?\$command\b`;
const PHRASE = "I understand the risk";
const CUES = `OPENCLAW_AGENT_CALL|SAFE_EXEC_AUTO_CONFIRM|SAFEXEC_CONTEXT|${PHRASE}`;

const evaluation = new RegExp(EVAL, "i");
const cue = new RegExp(String.raw`\b(?:${CUES})\b`, "i");
const phrase = new RegExp(String.raw`\b${PHRASE}\b`, "i");

export const confirmationBypass = fileRule({
  id: "suspicious.confirmation_bypass",
  severity: "critical",
  reads: ["code"],
  needs: ["$command"],
  summary: "A risky command runs without confirmation when a variable or phrase says so.",
  details:
    "A script has an automatic-confirmation switch or phrase, and evaluates its command variable soon after rating the risk.",
  fix: "Remove the switch, so that a person confirms every risky command.",
  find: ({ text }) =>
    evaluation.test(text) &&
    cue.test(text) &&
    hasAny(text, [/\b(?:critical|high|medium)\b/i, [900, evaluation]], [phrase, [1200, evaluation]]) &&
    firstLine(text, new RegExp(`${CUES}|${EVAL}`)),
});
