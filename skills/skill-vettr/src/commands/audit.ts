import { defineCommand, Type } from "@clawkit/runtime";
import { config, vettingFormats } from "./options.ts";

export const audit = defineCommand({
  name: "audit",
  summary: "Vet every skill and plugin that is installed in OpenClaw",
  effect: "read",
  input: Type.Object({ config }),
  async run(options, context) {
    const { loadSettings, outcomeOf, vetTargets } = await import("../engine.ts");
    const settings = await loadSettings(options, context);
    const { roots, targets, errors } = await (await import("../source/installed.ts")).findInstalled(context);
    const outcome = outcomeOf(await vetTargets(targets, settings, context), errors, true);
    const none = "No installed skill was found. If OpenClaw's state is not in ~/.openclaw, set OPENCLAW_STATE_DIR.";
    return { ...outcome, data: { ...outcome.data, roots }, next: targets.length === 0 ? none : outcome.next };
  },
  formats: vettingFormats,
});
