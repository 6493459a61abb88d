export { type ClawHubView, declarationSites, declaredVariables, isKeptKey } from "./clawhub.ts";
export { splitAtFences } from "./fence.ts";
export { readIgnoreRules } from "./ignore-rules.ts";
export { BUNDLE_MANIFESTS, isSkillFileName, PLUGIN_MANIFEST, slugOf } from "./names.ts";
export {
  MAX_LOADED_BYTES,
  type OpenClawView,
  type Requirements,
  splitKeyLine,
} from "./openclaw.ts";
export { parseSkillFile, type SkillFile } from "./skill-file.ts";
export { type Listing, listBundleUploads, listSkillUploads, type Omission } from "./uploads.ts";
export { type Fields, fieldsOf, isFields, itemsOf, listOf, textOf } from "./values.ts";
export { parseYaml } from "./yaml.ts";
export type { YamlFault } from "./yaml-result.ts";
