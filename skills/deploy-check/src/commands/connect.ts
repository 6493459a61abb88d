import { Choice, defineGuardedCommand, proposalText, Type } from "@clawkit/runtime";
import { open, summarised, target } from "./options.ts";

export const connect = defineGuardedCommand({
  name: "connect",
  summary: "Save a channel's credentials, or say what blocks that",
  input: Type.Object({
    channel: Choice(["slack", "telegram", "discord", "whatsapp"]),
    file: Type.String({
      pattern: "^[^[{]",
      examples: ["a file's name"],
      description: "JSON with the credentials, sent as it is",
    }),
    ...target,
  }),
  positionals: ["channel", "file"],
  async plan(input, context) {
    const [engine, deployment] = await open(input, context);
    const credentials = engine.credentialsIn(input.file, input.channel, context);
    const preview = {
      summary: `Connect ${input.channel} to ${deployment.baseUrl}, replacing any credentials that it has.`,
      sends: { file: input.file, fields: Object.keys(credentials) },
    };
    return {
      preview,
      basis: [preview, credentials],
      run: () => engine.connect(deployment, input.channel, credentials),
    };
  },
  describe: proposalText,
  formats: summarised,
});
