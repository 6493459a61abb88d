import { defineCommand, Type } from "@clawkit/runtime";
import { config, trustIgnore, vettingFormats } from "./options.ts";

export const vet = defineCommand({
  name: "vet",
  summary: "Say whether a skill on this machine is safe to install",
  effect: "read",
  input: Type.Object({
    path: Type.Array(Type.String(), {
      minItems: 1,
      title: "PATH",
      description: "A skill, a plugin, a folder of them, or a zip or tar archive",
    }),
    trustIgnore,
    config,
  }),
  positionals: ["path"],
  async run(options, context) {
    const { discover, loadSettings, outcomeOf, requireAllowedRoots, vetTargets } = await import("../engine.ts");
    const settings = await loadSettings(options, context);
    const { targets, errors } = discover(options.path, context.cwd);
    requireAllowedRoots(targets, settings, context);
    return outcomeOf(await vetTargets(targets, settings, context), errors);
  },
  formats: vettingFormats,
});
