import type { Kind } from "../target/bundle.ts";
import { CONTENT_RULES } from "./content/index.ts";
import { FRONTMATTER_RULES } from "./frontmatter/index.ts";
import { PLUGIN_RULES } from "./plugin/index.ts";
import { PUBLISH_RULES } from "./publish/index.ts";
import { lookalike } from "./publish/quality.ts";
import type { Rule, RuleInfo } from "./rule.ts";
import { SCAN_RULES } from "./scan/index.ts";

const FOR_SKILLS = [...PUBLISH_RULES, ...SCAN_RULES, ...FRONTMATTER_RULES, ...CONTENT_RULES];
const FOR_PLUGINS = [...FOR_SKILLS, ...PLUGIN_RULES];

export function rulesFor(kind: Kind): readonly Rule[] {
  return kind === "skill" ? FOR_SKILLS : FOR_PLUGINS;
}

/** Every rule, in the order of the reference. */
export const ALL_RULES: readonly RuleInfo[] = [
  ...PUBLISH_RULES,
  lookalike,
  ...SCAN_RULES,
  ...FRONTMATTER_RULES,
  ...CONTENT_RULES,
  ...PLUGIN_RULES,
];

export const RULE_IDS = [...new Set(ALL_RULES.map(({ id }) => id))];
