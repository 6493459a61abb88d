// The inputs that most APIs have.
import * as Type from "@sinclair/typebox";

export const id = (description: string) =>
  Type.String({ pattern: "^\\w[\\w-]{0,99}$", examples: ["an id"], description });

export const text = (description: string, maxLength = 5000) =>
  Type.String({ pattern: "\\S", examples: ["some text"], maxLength, title: "TEXT", description });

export const note = (description: string, maxLength?: number) => Type.Optional(text(description, maxLength));

export const flag = (description: string) => Type.Optional(Type.Boolean({ description }));

export const url = (description: string) =>
  Type.String({
    pattern: "^https?://[^\\s/]+\\S*$",
    examples: ["https://example.com/page"],
    title: "URL",
    description,
  });

export const words = (description: string) =>
  Type.Optional(
    Type.Array(Type.String({ minLength: 1 }), { title: "WORD", description: `${description}; repeat it for more` }),
  );

export const limit = (usual = 20, maximum = 100) =>
  Type.Integer({ title: "N", minimum: 1, maximum, default: usual, description: "How many to list" });

export const offset = Type.Optional(Type.Integer({ title: "N", minimum: 0, description: "How many to skip" }));

export const seconds = (description: string) =>
  Type.Integer({ title: "SECONDS", minimum: 1, maximum: 86_400, description });

/** With its zone, so that both ends mean one moment. */
export const time = (description: string) =>
  Type.String({
    title: "TIME",
    pattern:
      "^\\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\\d|3[01])T(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?(?:Z|[+-]\\d\\d:\\d\\d)$",
    examples: ["2030-01-31T14:00:00+01:00, with a zone"],
    description,
  });

/** Read it with `jsonIn`. */
export const json = (description: string) =>
  Type.Unsafe<string | object>({ type: ["string", "object", "array"], title: "JSON|FILE", description });

/** For a skill's config. */
export const allow = Type.Optional(
  Type.Array(Type.String(), { description: "Routine commands that need no confirming" }),
);
