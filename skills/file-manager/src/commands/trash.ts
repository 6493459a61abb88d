import { defineCommand, defineGuardedCommand, Type } from "@clawkit/runtime";
import { bulk, changing, onConflict, paging, paths, text } from "./options.ts";

const planner = () => import("../plan/deletions.ts");

export const remove = defineGuardedCommand({
  name: "delete",
  summary: "Move files and folders to the trash",
  input: Type.Object({
    paths: paths("Files, folders or globs"),
    olderThan: text("AGE", "Only what has not changed for so long: 12h, 30d, 2w, 1y"),
    ...bulk,
  }),
  positionals: ["paths"],
  plan: async (input, context) => (await planner()).planDelete(input, context),
  ...changing,
});

export const trash = defineCommand({
  name: "trash",
  summary: "List what is in the trash",
  effect: "read",
  input: Type.Object(paging),
  run: async (input, context) => (await import("../engine.ts")).trashContents(input, context),
  formats: { text: async (data) => (await import("../engine.ts")).describeTrash(data) },
});

export const restore = defineGuardedCommand({
  name: "restore",
  summary: "Bring things back from the trash, or from a backup",
  input: Type.Object({
    items: Type.Array(Type.String(), {
      title: "ITEM",
      minItems: 1,
      description: "An old path, a name, a glob or an id in the trash; or a .bak file",
    }),
    to: text("PATH", "Another place than where it was"),
    onConflict,
    ...bulk,
  }),
  positionals: ["items"],
  plan: async (input, context) => (await planner()).planRestore(input, context),
  ...changing,
});

export const emptyTrash = defineGuardedCommand({
  name: "empty-trash",
  summary: "Destroy what is in the trash. This cannot be undone",
  input: Type.Object({ olderThan: text("AGE", "Only what has been there for so long: 12h, 30d, 2w, 1y"), ...bulk }),
  plan: async (input, context) => (await planner()).planEmptying(input, context),
  ...changing,
});
