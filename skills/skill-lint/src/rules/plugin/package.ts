import { fieldsOf, textOf } from "@clawkit/skill-format";
import valid from "semver/functions/valid.js";
import { MAX_PACKAGE_JSON_BYTES, MAX_PACKED_BYTES, MAX_PACKED_FILES } from "../publish/limits.ts";
import type { Rule } from "../rule.ts";
import { fieldsIn, keyIn, rejects } from "./manifests.ts";

export const name: Rule = {
  ...rejects,
  id: "plugin.name",
  summary: "The package's name is not allowed.",
  details:
    "The name, and its @scope if any, each start with a letter or digit and go on with those, dots, underscores and hyphens. It is not just publish. The scope is the publisher's handle, which the linter checks if given --owner.",
  fix: "Rename the package.",
  check(bundle) {
    const { slug, publishing } = bundle;
    const [, scope, bare = ""] = /^(?:@([^/]*)\/)?(.*)$/s.exec(slug) ?? [];
    const owner = publishing.owner?.replace(/^@/, "").toLowerCase();
    const place = bundle.manifests.has("package.json")
      ? keyIn(bundle, "package.json", "name")
      : { file: "metadata", text: slug };
    const wellFormed = [scope ?? "a", bare].every((part) => /^[a-z\d][\w.-]*$/.test(part));
    if (!wellFormed || slug === "publish")
      return [{ ...place, cause: `"${slug}" is not allowed as a package's name.` }];
    return owner && scope && scope !== owner
      ? [{ ...place, cause: `The scope @${scope} is not the publisher, @${owner}.` }]
      : [];
  },
};

export const version: Rule = {
  ...rejects,
  id: "plugin.version",
  summary: "package.json has no valid semantic version.",
  details: "A code plugin is published at the version in its package.json, which must not have been used before.",
  fix: 'Set "version", as in 1.0.0.',
  check(bundle) {
    const pack = bundle.kind === "code-plugin" && fieldsIn(bundle, "package.json");
    return pack && !valid(textOf(pack.version)) ? [keyIn(bundle, "package.json", "version")] : [];
  },
};

export const bundleVersion: Rule = {
  id: "plugin.bundle_version",
  severity: "info",
  outcome: "none",
  summary: "The bundle has no version in a package.json, so clawhub needs --version.",
  details: "clawhub does not take the version from a Claude, Codex or Cursor manifest.",
  fix: "Publish with --version, or add a package.json with a name and a version.",
  check: (bundle) =>
    bundle.kind === "bundle-plugin" && !textOf(fieldsIn(bundle, "package.json")?.version) ? [{ file: "metadata" }] : [],
};

export const compatibility: Rule = {
  ...rejects,
  id: "plugin.compatibility",
  summary: "package.json does not say which OpenClaw the plugin is for.",
  details: "A code plugin needs the strings openclaw.compat.pluginApi and openclaw.build.openclawVersion.",
  fix: 'Under "openclaw", add "compat": {"pluginApi": ">=VERSION"} and "build": {"openclawVersion": "VERSION"}.',
  *check(bundle) {
    const pack = bundle.kind === "code-plugin" && fieldsIn(bundle, "package.json");
    if (!pack) return;
    for (const [group, key] of [
      ["compat", "pluginApi"],
      ["build", "openclawVersion"],
    ] as const) {
      if (textOf(fieldsOf(fieldsOf(pack.openclaw)[group])[key])) continue;
      yield { ...keyIn(bundle, "package.json", "openclaw"), cause: `package.json has no openclaw.${group}.${key}.` };
    }
  },
};

export const tarball: Rule = {
  ...rejects,
  id: "plugin.tarball_limit",
  summary: "The package is beyond a limit on tarballs.",
  details: "A code plugin has at most 10,000 files, a package.json of 256 KiB, and 120 MiB when packed.",
  fix: 'Bundle the code, and list only what ships in the "files" of package.json.',
  *check({ kind, files, packedSize = 0 }) {
    if (kind !== "code-plugin") return;
    if (files.length > MAX_PACKED_FILES)
      yield { file: "metadata", cause: `The package has ${files.length} files, over 10,000.` };
    if (packedSize > MAX_PACKED_BYTES) yield { file: "metadata", cause: "The tarball is over 120 MiB." };
    if (files.some(({ path, size }) => path === "package.json" && size > MAX_PACKAGE_JSON_BYTES)) {
      yield { file: "package.json", cause: "package.json is over 256 KiB." };
    }
  },
};
