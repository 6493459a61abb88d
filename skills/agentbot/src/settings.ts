import { Choice, Field, Type } from "@clawkit/runtime";

export const NAME = "agentbot";

export const plan = Choice(["solo", "collective", "label", "network"]);

export const Config = Type.Object({
  baseUrl: Type.Optional(Type.String({ description: "The web application. AGENTBOT_BASE_URL wins over this" })),
  backendUrl: Type.Optional(Type.String({ description: "The backend service. AGENTBOT_BACKEND_URL wins over this" })),
  plan: Type.Optional(plan),
  subscriptionId: Type.Optional(Type.String({ description: "With `plan`, what the AI routes check" })),
  allow: Field.allow,
});
