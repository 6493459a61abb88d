import type { Skill } from "@clawkit/runtime";
import { analyze, list, search } from "./commands/looking.ts";
import { history, recover, undo } from "./commands/operations.ts";
import { backup, copy, move, rename } from "./commands/transfers.ts";
import { emptyTrash, remove, restore, trash } from "./commands/trash.ts";
import { Config, NAME } from "./config.ts";

export default {
  name: NAME,
  summary: "Copy, move and delete files, with a preview first and an undo after",
  capabilities: ["read-files", "write-files"],
  shortcut: "files",
  aliases: { "file-secure": [], "file_manager.py": [] },
  commands: [
    list,
    search,
    analyze,
    copy,
    move,
    rename,
    backup,
    remove,
    trash,
    restore,
    emptyTrash,
    history,
    undo,
    recover,
  ],
  fileSchemas: { config: Config },
  helpFooter:
    "Put -- before a name that starts with a dash.\nExit: 0 done; 1 refused or failed; 2 wrong usage; 3 previewed, and needs --confirm.",
} satisfies Skill;
