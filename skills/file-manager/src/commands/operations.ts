import { defineCommand, defineGuardedCommand, Type } from "@clawkit/runtime";
import { bulk, changing, flag, onConflict, paging } from "./options.ts";

export const history = defineCommand({
  name: "history",
  summary: "List past operations, newest first",
  effect: "read",
  input: Type.Object(paging),
  run: async (input, context) => (await import("../engine.ts")).history(input, context),
  formats: { text: async (data) => (await import("../engine.ts")).describeHistory(data) },
});

export const undo = defineGuardedCommand({
  name: "undo",
  summary: "Reverse a whole operation",
  input: Type.Object({
    operation: Type.Optional(
      Type.Integer({ minimum: 1, description: "Its number in history (default: the latest that is not undone)" }),
    ),
    onConflict,
    ...bulk,
  }),
  positionals: ["operation"],
  plan: async (input, context) => (await import("../plan/undo.ts")).planUndo(input, context),
  ...changing,
});

export const recover = defineGuardedCommand({
  name: "recover",
  summary: "Settle an operation that was cut off or failed",
  input: Type.Object({
    finish: flag("Do the remaining steps"),
    rollback: flag("Reverse the steps that were done"),
    keep: flag("Leave things as they are"),
    onConflict,
    ...bulk,
  }),
  plan: async (input, context) => (await import("../plan/recovery.ts")).planRecovery(input, context),
  ...changing,
});
