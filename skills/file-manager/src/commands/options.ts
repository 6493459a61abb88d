import { Choice, Type } from "@clawkit/runtime";
import type { Changed, Preview } from "../report/changes.ts";

export const flag = (description: string) => Type.Optional(Type.Boolean({ description }));

export const text = (title: string, description: string) =>
  Type.Optional(Type.String({ title, description, minLength: 1 }));

export const paths = (description: string) => Type.Array(Type.String(), { title: "PATH", minItems: 1, description });

export const paging = {
  limit: Type.Integer({ title: "N", minimum: 1, maximum: 10_000, default: 50, description: "How many to show" }),
  offset: Type.Integer({ title: "N", minimum: 0, default: 0, description: "How many to pass over first" }),
};

export const onConflict = Type.Optional(
  Choice(["error", "skip", "rename", "replace"], {
    description: "If the name is taken (default: error). Replace sends the old one to the trash",
  }),
);

export const bulk = { force: flag("Allow over 50 files or 100 MB"), limit: paging.limit };

/** What all commands that change files have in common. */
export const changing = {
  exclusive: true,
  lateInputs: ["force", "limit"],
  describe: async (preview: Preview) => (await import("../report/changes.ts")).describePreview(preview),
  formats: { text: async (change: Changed) => (await import("../report/changes.ts")).describeChange(change) },
};
