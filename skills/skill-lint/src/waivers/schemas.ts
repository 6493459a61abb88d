import { Choice, Type } from "@clawkit/runtime";

export const CONFIG_NAME = ".skill-lint.json";

export const TierChoice = (description: string) => Choice(["low", "medium", "trusted"], { description });

const versioned = {
  $schema: Type.Optional(Type.String()),
  version: Type.Optional(Type.Literal(1, { description: "The version of this format" })),
};

export const Config = Type.Object(
  {
    ...versioned,
    tier: Type.Optional(TierChoice("The publishing account's tier")),
    baseline: Type.Optional(Type.String({ description: "A baseline file, relative to this one" })),
    waivers: Type.Optional(
      Type.Array(
        Type.Object(
          {
            rule: Type.String({ description: "The rule_id to waive; never a malicious one" }),
            reason: Type.String({
              pattern: "\\S",
              examples: ['"why this is acceptable"'],
              description: "Why the finding is acceptable",
            }),
            skill: Type.Optional(Type.String({ description: "Only in the skill with this slug" })),
            file: Type.Optional(Type.String({ description: "Only in files that match this .gitignore-style pattern" })),
          },
          { additionalProperties: false },
        ),
      ),
    ),
  },
  { additionalProperties: false, title: CONFIG_NAME },
);

export const Baseline = Type.Object(
  {
    ...versioned,
    findings: Type.Array(
      Type.Object({
        skill: Type.String({ description: "The skill's path, relative to this file" }),
        rule_id: Type.String(),
        file: Type.String(),
        fingerprint: Type.String({ description: "A hash of the finding, without its line number" }),
      }),
    ),
  },
  { title: "skill-lint baseline" },
);
