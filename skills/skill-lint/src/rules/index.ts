import { CONTENT_RULES } from "./content/index.ts";
import { FRONTMATTER_RULES } from "./frontmatter/index.ts";
import { PLUGIN_RULES } from "./plugin/index.ts";
import { PUBLISH_RULES } from "./publish/index.ts";
import { lookalike, lowScore } from "./publish/quality.ts";
import type { Rule, RuleInfo } from "./rule.ts";
import { SCAN_RULES } from "./scan/index.ts";

export const CHECKS: readonly Rule[] = [
  ...PUBLISH_RULES,
  ...SCAN_RULES,
  ...FRONTMATTER_RULES,
  ...CONTENT_RULES,
  ...PLUGIN_RULES,
];

/** Every rule, in the order of the reference. */
export const ALL_RULES: readonly RuleInfo[] = CHECKS.flatMap((rule) => (rule === lowScore ? [rule, lookalike] : rule));

export const RULE_IDS = [...new Set(ALL_RULES.map(({ id }) => id))];
