import { defineCommand, Type } from "@clawkit/runtime";
import { config, vettingFormats } from "./options.ts";

export const vetUrl = defineCommand({
  name: "vet-url",
  summary: "Download a skill from a git repository or an archive, and vet it",
  effect: "read",
  input: Type.Object({
    url: Type.String({ description: "A .git address (#branch), a GitHub page, or a zip or tar archive" }),
    config,
  }),
  positionals: ["url"],
  async run(options, context) {
    const { loadSettings, outcomeOf, scan } = await import("../engine.ts");
    const settings = await loadSettings(options, context);
    context.progress("Downloading…");
    const bundle = await (await import("../remote/url.ts")).fetchUrl(options.url, settings, context);
    return outcomeOf([await scan(bundle, settings)]);
  },
  formats: vettingFormats,
});
