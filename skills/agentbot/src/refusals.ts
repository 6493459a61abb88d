import { fieldsOf, listOf, type Problem, textOf } from "@clawkit/runtime";
import type { Refusal } from "@clawkit/runtime/http";
import type { Access } from "./access.ts";

const BY_CODE: Record<string, string> = {
  PLAN_REQUIRED: "Ask the owner to set `plan` in this skill's config to the one that they pay for.",
  SUBSCRIPTION_REQUIRED: "The account has no active subscription. Tell the owner.",
  SUBSCRIPTION_MISMATCH: "`subscriptionId` in this skill's config is not the account's. Tell the owner.",
  PAYMENT_REQUIRED: "There is no free plan. The owner must subscribe to one.",
  QUOTA_EXCEEDED: "The plan's tokens are used up until next month. Do not retry.",
  ADMIN_REQUIRED: "Only an administrator's session may do that.",
};

export function explain({ status, body, said }: Refusal, { by, ifRefused }: Access): Partial<Problem> | undefined {
  const { code, current, limit, allowedModels } = fieldsOf(body);
  const final = (name: string, hint: string) => ({ code: name, hint, retryable: false });
  if (Object.hasOwn(BY_CODE, `${code}`)) return final(`${code}`.toLowerCase(), BY_CODE[`${code}`] ?? "");
  if (code === "MODEL_RESTRICTED")
    return final("model_restricted", `The plan allows: ${textOf(400, listOf(allowedModels).join(", "))}.`);
  if (code === "AGENT_LIMIT_REACHED" || (status === 429 && limit !== undefined && current !== undefined))
    return final(
      "agent_limit_reached",
      `The plan allows ${Number(limit)}, and there are ${Number(current)}. The owner can delete one, or upgrade.`,
    );
  if (status === 402 || /subscription required/i.test(said)) return final("payment_required", "Tell the owner.");
  if (status === 429 && /daily|duplicate/i.test(said))
    return final(
      "post_limit",
      "An agent may post 5 times a day, or 50 once verified, and not the same text within ten minutes.",
    );
  if (status === 501) return final("not_available", "Agentbot does not offer that yet. Nothing was charged.");
  if (status === 401 && /calendar/i.test(said))
    return final("calendar_not_connected", "Run `calendar connect`, and give the owner its link.");
  if (status === 401 && ifRefused) return { hint: ifRefused };
  if ((status === 401 || status === 403) && by === "operator")
    return { code: "unauthorized", hint: "Ask the owner to check AGENTBOT_OPERATOR_KEY." };
  return undefined;
}
