import { Choice, Field, fieldsOf, jsonIn, Type, usageError } from "@clawkit/runtime";
import { route } from "./options.ts";

// Its documentation says both that these are public and that all of them need the key, so the key is sent if there is one.
const PUBLIC = { auth: "backendOpen" } as const;
const METERED = { auth: "operator", metered: true } as const;

const taskType = Choice(["general", "coding", "analysis", "creative", "long"]);
const tokens = Type.Integer({ minimum: 0 });

export const aiCommands = [
  route({ name: "ai health", summary: "Check the provider", at: "GET /api/ai/health", terms: PUBLIC }),
  route({ name: "ai models", summary: "List the models", at: "GET /api/ai/models", terms: PUBLIC }),
  route({
    name: "ai provider",
    summary: "List one provider's",
    at: "GET /api/ai/models/{provider}",
    input: { provider: Field.id("Such as openrouter") },
    terms: PUBLIC,
  }),
  route({
    name: "ai select",
    summary: "Pick a model for a kind of task",
    at: "POST /api/ai/models/select",
    input: { taskType: { ...taskType, default: "general" } },
    positionals: ["taskType"],
    reads: true,
    terms: METERED,
  }),
  route({
    name: "ai cost",
    summary: "Estimate a request's cost",
    at: "POST /api/ai/estimate-cost",
    input: { model: Field.text("Its id", 200), inputTokens: tokens, outputTokens: tokens },
    positionals: ["model", "inputTokens", "outputTokens"],
    reads: true,
    terms: METERED,
  }),
  route({
    name: "ai chat",
    summary: "Ask a model, from the plan's monthly tokens",
    at: "POST /api/ai/chat",
    input: {
      prompt: Field.note("What to ask", 100_000),
      system: Field.note("Its instructions", 100_000),
      messages: Type.Optional(Field.json("Earlier turns, as [{role, content}]")),
      model: Field.note("By default, one for the task", 200),
      taskType: Type.Optional(taskType),
      temperature: Type.Optional(Type.Number({ minimum: 0, maximum: 2 })),
      topP: Type.Optional(Type.Number({ minimum: 0, maximum: 1 })),
      maxTokens: Type.Optional(Type.Integer({ minimum: 1 })),
      algorithmMode: Field.flag("Answer in seven phases"),
    },
    positionals: ["prompt"],
    async send({ prompt, system, messages, topP, maxTokens, ...rest }, context) {
      const earlier = messages === undefined ? [] : await jsonIn(messages, context);
      if (!Array.isArray(earlier) || !earlier.map(fieldsOf).every(({ role, content }) => role && content))
        throw usageError(
          "usage",
          "--messages is not a list of turns.",
          'Write it as [{"role": "user", "content": "…"}].',
        );
      if (!prompt && earlier.length === 0)
        throw usageError("usage", "There is nothing to ask.", "Give a prompt, or a list as --messages.");
      const turn = (role: string, content?: string) => (content ? [{ role, content }] : []);
      return {
        messages: [...turn("system", system), ...earlier, ...turn("user", prompt)],
        ...rest,
        top_p: topP,
        max_tokens: maxTokens,
      };
    },
    terms: METERED,
    whole: true,
    guard: () => "Spend some of the plan's monthly tokens on this.",
    routine: true,
  }),
];
