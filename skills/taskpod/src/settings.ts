import { Field, Type } from "@clawkit/runtime";

export const NAME = "taskpod";

export const Specialist = Type.Object(
  {
    url: Field.url("Where it takes tasks"),
    secret: Type.Optional(Type.String({ description: "Its webhook secret, to sign with" })),
  },
  { additionalProperties: false },
);

export const Config = Type.Object({
  baseUrl: Type.Optional(Type.String({ description: "TASKPOD_BASE_URL wins over this" })),
  handler: Type.Optional(
    Type.Array(Type.String(), { minItems: 1, description: "A program and its arguments, to do each task" }),
  ),
  handlerSeconds: Type.Integer({ minimum: 1, maximum: 86_400, default: 600 }),
  specialists: Type.Optional(
    Type.Object({}, { additionalProperties: Specialist, description: "Whom tasks may be delegated to, by name" }),
  ),
  allow: Field.allow,
});
