/** The names that ClawHub takes for a skill's main file. OpenClaw takes only `SKILL.md`. */
export function isSkillFileName(name: string): boolean {
  return /^skills?\.md$/i.test(name);
}

export const PLUGIN_MANIFEST = "openclaw.plugin.json";

export const BUNDLE_MANIFESTS = [
  ".codex-plugin/plugin.json",
  ".claude-plugin/plugin.json",
  ".cursor-plugin/plugin.json",
];

/** The slug that `clawhub` derives from a folder's name. */
export function slugOf(folderName: string): string {
  return (folderName.toLowerCase().match(/[a-z0-9]+/g) ?? []).join("-");
}
