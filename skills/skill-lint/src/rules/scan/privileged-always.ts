import { bundleRule } from "./scan-rule.ts";

export const privilegedAlways = bundleRule({
  id: "suspicious.privileged_always",
  severity: "warn",
  summary: "The frontmatter asks for the skill to be always on.",
  details:
    "The top-level key always is true. OpenClaw ignores it there, and ClawHub does not check metadata.openclaw.always.",
  fix: "Remove the key.",
  find: ({ declared: { fields } }) =>
    fields.always === true || fields.always === "true" ? { file: "SKILL.md", text: "always: true" } : undefined,
});
