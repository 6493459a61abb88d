import { DEPENDENCY_RULES } from "./dependencies.ts";
import { DISGUISE_RULES } from "./disguises.ts";
import { FILE_RULES } from "./files.ts";
import { FLOW_RULES } from "./flows/index.ts";
import { IDENTITY_RULES } from "./identity.ts";
import { PROSE_RULES } from "./prose/index.ts";
import type { Rule } from "./rule.ts";

const ALL: Rule[] = [
  ...FLOW_RULES,
  ...PROSE_RULES,
  ...DISGUISE_RULES,
  ...DEPENDENCY_RULES,
  ...IDENTITY_RULES,
  ...FILE_RULES,
];

export const RULES = ALL.filter(({ id }, index) => ALL.findIndex((rule) => rule.id === id) === index);
