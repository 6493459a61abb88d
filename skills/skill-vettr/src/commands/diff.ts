import { defineCommand, Type, usageError } from "@clawkit/runtime";
import { config } from "./options.ts";

export const diff = defineCommand({
  name: "diff",
  summary: "Show what an update can do that the old version could not",
  effect: "read",
  input: Type.Object({
    old: Type.String({ description: "The version that you have: a folder or an archive" }),
    new: Type.String({ description: "The update" }),
    config,
  }),
  positionals: ["old", "new"],
  async run(options, context) {
    const { discover, loadSettings, outcomeOf, requireAllowedRoots, vetTargets } = await import("../engine.ts");
    const settings = await loadSettings(options, context);
    async function vetOne(path: string) {
      const { targets, errors } = discover([path], context.cwd);
      requireAllowedRoots(targets, settings, context);
      const [report, ...others] = await vetTargets(targets, settings, context);
      if (report && others.length === 0) return report;
      throw usageError(
        "not_vetted",
        errors[0] ?? `${path} holds more than one skill.`,
        "Name one skill's folder or archive.",
      );
    }
    const { differenceOf } = await import("../report/diff.ts");
    const difference = differenceOf(await vetOne(options.old), await vetOne(options.new));
    const { data, ...verdict } = outcomeOf([difference.new]);
    return { ...verdict, data: { ...difference, untrusted: data.untrusted } };
  },
  formats: { text: async (difference) => (await import("../report/diff.ts")).renderDifference(difference) },
});
