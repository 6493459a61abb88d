import { resolve } from "node:path";
import { count, defineCommand, Type } from "@clawkit/runtime";
import { lintOptions } from "./options.ts";

export const writeBaseline = defineCommand({
  name: "write-baseline",
  summary: "Record today's findings, so that --baseline fails only on new ones",
  effect: "write",
  input: Type.Object({
    file: Type.String({ minLength: 1, description: "The baseline to write or update" }),
    ...lintOptions,
  }),
  positionals: ["file", "paths"],
  async run({ file, ...options }, context) {
    const [{ incomplete, prepare }, baselines] = await Promise.all([
      import("../engine.ts"),
      import("../waivers/baseline.ts"),
    ]);
    const run = await (await prepare(options, context, false)).lint();
    const recorded =
      run.skills.length > 0 ? await baselines.writeBaseline(run.skills, resolve(context.cwd, file), context.cwd) : 0;
    const malicious = run.skills.filter(({ verdict }) => verdict === "malicious").map(({ path }) => path);
    const refusal = {
      code: "findings",
      message: `A baseline never records malicious findings, and there are some in: ${malicious.slice(0, 10).join(", ")}.`,
      hint: "Lint those skills, and fix them.",
    };
    return {
      data: { file, recorded, checked: run.skills.length },
      next: `Commit it, and lint with --baseline ${file}.`,
      problem: incomplete(run) ?? (malicious.length > 0 ? refusal : undefined),
    };
  },
  formats: {
    text: ({ file, recorded, checked }) =>
      `Recorded ${count(recorded, "finding")} of ${count(checked, "skill")} in ${file}.`,
  },
});
