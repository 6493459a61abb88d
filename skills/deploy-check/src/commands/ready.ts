import { Choice, defineGuardedCommand, Field, proposalText, Type, usageError } from "@clawkit/runtime";
import { disruption, judged, open, target } from "./options.ts";

export const ready = defineGuardedCommand({
  name: "ready",
  summary:
    "A gate for CI. It exits 0 on a pass, 1 on a failure, 2 for wrong usage, 3 with no connection and 4 on a bad reply",
  input: Type.Object({
    mode: Type.Optional(
      Choice(["safe", "destructive"], { description: "To give it is to confirm it (default: safe)" }),
    ),
    preflightOnly: Field.flag("Check the configuration only"),
    expectStore: Field.note("With that, such as redis", 40),
    expectAiGatewayAuth: Field.note("With that, such as oidc", 40),
    jsonOnly: Field.flag("The same as --json"),
    ...target,
  }),
  // A pipeline cannot answer a preview, and its exit 3 means something else.
  confirmedBy: "mode",
  async plan(input, context) {
    if (input.preflightOnly ? input.mode === "destructive" : input.expectStore || input.expectAiGatewayAuth)
      throw usageError(
        "usage",
        "--preflight-only goes with the --expect flags, and not with --mode destructive.",
        "Run them as separate checks.",
      );
    const [engine, deployment] = await open(input, context);
    if (input.mode === "destructive") engine.requireAuditLog(context);
    return {
      preview: disruption(deployment.baseUrl),
      harmless: input.mode !== "destructive",
      run: () => engine.ready(deployment, input),
    };
  },
  describe: proposalText,
  formats: judged,
});
