import { Type } from "@clawkit/runtime";

export const engine = () => import("../engine.ts");

export const mandate = Type.String({ title: "MANDATE", description: "A stored mandate's id, or a file" });

export const domain = Type.Optional(Type.String({ title: "JSON", description: "The domain of an EIP-712 signature" }));

export const warningLines = (warnings: string[]) => warnings.map((warning) => `Warning: ${warning}`);
