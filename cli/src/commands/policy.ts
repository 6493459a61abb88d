import { defineCommand, Type, usageError } from "@clawkit/runtime";
import { type BuiltSkill, pick } from "../collection.ts";

export const policy = (built: readonly BuiltSkill[]) =>
  defineCommand({
    name: "policy",
    summary: "Print or apply the OpenClaw config that vets every install",
    effect: "write",
    input: Type.Object({
      apply: Type.Optional(Type.Boolean({ description: "Turn it on, or update the scanner that it uses" })),
      remove: Type.Optional(Type.Boolean({ description: "Turn it off" })),
      force: Type.Optional(Type.Boolean({ description: "Replace an install policy that is not clawkit's" })),
    }),
    async run({ apply, remove, force = false }, context) {
      if (apply && remove) throw usageError("usage", "--apply contradicts --remove.", "Leave one out.");
      const { applyPolicy, policyFor, removePolicy } = await import("../policy.ts");
      const [scanner] = pick(built, ["skill-vettr"]) as [BuiltSkill];
      if (remove) await removePolicy(context);
      if (apply) await applyPolicy(scanner, force, context);
      const installPolicy = policyFor(scanner, apply ? undefined : scanner.folder, context);
      return {
        data: {
          action: remove ? "removed" : apply ? "applied" : "printed",
          config: remove ? {} : { security: { installPolicy } },
        },
        next: apply
          ? "`clawhub install` does not ask OpenClaw, so install with `openclaw skills install`. Apply this again after Node moves."
          : remove
            ? undefined
            : "Nothing was changed. Add this to openclaw.json, or run `clawkit policy --apply`.",
      };
    },
    formats: {
      text: ({ action, config }) =>
        action === "printed"
          ? JSON.stringify(config, null, 2)
          : `OpenClaw ${action === "applied" ? "now vets" : "no longer vets"} every install.`,
    },
  });
