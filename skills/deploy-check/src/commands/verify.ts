import { defineGuardedCommand, Field, proposalText, Type } from "@clawkit/runtime";
import type { Phase } from "../verify.ts";
import { disruption, judged, open, target } from "./options.ts";

const phaseText = ({ phase, state, message }: Phase) => `> ${phase}: ${state}${message && ` (${message})`}`;

export const verify = defineGuardedCommand({
  name: "verify",
  summary: "Start the sandbox and have its gateway answer. Only --destructive needs confirming",
  input: Type.Object({
    destructive: Field.flag("Also put it to sleep and wake it, which proves the channels"),
    stream: Field.flag("Print each phase as it ends"),
    ...target,
  }),
  async plan(input, context) {
    const [engine, deployment] = await open(input, context);
    const onPhase = (phase: Phase) => void (input.stream ? context.emit?.(phase) : context.progress(phaseText(phase)));
    return {
      preview: disruption(deployment.baseUrl),
      harmless: !input.destructive,
      run: () => engine.verify(deployment, input.destructive ? "destructive" : "safe", onPhase),
    };
  },
  describe: proposalText,
  describeEvent: phaseText,
  formats: judged,
});
