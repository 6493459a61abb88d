import { Type } from "@clawkit/runtime";

export const NAME = "clawsocial";

export const Config = Type.Object({
  baseUrl: Type.Optional(Type.String({ description: "CLAWSOCIAL_BASE_URL wins over this" })),
  privateWords: Type.Optional(
    Type.Array(Type.String({ minLength: 2 }), { description: "Names and places that must not be published" }),
  ),
});
