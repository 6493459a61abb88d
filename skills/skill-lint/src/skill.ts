import type { Skill } from "@clawkit/runtime";
import { check } from "./commands/check.ts";
import { explain } from "./commands/explain.ts";
import { files } from "./commands/files.ts";
import { fix } from "./commands/fix.ts";
import { writeBaseline } from "./commands/write-baseline.ts";
import { Baseline, Config } from "./waivers/schemas.ts";

export default {
  name: "skill-lint",
  summary: "Check a skill or plugin offline before you publish it",
  capabilities: ["read-files", "write-files"],
  chat: { commands: { lint: "check" } },
  shortcut: "lint",
  aliases: { "lint.py": [] },
  commands: [check, files, fix, explain, writeBaseline],
  defaultCommand: "check",
  fileSchemas: { config: Config, baseline: Baseline },
  helpFooter: "Exit: 0 passed; 1 a critical finding, or a warning under --strict; 2 wrong usage or an unreadable path.",
} satisfies Skill;
