import { type Context, Type } from "@clawkit/runtime";
import { baseUrlFrom, callService, type Service } from "@clawkit/runtime/http";
import { findKey, requireKey } from "./key.ts";

const BASE_URL = "https://api.venice.ai/api/v1";
const ANSWER_MS = 300_000;

const EXPLAINED: Record<number, string> = {
  401: "Ask the owner to check the key, and to run `setup` again.",
  402: "The account has no DIEM or dollars left. Tell the owner.",
  404: "Run `models` for the models that Venice has now.",
};

function venice(key: string | undefined, { env }: Context, hints: Record<number, string> = {}): Service {
  return {
    name: "Venice",
    baseUrl: env.VENICE_BASE_URL ? baseUrlFrom(env.VENICE_BASE_URL, "VENICE_BASE_URL") : BASE_URL,
    headers: key ? { authorization: `Bearer ${key}` } : {},
    secrets: [key],
    explain({ status }) {
      const hint = hints[status] ?? EXPLAINED[status];
      return hint ? { hint } : undefined;
    },
  };
}

const maybe = <Shape extends Type.TSchema>(shape: Shape) => Type.Optional(Type.Union([shape, Type.Null()]));

export async function listModels(type: string, context: Context) {
  const spec = Type.Object({
    name: maybe(Type.String()),
    privacy: maybe(Type.String()),
    availableContextTokens: maybe(Type.Number()),
  });
  const reply = Type.Object({ data: Type.Array(Type.Object({ id: Type.String(), model_spec: maybe(spec) })) });
  return (await callService(venice(findKey(context), context), { path: "/models", query: { type }, reply }, context))
    .data;
}

export function readBalance(context: Context) {
  const reply = Type.Object({
    canConsume: Type.Boolean(),
    consumptionCurrency: maybe(Type.String()),
    balances: Type.Object({ diem: maybe(Type.Number()), usd: maybe(Type.Number()) }),
    diemEpochAllocation: maybe(Type.Number()),
  });
  const hints = {
    401: "Venice shows the balance only to an admin key. An inference key still works for chat and generate.",
  };
  return callService(venice(requireKey(context), context, hints), { path: "/billing/balance", reply }, context);
}

export function complete(model: string, messages: { role: string; content: string }[], context: Context) {
  const choice = Type.Object({
    message: Type.Object({ content: maybe(Type.String()) }),
    finish_reason: maybe(Type.String()),
  });
  const reply = Type.Object({
    model: maybe(Type.String()),
    choices: Type.Array(choice, { minItems: 1 }),
    usage: Type.Optional(Type.Unknown()),
  });
  const json = { model, messages, stream: false };
  return callService(
    venice(requireKey(context), context),
    { method: "POST", path: "/chat/completions", json, reply, timeoutMs: ANSWER_MS },
    context,
  );
}

/** The shape of this reply is not confirmed, so any object passes. */
export function requestImages(json: { model: string; prompt: string; n: number; size: string }, context: Context) {
  const call = {
    method: "POST",
    path: "/images/generations",
    json,
    timeoutMs: ANSWER_MS,
    maxBytes: 64 * 1024 * 1024,
  } as const;
  return callService(
    venice(requireKey(context), context),
    { ...call, reply: Type.Object({ data: Type.Optional(Type.Unknown()) }) },
    context,
  );
}
