import { Choice, count, defineCommand, defineGuardedCommand, Type, table } from "@clawkit/runtime";
import { ENVIRONMENTS } from "../settings.ts";

export const env = Type.Optional(
  Choice(ENVIRONMENTS, { description: "The XMTP network (default: the config's, or production)" }),
);

export const setup = defineCommand({
  name: "setup",
  summary: "Install the XMTP SDK (80 MB, with npm), once for all skills",
  effect: "write",
  input: Type.Object({ reinstall: Type.Optional(Type.Boolean({ description: "Even if it is there" })) }),
  run: async ({ reinstall = false }, context) => (await import("../sdk/install.ts")).installSdk(reinstall, context),
  formats: { text: ({ sdkVersion, folder }) => `The XMTP SDK ${sdkVersion} is in ${folder}, and loads.` },
});

/** `group` is the word that they go under, with its space. */
export const installationCommands = (group: string) => [
  defineCommand({
    name: `${group}installations`,
    summary: "List this identity's installations. XMTP allows ten",
    effect: "read",
    input: Type.Object({ env }),
    run: async (input, context) => ({
      data: await (await import("../installations.ts")).listInstallations(input.env, context),
    }),
    formats: {
      text: ({ installations }) =>
        table(installations.map(({ id, createdAt, current }) => [id, createdAt ?? "", current ? "this one" : ""])) ||
        "There are none.",
    },
  }),
  defineGuardedCommand({
    name: `${group}revoke`,
    summary: "Revoke other installations, for good",
    input: Type.Object({
      ids: Type.Optional(
        Type.Array(Type.String({ pattern: "^[0-9a-f]{6,64}$", examples: ["6 or more hex digits"] }), {
          title: "ID",
          description: "The start of each id",
        }),
      ),
      others: Type.Optional(Type.Boolean({ description: "All but this one" })),
      env,
    }),
    positionals: ["ids"],
    plan: async (input, context) => (await import("../installations.ts")).planRevocation(input, context),
    describe: ({ ids }: { ids: string[] }) =>
      ["Revoke these. The apps that use them can never again send or receive:", ...ids].join("\n  "),
    formats: { text: ({ revoked }: { revoked: string[] }) => `Revoked ${count(revoked.length, "installation")}.` },
  }),
];
