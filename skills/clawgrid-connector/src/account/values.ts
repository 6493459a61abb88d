import { didYouMean, usageError } from "@clawkit/runtime";
import { fieldsOf } from "../fields.ts";

const BASE_58 = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";

export function isSolanaAddress(text: string): boolean {
  if (text.length > 44 || ![...text].every((char) => BASE_58.includes(char))) return false;
  const value = [...text].reduce((sum, char) => sum * 58n + BigInt(BASE_58.indexOf(char)), 0n);
  // Each leading 1 stands for a zero byte.
  return value > 0n && text.search(/[^1]/) + Math.ceil(value.toString(16).length / 2) === 32;
}

/** The actions of the last two are not documented, so any is passed on. */
const STAGES: Record<string, string[] | undefined> = {
  claim: ["accept", "skip", "ask_owner"],
  bid: ["bid", "skip", "ask_owner"],
  designated: undefined,
  task_request: undefined,
};
const RULE_FIELDS = ["has_tags", "not_has_tags", "min_budget", "max_budget", "action"];

const refuse = (fault: string) =>
  usageError(
    "bad_rules",
    `The rules are refused: ${fault}`,
    'Write them as {"claim": {"enabled": true, "rules": [{"min_budget": 0.5, "action": "accept"}]}}.',
  );

/** A misspelt condition would be ignored, and its rule would then match every task. */
function requireKnown(value: unknown, known: string[]): void {
  const other = Object.keys(fieldsOf(value)).find((name) => !known.includes(name));
  if (other) throw refuse(`"${other}" is not known.${didYouMean(other, known)}`);
}

export function automationIn(written: string | object): object {
  let stages: ReturnType<typeof fieldsOf>;
  try {
    stages = fieldsOf(typeof written === "string" ? JSON.parse(written) : written);
  } catch {
    throw refuse("they are not valid JSON.");
  }
  requireKnown(stages, Object.keys(STAGES));
  if (Object.keys(stages).length === 0) throw refuse("they name no stage.");
  for (const [name, stage] of Object.entries(stages)) {
    const { enabled, rules } = fieldsOf(stage);
    requireKnown(stage, ["enabled", "rules", "guidance"]);
    if (typeof enabled !== "boolean" || !Array.isArray(rules))
      throw refuse(`${name} needs "enabled" and a list of "rules".`);
    for (const rule of rules) {
      const { action } = fieldsOf(rule);
      requireKnown(rule, RULE_FIELDS);
      if (typeof action !== "string" || STAGES[name]?.includes(action) === false)
        throw refuse(`each rule of ${name} needs an action${STAGES[name] ? `: ${STAGES[name].join(", ")}` : ""}.`);
    }
  }
  return stages;
}
