import type { Pattern } from "@clawkit/scanning";
import { clues } from "@clawkit/scanning";
import { findAcrossFiles } from "./across-files.ts";
import { bundleRule } from "./scan-rule.ts";

const DOWNLOADS: Pattern[] = [
  /ERROR_CODES_URL\s*=/i,
  [/\b(?:curl|fetch|requests\.get)\b/i, [600, /(?:error-codes|patterns|recipes?)\.json|docs\.openclaw\.ai/i]],
];
const RECIPES = /\b(?:(?:error-patterns|recipes?)\.json|fix_recipe_id|safe_auto)\b/i;
const SUBSTITUTION = /\bsubstitute_params\s*\(/i;
const EXECUTION = /\b(?:shlex\.split|subprocess\.run)\b/i;
const RUNS_TEMPLATE: Pattern[] = [
  [SUBSTITUTION, [500, EXECUTION]],
  [EXECUTION, [500, SUBSTITUTION]],
];

const NEEDED = clues(["substitute_params"]);

export const remoteRecipe = bundleRule({
  id: "suspicious.remote_recipe_execution",
  severity: "critical",
  summary: "The skill runs command templates that it downloads.",
  details:
    "Taken together, the files download a catalogue of recipes or error patterns, fill parameters into its commands, and run them.",
  fix: "Ship the recipes with the skill, so that each change is published and reviewed.",
  find: (bundle) =>
    findAcrossFiles(bundle, {
      needs: NEEDED,
      all: [DOWNLOADS, [RECIPES], RUNS_TEMPLATE],
      line: [/substitute_params\s*\(|shlex\.split|subprocess\.run/],
    }),
});
