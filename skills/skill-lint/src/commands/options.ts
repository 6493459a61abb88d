import { type Static, Type } from "@clawkit/runtime";
import { CONFIG_NAME, TierChoice } from "../waivers/schemas.ts";

export const flag = (description: string) => Type.Optional(Type.Boolean({ description }));

const text = (title: string, description: string) => Type.Optional(Type.String({ title, description, minLength: 1 }));

/** Which skills a command works on. */
export const Selection = Type.Object({
  paths: Type.Array(Type.String(), {
    minItems: 1,
    title: "PATH",
    description: "A skill, a plugin (folder or .tgz), or a folder of them",
  }),
  recursive: flag("Look for skills at any depth, not only in child folders"),
  plugin: flag("Take a folder that could be either as a plugin, not a skill"),
  shard: Type.Optional(
    Type.String({
      title: "I/N",
      pattern: "^[0-9]+/[0-9]+$",
      examples: ["2/4"],
      description: "Only the I-th of N equal parts",
    }),
  ),
});
export type Selection = Static<typeof Selection>;

/** All that decides which findings there are. */
export const lintOptions = {
  ...Selection.properties,
  tier: Type.Optional(TierChoice("The account's tier, for the quality gate (default: low)")),
  existing: flag("Already published: skip the slug check and the quality gate"),
  slug: text("SLUG", "The slug to publish under, if not the folder's name"),
  owner: text("HANDLE", "The publisher, which a plugin's @scope must match"),
  config: text("FILE", `Waivers and settings (default: the nearest ${CONFIG_NAME})`),
  ignoreConfig: flag("Use no config, as for someone else's repository"),
};

export const CheckOptions = Type.Object({
  paths: lintOptions.paths,
  strict: flag("Fail on warnings too"),
  ...(lintOptions as Omit<typeof lintOptions, "paths">),
  baseline: text("FILE", "Do not fail on the findings that this file records"),
});
export type CheckOptions = Static<typeof CheckOptions>;
