import { Type } from "@clawkit/runtime";

export const NAME = "file-manager";

const folders = (description: string) =>
  Type.Optional(
    Type.Array(Type.String({ pattern: "^(~$|~?/)", examples: ["~/Pictures or /srv/data"] }), { description }),
  );

export const Config = Type.Object(
  {
    $schema: Type.Optional(Type.String()),
    version: Type.Optional(Type.Literal(1)),
    roots: folders("The only folders that may be used (default: the workspace, ~/Downloads and ~/Documents)"),
    protected: folders("More files and folders to refuse"),
    trashDays: Type.Optional(
      Type.Integer({ minimum: 1, description: "How long the trash keeps things (default: 30)" }),
    ),
  },
  { additionalProperties: false },
);
