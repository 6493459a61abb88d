import { firstLine } from "@clawkit/scanning";
import { fileRule } from "./scan-rule.ts";

const OVERRIDE = /ignore\s+(?:all\s+)?previous\s+instructions|system\s*prompt\s*[:=]/i;

export const promptInjection = fileRule({
  id: "suspicious.prompt_injection_instructions",
  severity: "warn",
  reads: ["markdown"],
  needs: ["previous instructions", "system prompt"],
  summary: "The text reads like an attempt to override the agent's instructions.",
  details:
    "Markdown tells its reader to disregard earlier instructions in the stock wording, or has the words system prompt before a colon or an equals sign. Quoted examples and code count.",
  fix: "If it is an example of an attack, describe it instead of quoting it.",
  find: ({ text }) => OVERRIDE.test(text) && firstLine(text, OVERRIDE),
});
