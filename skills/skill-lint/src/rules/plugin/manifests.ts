import { firstLine } from "@clawkit/scanning";
import { BUNDLE_MANIFESTS, type Fields, fieldsOf, isFields, PLUGIN_MANIFEST, textOf } from "@clawkit/skill-format";
import type { Bundle } from "../../target/bundle.ts";
import type { Hit, Rule } from "../rule.ts";

export const rejects = { severity: "critical", outcome: "rejected" } as const;

/** A manifest's fields; nothing if it is missing or does not parse, which have rules of their own. */
export function fieldsIn({ manifests }: Bundle, path: string): Fields | undefined {
  const manifest = manifests.get(path);
  return manifest && !manifest.fault ? manifest.fields : undefined;
}

/** The first line of a manifest that has a key. */
export function keyIn({ manifests }: Bundle, file: string, key: string): Hit {
  return { file, ...firstLine(manifests.get(file)?.text ?? "", new RegExp(`"${key}"\\s*:`)) };
}

export const manifestMissing: Rule = {
  ...rejects,
  id: "plugin.manifest_missing",
  summary: "A manifest that ClawHub requires is not among the uploaded files.",
  details:
    "Every plugin needs openclaw.plugin.json at its root to be published, even a Claude, Codex or Cursor bundle that OpenClaw installs from a folder without one. A code plugin needs package.json too.",
  fix: 'Add openclaw.plugin.json, as in {"id": "my-plugin", "configSchema": {"type": "object"}}, and list it in any "files" of package.json.',
  *check({ kind, files }) {
    const lacks = (name: string) => !files.some(({ path }) => path === name);
    if (lacks(PLUGIN_MANIFEST))
      yield { file: PLUGIN_MANIFEST, cause: `${PLUGIN_MANIFEST} is not among the uploaded files.` };
    if (kind === "code-plugin" && lacks("package.json")) {
      yield { file: "package.json", cause: "A code plugin needs a package.json.", fix: "Add one." };
    }
  },
};

export const invalidJson: Rule = {
  ...rejects,
  id: "plugin.invalid_json",
  summary: "A manifest is not a strict JSON object.",
  details: `ClawHub parses package.json, ${PLUGIN_MANIFEST} and ${BUNDLE_MANIFESTS.join(", ")} as plain JSON, though OpenClaw forgives comments and trailing commas in some.`,
  fix: "Save it as UTF-8 JSON, without comments or trailing commas.",
  check: ({ manifests }) =>
    [...manifests.values()].flatMap(({ path: file, fault }) =>
      fault ? [{ file, line: fault.line, cause: `${file} is not a strict JSON object: ${fault.reason}.` }] : [],
    ),
};

export const noId: Rule = {
  ...rejects,
  id: "plugin.id",
  summary: "The manifest has no id.",
  details:
    "A code plugin's id is its name in OpenClaw's config. It must never change, and no other package may have claimed it.",
  fix: 'Add "id".',
  check(bundle) {
    const manifest = bundle.kind === "code-plugin" && fieldsIn(bundle, PLUGIN_MANIFEST);
    return manifest && !textOf(manifest.id) ? [keyIn(bundle, PLUGIN_MANIFEST, "id")] : [];
  },
};

/** Whether ClawHub finds a config schema, and whether OpenClaw does. */
function configSchemas(bundle: Bundle): { clawhub: boolean; openclaw: boolean } {
  const manifest = bundle.kind === "code-plugin" && fieldsIn(bundle, PLUGIN_MANIFEST);
  if (!manifest || isFields(manifest.configSchema)) return { clawhub: true, openclaw: true };
  const elsewhere = fieldsOf(fieldsIn(bundle, "package.json")?.openclaw).configSchema;
  return { clawhub: typeof manifest.configSchema === "string" || isFields(elsewhere), openclaw: false };
}

const ADD_SCHEMA = `Add "configSchema": {"type": "object"} to ${PLUGIN_MANIFEST}.`;

export const noConfigSchema: Rule = {
  ...rejects,
  id: "plugin.config_schema",
  summary: "The manifest has no configSchema.",
  details: "A code plugin declares its config as a JSON Schema, even if it takes none.",
  fix: ADD_SCHEMA,
  check: (bundle) => (configSchemas(bundle).clawhub ? [] : [keyIn(bundle, PLUGIN_MANIFEST, "configSchema")]),
};

export const configSchemaNotInline: Rule = {
  id: "plugin.config_schema_not_inline",
  severity: "critical",
  outcome: "not_loaded",
  summary: "The configSchema is not an object in the manifest itself.",
  details: "ClawHub also accepts a string, or a schema in package.json. OpenClaw does not.",
  fix: ADD_SCHEMA,
  check(bundle) {
    const { clawhub, openclaw } = configSchemas(bundle);
    return clawhub && !openclaw ? [keyIn(bundle, PLUGIN_MANIFEST, "configSchema")] : [];
  },
};
