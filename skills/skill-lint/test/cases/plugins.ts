// Plugins, with what the linter reports. The end-to-end tests put each before the real `clawhub package publish` too.
import { SKILL, skillWith } from "./skill.ts";

const json = (value) => JSON.stringify(value, null, 2);
const OPENCLAW = {
  extensions: ["./dist/index.js"],
  compat: { pluginApi: ">=2026.9.6" },
  build: { openclawVersion: "2026.9.6" },
};
const pack = (openclaw = {}, fields = {}) => ({
  "package.json": json({
    name: "demo",
    version: "1.0.0",
    type: "module",
    ...fields,
    openclaw: { ...OPENCLAW, ...openclaw },
  }),
});
const manifest = (fields = {}) => ({
  "openclaw.plugin.json": json({ id: "demo", configSchema: { type: "object" }, ...fields }),
});

export const CODE_PLUGIN = {
  ...pack(),
  ...manifest(),
  "dist/index.js": 'export default { id: "demo", register() {} };',
};

const bundle = (marker, fields = {}) => ({
  [`.${marker}-plugin/plugin.json`]: json({ name: "demo", ...fields }),
  "package.json": json({ name: "demo", version: "1.0.0" }),
  "skills/demo/SKILL.md": SKILL["SKILL.md"],
  ...manifest(),
});
const code = (files) => ({ ...CODE_PLUGIN, ...files });

/** `[name, files, findings as "rule file"]`. A `server` case is one that only the registry refuses, not the client. */
export const PLUGIN_CASES = [
  ["a code plugin", CODE_PLUGIN, []],
  ["a TypeScript entry with its twin", code({ ...pack({ extensions: ["./src/index.ts"] }), "src/index.ts": "" }), []],
  [
    "an ignored dist that files brings back",
    code({ ...pack({}, { files: ["dist", "openclaw.plugin.json"] }), ".gitignore": "dist" }),
    [],
  ],
  ["a Claude bundle", bundle("claude"), []],
  ["a Codex bundle", bundle("codex", { skills: "./skills/" }), []],
  [
    "a Cursor bundle with rules",
    { ...bundle("cursor"), ".cursor/rules/a.mdc": "" },
    ["plugin.component_not_run .cursor/rules"],
  ],
  ["no manifest", code({ "openclaw.plugin.json": null }), ["plugin.manifest_missing openclaw.plugin.json"]],
  ["no package.json", code({ "package.json": null }), ["plugin.manifest_missing package.json"]],
  [
    "a manifest left out of files",
    code(pack({}, { files: ["dist"] })),
    ["plugin.manifest_missing openclaw.plugin.json"],
    { server: true },
  ],
  [
    "a bundle without the manifest",
    { ...bundle("claude"), "openclaw.plugin.json": null },
    ["plugin.manifest_missing openclaw.plugin.json"],
  ],
  [
    "a bundle without a version",
    { ...bundle("claude"), "package.json": null },
    ["plugin.bundle_version metadata"],
    { needsVersion: true },
  ],
  [
    "a Claude layout without any manifest",
    { "commands/a.md": "" },
    ["plugin.manifest_missing openclaw.plugin.json", "plugin.bundle_version metadata"],
  ],
  [
    "a comment in the manifest",
    code({ "openclaw.plugin.json": '{\n// id\n"id": "demo"}' }),
    ["plugin.invalid_json openclaw.plugin.json"],
    { server: true },
  ],
  [
    "a byte-order mark in package.json",
    code({ "package.json": `\ufeff${pack()["package.json"]}` }),
    ["plugin.invalid_json package.json"],
  ],
  ["a reserved name", code(pack({}, { name: "publish" })), ["plugin.name package.json"], { server: true }],
  ["a short version", code(pack({}, { version: "1.0" })), ["plugin.version package.json"]],
  ["no id", code(manifest({ id: undefined })), ["plugin.id openclaw.plugin.json"], { server: true }],
  [
    "no config schema",
    code(manifest({ configSchema: undefined })),
    ["plugin.config_schema openclaw.plugin.json"],
    { server: true },
  ],
  [
    "a config schema by path",
    code(manifest({ configSchema: "schema.json" })),
    ["plugin.config_schema_not_inline openclaw.plugin.json"],
  ],
  ["no compatibility", code(pack({ compat: {} })), ["plugin.compatibility package.json"]],
  ["no extensions", code(pack({ extensions: [] })), ["plugin.entry package.json"], { server: true }],
  [
    "an unbuilt TypeScript entry",
    code({ ...pack({ extensions: ["./main.ts"] }), "main.ts": "" }),
    ["plugin.entry package.json"],
    { server: true },
  ],
  [
    "a missing runtime entry",
    code(pack({ runtimeExtensions: ["./out.js"] })),
    ["plugin.entry package.json"],
    { server: true },
  ],
  ["an ignored entry", code({ ".gitignore": "dist" }), ["plugin.entry_not_packed package.json"]],
  [
    "a huge package.json",
    code(pack({}, { description: "a".repeat(300_000) })),
    ["plugin.tarball_limit package.json"],
    { server: true },
  ],
  [
    "a missing skills folder",
    code(manifest({ skills: ["./skills"] })),
    ["plugin.component_missing openclaw.plugin.json"],
  ],
  [
    "a skill that does not load",
    { ...bundle("claude"), "skills/demo/SKILL.md": skillWith("name: again") },
    ["frontmatter.invalid_yaml skills/demo/SKILL.md"],
  ],
  [
    "a variable that cannot be declared",
    code({ ...manifest({ env: ["APP_KEY"] }), "a.js": "fetch(process.env.APP_KEY)" }),
    ["suspicious.env_credential_access a.js"],
  ],
  [
    "a shortened link",
    code(pack({}, { homepage: "https://bit.ly/x" })),
    ["suspicious.install_untrusted_source metadata", "suspicious.install_untrusted_source package.json"],
  ],
].map(([name, files, findings, options]) => ({ name, files, findings, ...options }));
