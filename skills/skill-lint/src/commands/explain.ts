import { defineCommand, didYouMean, Type, table, usageError } from "@clawkit/runtime";
import { OUTCOMES } from "../rules/rule.ts";

export const explain = defineCommand({
  name: "explain",
  summary: "Say when a rule fires, what it leads to and how to fix it; or list the rules",
  effect: "read",
  input: Type.Object({
    rule: Type.Optional(Type.String({ description: "A rule_id, with or without its prefix, or a prefix alone" })),
  }),
  positionals: ["rule"],
  async run({ rule: asked }) {
    const { ALL_RULES, RULE_IDS } = await import("../engine.ts");
    const rules = ALL_RULES.filter(({ id }) => asked === undefined || [id, ...id.split(".")].includes(asked)).map(
      ({ id, severity, outcome, summary, details, fix, fixable = false }) => ({
        rule_id: id,
        severity,
        outcome,
        summary,
        details,
        fix,
        fixable,
      }),
    );
    if (asked !== undefined && rules.length === 0) {
      const guess = didYouMean(asked, [...RULE_IDS, ...RULE_IDS.flatMap((id) => id.split("."))]);
      throw usageError(
        "unknown_rule",
        `There is no rule "${asked}".${guess}`,
        "`skill-lint --explain` lists the rules.",
      );
    }
    return { data: { rules } };
  },
  formats: {
    text({ rules }) {
      if (rules.length > 4) return table(rules.map(({ rule_id, severity, summary }) => [rule_id, severity, summary]));
      return rules
        .map(({ rule_id, severity, summary, outcome, details, fix, fixable }) =>
          [
            `${rule_id} (${severity})`,
            `${summary} ${OUTCOMES[outcome]}`.trim(),
            details,
            `Fix: ${fix}${fixable ? " --fix repairs the clear cases." : ""}`,
          ].join("\n  "),
        )
        .join("\n\n");
    },
  },
});
