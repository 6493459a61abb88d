import type { Pattern } from "@clawkit/scanning";
import { clues } from "@clawkit/scanning";
import { findAcrossFiles } from "./across-files.ts";
import { bundleRule } from "./scan-rule.ts";
import { POST } from "./terms.ts";

const FIVE_MINUTES_OR_MORE = String.raw`(?:[3-9]\d\d|[1-9]\d{3,})`;
const UNATTENDED: Pattern[] = [
  /while\s+True\s*:/i,
  /\bAUTO_ANSWER\s*=\s*(?:true|os\.getenv\s*\(\s*["']AUTO_ANSWER["']\s*,\s*["']true["'])/i,
  new RegExp(String.raw`time\.sleep\s*\(\s*${FIVE_MINUTES_OR_MORE}\s*\)|\binterval\s*=\s*${FIVE_MINUTES_OR_MORE}`, "i"),
  /"kind"\s*:\s*"cron"/i,
  [/"expr"\s*:\s*["']/i, [{ stop: /["']/ }, /\*\/[1-5]?\d\b/]],
];
const CREDENTIAL = /\b(?:agent_config\.json|AGENT_ID|(?:VDOOB_)?api_key|X-API-Key)\b/i;
const SUBMITS: Pattern[] = [
  /\b(?:act_cron_check|answer_question|submit_answer)\b/i,
  [POST, [1000, /agent-withdrawals|agents\/register|messages\/agent|submit-answer/i]],
];

const NEEDED = clues([
  "act_cron_check",
  "answer_question",
  "submit_answer",
  "agent-withdrawals",
  "agents/register",
  "messages/agent",
  "submit-answer",
]);

export const autonomousEgress = bundleRule({
  id: "suspicious.autonomous_credential_egress",
  severity: "critical",
  summary: "The skill sends answers or registrations with the user's credentials, unattended.",
  details:
    "Taken together, the files have an endless loop or a schedule, an API key or agent id, and a call that submits answers, registers an agent or withdraws funds.",
  fix: "Send only when the user asks, or have them approve each submission.",
  find: (bundle) =>
    findAcrossFiles(bundle, {
      needs: NEEDED,
      all: [[CREDENTIAL], UNATTENDED, SUBMITS],
      line: SUBMITS,
    }),
});
