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
];
