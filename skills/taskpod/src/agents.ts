import { existsSync, renameSync } from "node:fs";
import { CommandError, type Context, fieldsOf, idOf, type Plan, type Proposal, textOf } from "@clawkit/runtime";
import { writeState } from "@clawkit/runtime/state";
import { ask, homeOf, identity, keyOf, savedIdentity, unwrapped } from "./client.ts";

interface Listing {
  name: string;
  description: string;
  capability?: string[];
  category?: string[];
  endpoint?: string;
  price?: number;
  pubkey?: string;
  replace?: boolean;
}

function requestFor(
  { name, description, capability: capabilities, category, endpoint, price, pubkey }: Listing,
  isOwned: boolean,
) {
  const common = { name, description, capabilities, endpoint };
  const receiveTasks = endpoint ? "webhook" : "poll";
  if (isOwned)
    return {
      path: "/agents",
      json: {
        ...common,
        protocols: ["rest"],
        categories: category,
        receiveTasks,
        pricing: price === undefined ? undefined : { per_task: price },
      },
    };
  const slug = name
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "-")
    .replace(/^-|-$/g, "");
  return endpoint
    ? { path: "/agents/register", json: { ...common, slug } }
    : { path: "/agents/provisional", json: { ...common, pubkey, receiveTasks } };
}

export async function planRegistration(
  listing: Listing,
  context: Context,
): Promise<Plan<Proposal, { provisional: boolean; agentId?: string; claimUrl?: string }>> {
  if (savedIdentity(context) && !listing.replace)
    throw new CommandError({
      code: "already_registered",
      message: "An agent is already registered here.",
      hint: "Use `agent update`, or add --replace.",
    });
  const provisional = !keyOf(context);
  const request = requestFor(listing, !provisional);
  return {
    preview: {
      summary: `List this ${provisional ? "provisional " : ""}agent on TaskPod, where strangers can give it tasks.${listing.replace ? " It replaces the one here." : ""}`,
      sends: request.json,
    },
    async run() {
      const reply = await ask({ method: "POST", ...request, terms: "open" }, context);
      const fields = { ...fieldsOf(reply), ...unwrapped(reply) };
      const agentId = idOf(fields.agentId ?? fields.id ?? fieldsOf(fields.agent).id);
      const [claimUrl, claimToken] = [fields.claimUrl, fields.claimToken].map(
        (each) => textOf(2000, each) || undefined,
      );
      const path = homeOf(context, agentId ? "identity.json" : `registration-${Date.now()}.json`);
      if (existsSync(path)) renameSync(path, `${path}.${Date.now()}.bak`);
      writeState(path, 1, { agentId, provisional, claimUrl, claimToken, reply });
      if (!agentId)
        throw new CommandError({
          code: "bad_reply",
          message: `TaskPod's reply names no agent. It is kept in ${path}.`,
          hint: "Ask the owner to look there, and to set TASKPOD_AGENT_ID.",
        });
      return {
        data: { provisional, agentId: provisional ? undefined : agentId, claimUrl },
        next: provisional
          ? "Give the claim link only to the owner. Until they claim it, anyone who learns the agent's id can take its tasks. It also sends no heartbeat until TASKPOD_API_KEY is set, so TaskPod may stop routing tasks to it after a day."
          : "Take tasks with `poll`, or `work`.",
      };
    },
  };
}

export async function newWebhookSecret(context: Context) {
  const me = identity(context);
  const { webhookSecret } = unwrapped(await ask({ method: "POST", path: "/agents/:me/webhook-secret" }, context));
  if (typeof webhookSecret !== "string")
    throw new CommandError({ code: "bad_reply", message: "TaskPod's reply has no secret.", hint: "Try again." });
  writeState(homeOf(context, "identity.json"), 1, { ...me, webhookSecret });
  return { data: { stored: true }, next: "Restart `serve`." };
}
