import { Type } from "@clawkit/runtime";

export const NAME = "tmux-orchestrator";

const pattern = (description: string) =>
  Type.Optional(Type.String({ description: `A regular expression. ${description}` }));

export const CustomAgent = Type.Object(
  {
    command: Type.String({ minLength: 1, description: "A line of sh that starts it" }),
    input: pattern("Its input line, with what has been typed as group 1"),
    busy: pattern("Near the bottom of its screen while it works"),
    dialog: pattern("The last line of a question of its own"),
  },
  { additionalProperties: false },
);

export const Config = Type.Object({
  agents: Type.Optional(Type.Object({}, { additionalProperties: CustomAgent, description: "Further agents, by name" })),
  passEnv: Type.Optional(Type.Array(Type.String(), { description: "Secret variables that coding agents may have" })),
});
