import { type Static, Type } from "@clawkit/runtime";

const HOST = { pattern: "^[^/ ]+$", examples: ["git.corp.example"] };

const names = (description: string, shape = {}) =>
  Type.Array(Type.String({ minLength: 1, ...shape }), { default: [], description });

export const Config = Type.Object(
  {
    $schema: Type.Optional(Type.String()),
    version: Type.Optional(Type.Literal(1)),
    maxRiskScore: Type.Integer({ minimum: 1, maximum: 100, default: 50, description: "Block at this score" }),
    maxNetworkCalls: Type.Integer({ minimum: 0, default: 5, description: "Note a skill that calls more hosts" }),
    requireAuthor: Type.Boolean({ default: true, description: "Note a skill that names no author" }),
    checkTyposquatting: Type.Boolean({ default: true, description: "Look for imitated skill and package names" }),
    blockObfuscation: Type.Boolean({ default: true, description: "Block disguised code; if false, only warn" }),
    autoVet: Type.Boolean({
      default: false,
      description: "Has no effect: `clawkit policy --apply` vets every install",
    }),
    allowCwd: Type.Boolean({ default: false, description: "Let the plugin's tools vet paths in the working folder" }),
    allowedHosts: names(
      "Hosts that you trust, with their subdomains; vet-url may reach these on a private network",
      HOST,
    ),
    blockedAuthors: names("Authors whose skills are blocked"),
    blockedPackages: names("npm or pip packages that block a skill"),
    typosquatTargets: names("More skill names to guard against imitation"),
  },
  { additionalProperties: false },
);
export type Config = Static<typeof Config>;

export interface Settings extends Config {
  trustIgnore: boolean;
  /** How long one skill may take. What is left after that is listed as unread. */
  budgetMs: number;
}
