import { Choice, Type } from "@clawkit/runtime";

export const ENVIRONMENTS = ["production", "dev", "local"] as const;
export type Environment = (typeof ENVIRONMENTS)[number];

const text = (description: string) => Type.Optional(Type.String({ description }));

/** The owner's settings, which every skill that uses XMTP shares. */
export const XmtpConfig = Type.Object(
  {
    $schema: Type.Optional(Type.String()),
    version: Type.Optional(Type.Literal(1)),
    wallet: text("Use the encrypted key of this wallet of the wallet skill, in place of wallet.json"),
    env: Type.Optional(Choice(ENVIRONMENTS, { description: "The network (default: production)" })),
    baseUrl: text("Another node for that network"),
    gatewayUrl: text("A gateway that pays the fees of the decentralised network"),
    uploadUrl: text("Encrypted attachments are sent here with PUT, under a random name"),
    publicUrl: text("Where recipients fetch them, if not from uploadUrl"),
    allowedHosts: Type.Optional(
      Type.Array(Type.String(), { description: "Private hosts that attachments may be fetched from" }),
    ),
    maxAttachmentBytes: Type.Optional(
      Type.Integer({ minimum: 1, maximum: 100_000_000, description: "Each way (default: 25 MB)" }),
    ),
  },
  { additionalProperties: false },
);
