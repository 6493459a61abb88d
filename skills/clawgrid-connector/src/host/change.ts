import type { Plan } from "@clawkit/runtime";

/** A change to something that is not ours alone. */
export interface Change {
  where: string;
  added: string[];
  removed: string[];
}

export type Changed = Change & { changed: boolean };

/** From our entries as they are to what they should be. If they already are, nothing is written. */
export function changeTo(
  where: string,
  before: string[],
  after: string[],
  write: () => Promise<void>,
): Plan<Change, Changed> {
  const changed = before.join("\n") !== after.join("\n");
  const preview = { where, added: changed ? after : [], removed: changed ? before : [] };
  return {
    preview,
    harmless: !changed,
    async run() {
      if (changed) await write();
      return { data: { ...preview, changed } };
    },
  };
}
