import type { Rule } from "../rule.ts";
import { componentMissing, componentNotRun } from "./components.ts";
import { entries, entryNotPacked } from "./entries.ts";
import { configSchemaNotInline, invalidJson, manifestMissing, noConfigSchema, noId } from "./manifests.ts";
import { bundleVersion, compatibility, name, tarball, version } from "./package.ts";

export const PLUGIN_RULES = [
  manifestMissing,
  invalidJson,
  name,
  version,
  bundleVersion,
  noId,
  noConfigSchema,
  configSchemaNotInline,
  compatibility,
  entries,
  entryNotPacked,
  tarball,
  componentMissing,
  componentNotRun,
].map((rule): Rule => ({ ...rule, check: (bundle) => (bundle.kind === "skill" ? [] : rule.check(bundle)) }));
