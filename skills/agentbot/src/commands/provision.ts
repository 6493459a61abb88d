import { Choice, Field, Type, usageError } from "@clawkit/runtime";
import { credentialsIn, objectIn } from "../inputs.ts";
import { plan } from "../settings.ts";
import { agent, OPEN, OPERATOR, route } from "./options.ts";

const SECRETS = ["telegramToken", "whatsappToken", "discordBotToken", "apiKey"];
const aiProvider = Type.Optional(Choice(["openrouter", "gemini", "groq", "anthropic", "openai"]));
const channels = Type.String({ title: "FILE", description: `A JSON file with any of ${SECRETS.join(", ")}` });

export const provisionCommands = [
  route({ name: "provision list", summary: "List the provisioned agents", at: "GET /api/agents/provision" }),
  route({
    name: "provision agent",
    summary: "Deploy a new agent, under the account's subscription",
    at: "POST /api/agents/provision",
    input: {
      name: Field.text("Its name", 64),
      model: Type.Optional(Choice(["claude-opus-4-6", "gpt-4", "custom"])),
      tier: Type.Optional(Choice(["starter", "pro", "enterprise"])),
      config: Type.Optional(Field.json("Its settings")),
    },
    positionals: ["name"],
    send: async (input, context) => ({ ...input, config: await objectIn(input.config, "--config", context) }),
    guard: ({ tier }) =>
      `Deploy this agent, which counts against the paid plan.${tier ? "" : " With no tier, it gets the resources of the label plan."}`,
  }),
  route({
    name: "provision channels",
    summary: "The same, with Telegram, WhatsApp or Discord",
    at: "POST /api/provision",
    input: {
      plan,
      channels: Type.Optional(channels),
      telegramUserId: Field.note("The owner's", 40),
      aiProvider,
      model: Field.note("By default, the provider's", 100),
      skills: Field.words("A skill to turn on"),
      agentType: Field.note("business needs no channel", 40),
      autoProvision: Field.flag("Deploy with no channel"),
      stripeSubscriptionId: Field.note("For the backend", 100),
    },
    positionals: ["plan"],
    async send({ channels: file, ...fields }, context) {
      const secrets = file === undefined ? {} : await credentialsIn(file, SECRETS, context);
      if (
        fields.autoProvision ||
        fields.agentType === "business" ||
        Object.keys(secrets).some((name) => name !== "apiKey")
      )
        return { ...fields, ...secrets };
      throw usageError("usage", "There is no channel token.", "Give --channels, or --auto-provision.");
    },
    terms: { orBackend: "/api/provision", keeps: true },
    guard: (input) => `Deploy an agent on the paid plan ${input.plan}.`,
  }),
  route({
    name: "provision container",
    summary: "Deploy a container for an agent that exists",
    at: "POST /api/deployments",
    input: {
      agentId: agent,
      channels,
      ownerIds: Field.words("An owner's Telegram id"),
      aiProvider,
      plan: Type.Optional(plan),
    },
    positionals: ["agentId"],
    async send({ agentId, channels: file, ...config }, context) {
      const { telegramToken, apiKey } = await credentialsIn(file, SECRETS, context);
      if (telegramToken) return { agentId, config: { ...config, telegramToken, apiKey } };
      throw usageError("usage", `${file} has no telegramToken.`, "Add it.");
    },
    terms: OPERATOR,
    guard: () => "Deploy this container, which costs hosting.",
  }),
  route({ name: "clone info", summary: "Show the price of cloning", at: "GET /api/agents/clone", terms: OPEN }),
  route({
    name: "clone create",
    summary:
      "Clone an agent, with proof of a payment. Newer servers do not offer it, so pay nothing before `clone info`",
    at: "POST /api/agents/clone",
    input: {
      parentAgentId: agent,
      name: Field.text("The clone's name", 64),
      paymentProof: Field.json("Of 1.0 pathUSD on Tempo"),
      specialization: Type.Optional(Choice(["general", "ar", "promo", "booking", "support", "analytics"])),
      generation: Type.Optional(Type.Integer({ minimum: 1, description: "The parent's" })),
    },
    positionals: ["parentAgentId", "name"],
    send: async (input, context) => ({
      ...input,
      paymentProof: await objectIn(input.paymentProof, "--payment-proof", context),
    }),
    terms: OPEN,
    guard: () => "Use this payment to clone an agent.",
  }),
];
