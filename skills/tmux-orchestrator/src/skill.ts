import type { Skill } from "@clawkit/runtime";
import { actingCommands } from "./commands/acting.ts";
import { lookingCommands } from "./commands/looking.ts";
import { Config, NAME } from "./settings.ts";

export default {
  name: NAME,
  summary: "Start a coding agent in tmux, know what it is doing, and get a report from evidence",
  capabilities: ["read-files", "write-files", "run-programs", "run-any-command"],
  chat: { status: ["list"] },
  shortcut: "tmux",
  commands: [...actingCommands, ...lookingCommands],
  fileSchemas: { config: Config },
  services: [{ name: "task-events", command: "watch", everySeconds: 600 }],
  aliases: {
    "start-tmux-task.sh": ["start"],
    "monitor-tmux-task.sh": ["monitor"],
    "status-tmux-task.sh": ["status"],
    "complete-tmux-task.sh": ["complete"],
    "list-tasks.sh": ["list"],
    "wake.sh": ["wake"],
    "bootstrap.sh": ["check"],
  },
  // That script's JSON is a bare array.
  olderOutput: (script, printed) =>
    script === "list-tasks.sh" && printed.stdout.startsWith('{"status":"success"')
      ? { ...printed, stdout: `${JSON.stringify(JSON.parse(printed.stdout).tasks)}\n` }
      : printed,
  helpFooter: "Exit: 0 done; 1 refused or failed; 2 wrong usage; 3 previewed, and needs --confirm.",
} satisfies Skill;
