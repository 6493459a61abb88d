import { defineGuardedCommand, Type } from "@clawkit/runtime";
import { bulk, changing, onConflict, paths, text } from "./options.ts";

const planner = () => import("../plan/transfers.ts");

function transfer(name: "copy" | "move", summary: string) {
  return defineGuardedCommand({
    name,
    summary,
    input: Type.Object({
      paths: paths(
        "Files, folders or globs, and last the destination. End it with / for a folder, which is made if need be",
      ),
      to: text("PATH", "The destination, if it is not last"),
      onConflict,
      ...bulk,
    }),
    positionals: ["paths"],
    plan: async (input, context) => (await planner()).planTransfer(name, input, context),
    ...changing,
  });
}

export const copy = transfer("copy", "Copy files and folders");

export const move = transfer("move", "Move files and folders");

export const rename = defineGuardedCommand({
  name: "rename",
  summary: "Give a file or folder a new name, in the same folder",
  input: Type.Object({
    path: Type.String({ description: "What to rename" }),
    name: Type.String({ description: "Its new name" }),
    onConflict,
    ...bulk,
  }),
  positionals: ["path", "name"],
  plan: async (input, context) => (await planner()).planRename(input, context),
  ...changing,
});

export const backup = defineGuardedCommand({
  name: "backup",
  summary: "Copy each to NAME.bak, which restore brings back",
  input: Type.Object({ paths: paths("Files, folders or globs"), onConflict, ...bulk }),
  positionals: ["paths"],
  plan: async (input, context) => (await planner()).planBackup(input, context),
  ...changing,
});
