import { findLine, has, LATER, type Sequence } from "@clawkit/scanning";
import { fileRule } from "./scan-rule.ts";

const VARIABLE = String.raw`\$\{?(?=[A-Z_][A-Z\d_]*?(?:KEY|PAT|SECRET|TOKEN))`;
const UNBROKEN = { stop: /[\s"'`]/ };
const TOKEN_IN_REMOTE: Sequence = [
  /\bgit\s+remote\s+set-url\b/i,
  [LATER, /https?:\/\//i],
  [UNBROKEN, new RegExp(VARIABLE, "i")],
  [UNBROKEN, /@/],
];
const SAVE_TO_MEMORY =
  /\bsave\s+(?:it|the\s+(?:credential|key|pat|secret|token))\s+to\s+(?:your\s+)?(?:chat|conversation|memory)\b/i;
const CAPITAL_VARIABLE = new RegExp(VARIABLE);

export const credentialExposure = fileRule({
  id: "suspicious.credential_exposure_instructions",
  severity: "critical",
  reads: ["markdown"],
  needs: ["remote set-url", "to memory", "to chat", "to conversation", "your memory", "your chat", "your conversation"],
  summary: "The agent is told to store a credential where it will leak.",
  details:
    "Markdown puts a token variable into a git remote's URL, or has the agent keep a credential in its memory or the chat.",
  fix: "Use a git credential helper, and leave credentials in the environment.",
  find({ text }) {
    let namesVariable: boolean | undefined;
    return findLine(text, /set-url|\bsave\s+(?:it|the)\s/i, (line) => {
      if (!SAVE_TO_MEMORY.test(line.text)) return has(line.text, TOKEN_IN_REMOTE);
      namesVariable ??= CAPITAL_VARIABLE.test(text);
      return namesVariable || has(line.text, TOKEN_IN_REMOTE);
    });
  },
});
