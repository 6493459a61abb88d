import { count, table } from "@clawkit/runtime";
import type { Interruption } from "../change/history.ts";
import type { Conflict, Item } from "../plan/batch.ts";
import { show, size } from "./words.ts";

export interface Preview {
  command: string;
  about?: string;
  files: number;
  bytes: number;
  needsForce: boolean;
  /** The first few. */
  items: Item[];
  totalItems: number;
  conflicts: Conflict[];
  totalConflicts: number;
  /** What `~` stands for in the text. */
  home: string;
}

export interface Changed extends Preview {
  /** Its number, for `undo`. */
  operation?: number;
  /** How many of the items were carried out. */
  done: number;
  /** How many things the 30-day clean-up destroyed. */
  expired?: number;
}

export const RECOVER_HINT = "Ask the owner, then run `recover` with --finish, --rollback or --keep.";

export function describeInterruption({ operation, command, done, steps }: Interruption): string {
  return `Operation ${operation} (${command}) stopped after ${done} of ${count(steps, "step")}. Nothing else can be changed until that is settled.`;
}

const VERBS: Record<Item["action"], [planned: string, done: string]> = {
  copy: ["copy", "Copied"],
  move: ["move", "Moved"],
  delete: ["trash", "Trashed"],
  restore: ["restore", "Restored"],
  destroy: ["destroy", "Destroyed"],
  "make-folder": ["make folder", "Made folder"],
  "remove-folder": ["remove empty folder", "Removed empty folder"],
};

const CAUSES = {
  exists: "exists",
  missing: "is gone",
  refused: "may no longer be changed",
  edited: "was edited since",
  different: "was rewritten or replaced since",
};

const RESOLUTIONS = {
  error: "",
  taken: "",
  skip: ": skipped",
  rename: ": both are kept",
  replace: ": it goes to the trash",
};

function linesOf(preview: Preview, shown: number, tense: 0 | 1): string[] {
  const rows = preview.items
    .slice(0, shown)
    .map(({ action, path, to, files, bytes }) => [
      VERBS[action][tense],
      action.endsWith("folder") ? "" : size(bytes),
      `${show(path, preview)}${to ? ` -> ${show(to, preview)}` : ""}${files > 1 ? ` (${files} files)` : ""}`,
    ]);
  const more = (left: number) => (left > 0 ? [`  …and ${left} more; --limit shows them.`] : []);
  const conflicts = preview.conflicts.map(
    ({ path, cause, resolution }) => `  ${show(path, preview)} ${CAUSES[cause]}${RESOLUTIONS[resolution]}`,
  );
  return [
    ...(rows.length > 0 ? [table(rows, "  ")] : []),
    ...more(shown - rows.length),
    ...(conflicts.length > 0 ? ["Conflicts:", ...conflicts, ...more(preview.totalConflicts - conflicts.length)] : []),
  ];
}

const totalOf = ({ files, bytes }: Preview) => `${count(files, "file")}, ${size(bytes)}`;

export function describePreview(preview: Preview): string {
  const title = preview.totalItems > 0 ? [`Preview (${totalOf(preview)}):`] : [];
  return [...(preview.about ? [preview.about] : []), ...title, ...linesOf(preview, preview.totalItems, 0)].join("\n");
}

export function describeChange(change: Changed): string {
  const { about, operation, done, totalItems, expired } = change;
  const title =
    done === totalItems
      ? `Done (${totalOf(change)})${operation ? `, as operation ${operation}` : ""}:`
      : "Done so far:";
  return [
    ...(about ? [about] : []),
    ...(done > 0 ? [title] : []),
    ...linesOf(change, done, 1),
    ...(expired ? [`Also destroyed ${count(expired, "thing")} that had been in the trash too long.`] : []),
  ].join("\n");
}
