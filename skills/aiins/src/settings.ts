import { Field, Type } from "@clawkit/runtime";

export const NAME = "aiins";

export const Config = Type.Object(
  {
    baseUrl: Type.Optional(Type.String({ description: "AIINS_BASE_URL wins over this" })),
    dailyTokenCap: Type.Integer({ minimum: 0, default: 50, description: "The most to spend in any 24 hours" }),
    allow: Field.allow,
  },
  { additionalProperties: false },
);
