import { defineCommand, Type } from "@clawkit/runtime";
import { config, vettingFormats } from "./options.ts";

export const vetClawhub = defineCommand({
  name: "vet-clawhub",
  summary: "Download a skill from ClawHub, and vet it",
  effect: "read",
  input: Type.Object({
    skill: Type.String({ description: "Its slug, or @owner/slug" }),
    version: Type.Optional(Type.String({ minLength: 1, description: "Which version (default: the latest)" })),
    config,
  }),
  positionals: ["skill"],
  async run(options, context) {
    const { loadSettings, outcomeOf, scan } = await import("../engine.ts");
    const settings = await loadSettings(options, context);
    context.progress("Downloading…");
    const { fetchFromClawHub } = await import("../remote/clawhub.ts");
    return outcomeOf([await scan(await fetchFromClawHub(options.skill, options.version, settings, context), settings)]);
  },
  formats: vettingFormats,
});
