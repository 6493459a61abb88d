import { Type } from "@clawkit/runtime";
import type { Vetting } from "../report/outcome.ts";

export const config = Type.Optional(
  Type.String({
    title: "FILE",
    minLength: 1,
    description: "Settings (default: ~/.openclaw/clawkit/skill-vettr/config.json)",
  }),
);

export const trustIgnore = Type.Optional(
  Type.Boolean({ description: "Honour the skill's own .vettrignore; only for a skill that you wrote" }),
);

export const vettingFormats = {
  text: async (vetting: Vetting) => (await import("../engine.ts")).renderText(vetting),
  sarif: async (vetting: Vetting) => (await import("../report/sarif.ts")).renderSarif(vetting),
};
