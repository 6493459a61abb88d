import { defineCommand } from "@clawkit/runtime";
import type { Run } from "../report/summary.ts";
import { CheckOptions } from "./options.ts";

export const runFormats = {
  text: async (run: Run) => (await import("../engine.ts")).renderText(run),
  sarif: async (run: Run) => (await import("../report/sarif.ts")).renderSarif(run),
  github: async (run: Run) => (await import("../engine.ts")).renderGithub(run),
};

export const check = defineCommand({
  name: "check",
  summary: "Report what ClawHub would reject, hide or flag, and what OpenClaw would misread",
  effect: "read",
  input: CheckOptions,
  positionals: ["paths"],
  async run(options, context) {
    const { judge, prepare } = await import("../engine.ts");
    const { lint } = await prepare(options, context);
    return judge(await lint(), options.strict);
  },
  formats: runFormats,
});
