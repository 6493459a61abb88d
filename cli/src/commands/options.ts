import { Type } from "@clawkit/runtime";

export const destination = {
  skills: Type.Optional(Type.Array(Type.String(), { title: "SKILL", description: "Which skills (default: all)" })),
  to: Type.Optional(
    Type.String({ title: "DIR", minLength: 1, description: "Another agent's skills folder, such as ~/.claude/skills" }),
  ),
  agent: Type.Optional(
    Type.String({ title: "ID", minLength: 1, description: "Which OpenClaw agent (default: the default one)" }),
  ),
};
