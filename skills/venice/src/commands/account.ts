import { Choice, defineCommand, oneLine, Type, table } from "@clawkit/runtime";

const api = () => import("../api.ts");

export const setup = defineCommand({
  name: "setup",
  summary: "Save the API key. On a terminal, it asks for one",
  effect: "write",
  input: Type.Object({
    apiKey: Type.Optional(
      Type.String({ title: "API_KEY", writeOnly: true, description: "The key itself; --key-file is safer" }),
    ),
    keyFile: Type.Optional(Type.String({ title: "FILE", description: "A file that holds it, or - for stdin" })),
  }),
  positionals: ["apiKey"],
  run: async (input, context) => (await import("../key.ts")).saveKey(input, context),
  formats: {
    text: ({ keyFile, backupFile }) =>
      `Saved in ${keyFile}${backupFile ? `. The key before it is in ${backupFile}` : ""}`,
  },
});

export const models = defineCommand({
  name: "models",
  summary: "List the models",
  effect: "read",
  input: Type.Object({
    type: Choice(["text", "image", "video"], { default: "text", description: "What they make" }),
    limit: Type.Integer({ minimum: 1, default: 50, description: "How many to list" }),
  }),
  positionals: ["type"],
  async run({ type, limit }, context) {
    const all = await (await api()).listModels(type, context);
    return {
      data: { type, total: all.length, models: all.slice(0, limit) },
      next: all.length > limit ? `For all, add --limit ${all.length}.` : undefined,
    };
  },
  formats: {
    text: ({ models }) =>
      table(
        models.map(({ id, model_spec: spec }) =>
          [id, spec?.name, spec?.privacy, spec?.availableContextTokens && `${spec.availableContextTokens} tokens`].map(
            (cell) => oneLine(cell || "", 60),
          ),
        ),
      ) || "There are none.",
  },
});

export const balance = defineCommand({
  name: "balance",
  summary: "Show the DIEM and dollars that are left (needs an admin key)",
  effect: "read",
  input: Type.Object({}),
  async run(_, context) {
    const { canConsume, consumptionCurrency, balances, diemEpochAllocation } = await (await api()).readBalance(context);
    return {
      data: { canConsume, consumptionCurrency, balances, diemEpochAllocation },
      next: canConsume ? undefined : "Nothing can be spent now. Tell the owner.",
    };
  },
  formats: {
    text: ({ balances: { diem, usd }, diemEpochAllocation: allocation }) =>
      table([
        ["DIEM", `${diem ?? "none"}${allocation ? ` of ${allocation} this epoch` : ""}`],
        ["USD", `${usd ?? "none"}`],
      ]),
  },
});
